package workbench

import (
	"net/http"
	"path/filepath"
	"slices"
	"strings"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/internal/jsonline"
	syntaxes "github.com/fuzzyowl/toolkit/owl/document"
	"github.com/fuzzyowl/toolkit/translate"
)

// fuzzyDL stands among the syntaxes for the one that is not OWL.
const fuzzyDL = syntaxes.NotOWL

func syntaxName(syntax syntaxes.Syntax) string {
	if syntax == fuzzyDL {
		return "fdl"
	}
	return syntax.String()
}

// renamed gives a path with an addition to its stem, and the extension of a syntax.
func renamed(path, addition string, syntax syntaxes.Syntax) string {
	path = strings.TrimSuffix(path, ".gz")
	stem := strings.TrimSuffix(strings.TrimSuffix(path, filepath.Ext(path)), addition) + addition
	if syntax == syntaxes.RDFXML {
		return stem + ".owl"
	}
	return stem + "." + syntaxName(syntax)
}

// conversion writes the document as the command convert does.
func conversion(r *request, d *document) (reply, error) {
	parameters := r.URL.Query()
	to := syntaxes.SyntaxNamed(parameters.Get("to"))
	if syntaxName(to) != parameters.Get("to") {
		return reply{}, refuse(http.StatusBadRequest, "to must be fdl, rdfxml, ofn, owx, ttl or omn")
	}
	text, list, err := d.write(to, parameters.Get("extended") == "true")
	if err != nil {
		return reply{}, err
	}
	list.Sort()
	if list.HasErrors() || d.options.Strict && list.Dropped() > 0 {
		return reply{}, &refusal{status: http.StatusConflict, message: "the document cannot be written whole in this syntax", details: func(b *jsonline.Builder) {
			problemArray(b.Key("problems"), list, d.text)
		}}
	}
	return object(func(b *jsonline.Builder) {
		b.Key("name").String(filepath.Base(renamed(d.name, "", to)))
		b.Key("syntax").String(syntaxName(to))
		b.Key("dropped").Int(list.Dropped())
		problemArray(b.Key("problems"), list, d.text)
		b.Key("text").String(text)
	}), nil
}

// write gives the text in a syntax, and all that it lacks of the original file.
func (d *document) write(to syntaxes.Syntax, extended bool) (string, diag.List, error) {
	var text strings.Builder
	// From OWL to OWL nothing is interpreted, so a faulty label does no harm.
	if d.isOWL() && to != fuzzyDL {
		losses, err := d.readingLosses()
		if err != nil {
			return "", nil, err
		}
		list, err := syntaxes.Write(&text, d.in.Ontologies[0], to)
		return text.String(), append(losses, list...), err
	}
	if d.reasoner == nil {
		return "", nil, refuse(http.StatusConflict, "the document has errors, so it cannot be translated")
	}
	if to == fuzzyDL {
		list, err := fdl.Write(&text, d.in.KnowledgeBase, fdl.Options{Extended: extended})
		return text.String(), append(dropped(d.in.Diagnostics), list...), err
	}
	ontology, losses := translate.ToOWL(d.in.KnowledgeBase)
	list, err := syntaxes.Write(&text, ontology, to)
	return text.String(), slices.Concat(dropped(d.in.Diagnostics), losses, list), err
}

// readingLosses gives what the file of an OWL document says and its ontology does not hold.
func (d *document) readingLosses() (losses diag.List, err error) {
	if d.edited != nil {
		losses = slices.Clone(d.edited.losses)
	}
	for _, finding := range d.reading {
		switch {
		case finding.Pos.File != d.name || finding.Code == "missing-import":
		case finding.Severity == diag.Error:
			return nil, refuse(http.StatusConflict, "the file has errors of syntax, so a copy would lack parts of it")
		case finding.Dropped:
			losses = append(losses, finding)
		}
	}
	return losses, nil
}

func dropped(list diag.List) diag.List {
	return slices.DeleteFunc(slices.Clone(list), func(d diag.Diagnostic) bool { return !d.Dropped })
}
