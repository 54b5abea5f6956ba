package workbench

import (
	"cmp"
	"io/fs"
	"net/http"
	"path"
	"strconv"
	"strings"

	"github.com/fuzzyowl/toolkit/examples"
	"github.com/fuzzyowl/toolkit/internal/display"
	"github.com/fuzzyowl/toolkit/internal/jsonline"
	"github.com/fuzzyowl/toolkit/internal/limit"
	"github.com/fuzzyowl/toolkit/rational"
)

// offers lists the examples in the order in which the page shows them.
var offers = [...]struct{ file, title, about string }{
	{"hotels.owl", "Hotels", "Rank hotels by price, distance and quiet, in Fuzzy OWL 2."},
	{"wines.fdl", "Wines", "Recommend an affordable red that suits a hearty dish."},
	{"control.fdl", "Fan control", "Choose a fan's speed from a room's temperature by Mamdani's rules."},
	{"decision.fdl", "Laptops", "Weigh three criteria by sums, OWA, Choquet and Sugeno integrals."},
	{"matchmaking.fdl", "Matchmaking", "Find the terms on which a buyer and a seller can agree."},
	{"rough.fdl", "Rough sets", "Judge a new parcel by the inspected ones that it resembles."},
	{"flats.omn", "Flats", "The ontology that the tutorial builds, in Manchester syntax."},
}

func (s *Server) status(*request) (reply, error) {
	return object(func(b *jsonline.Builder) {
		b.Key("version").String(s.config.Version)
		if d := s.served.current(); d != nil {
			b.Key("served").Object(func() {
				b.Key("id").String(d.id)
				b.Key("name").String(d.name)
			})
		}
		b.Key("jobs").Int(len(s.jobs))
		b.Key("timeout").Number(rational.New(s.config.Timeout.Microseconds(), 1e6))
		b.Key("max_upload").Number(rational.Int(s.config.MaxUpload))
		b.Key("examples").Array(func() {
			for _, offer := range offers {
				b.Object(func() {
					b.Key("name").String(offer.file)
					b.Key("title").String(offer.title)
					b.Key("about").String(offer.about)
				})
			}
		})
	}), nil
}

func example(r *request) (reply, error) {
	content, err := fs.ReadFile(examples.Files(), r.PathValue("name"))
	if err != nil {
		return reply{}, refuse(http.StatusNotFound, "there is no such example")
	}
	return reply{mediaType: plainText, body: string(content)}, nil
}

// upload loads the body as a file that has no folder: its imports are missing, whatever lies on the disk.
func (s *Server) upload(r *request) (reply, error) {
	most := s.config.MaxUpload
	tooLarge := "an upload may hold " + strconv.FormatInt(most, 10) + " bytes, also after gzip; raise --max-upload, or name the file after \"fuzzyowl serve\""
	// The turn comes first, so that waiting uploads hold no memory.
	return s.inTurn(r, func() (reply, error) {
		if err := r.read(most, tooLarge); err != nil {
			return reply{}, err
		}
		options := s.config.Input
		options.NoDisk, options.Catalog = true, ""
		options.Limits.MaxDecompressedSize = min(most, limit.Set(options.Limits).DecompressedSize().Value)
		d := load(origin{name: uploadName(r.URL.Query().Get("name")), data: r.body, options: options}, r.ctx.Done())
		for _, finding := range d.reading {
			if finding.Code == "decompressed-size" && options.Limits.MaxDecompressedSize == most {
				return reply{}, refuse(http.StatusRequestEntityTooLarge, tooLarge)
			}
		}
		return s.keep(r, d, d.summary)
	})
}

// keep stores a new document, unless loading it was stopped, and gives its description.
func (s *Server) keep(r *request, d *document, describe func() reply) (reply, error) {
	if r.ctx.Err() != nil {
		return reply{}, stopped(r.ctx)
	}
	s.store.add(d)
	r.header.Set("Location", apiRoot+"/documents/"+d.id)
	answer := describe()
	answer.status = http.StatusCreated
	return answer, nil
}

// uploadName keeps the last part of a name, which only ever appears in findings.
func uploadName(name string) string {
	const longest = 255
	name = path.Base(strings.ReplaceAll(name, `\`, "/"))
	return cmp.Or(display.Text(strings.Trim(name[:min(len(name), longest)], "./")), "upload")
}

func (s *Server) forget(r *request) (reply, error) {
	s.store.remove(r.PathValue("id"))
	return reply{status: http.StatusNoContent}, nil
}
