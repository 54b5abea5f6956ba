package workbench

import (
	"encoding/json"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/fuzzyowl/toolkit/examples"
)

func TestEveryExampleIsOfferedAndSound(t *testing.T) {
	c := newClient(t)
	names, err := fs.Glob(examples.Files(), "*")
	check(t, err)
	if len(names) != len(offers) {
		t.Errorf("%d examples are offered of %q", len(offers), names)
	}
	for _, offer := range offers {
		doc := c.example(offer.file)
		c.want(200, "GET "+doc, "", `"errors":0,"warnings":0,"usable":true`)
		for _, route := range []string{"/names", "/hierarchy", "/plots", "/labels", "/axioms", "/conversion?to=fdl", "/conversion?to=ttl"} {
			for line := range strings.Lines(c.want(200, "GET "+doc+route, "")) {
				if !json.Valid([]byte(line)) {
					t.Errorf("%s of %s gives %s", route, offer.file, line)
				}
			}
		}
	}
}

func TestManual(t *testing.T) {
	text, err := os.ReadFile("../../../../docs/workbench-api.md")
	check(t, err)
	manual, c := string(text), newClient(t)
	for _, route := range c.server.api() {
		spelled := strings.NewReplacer("/documents/{id}", "…", "{name}", "NAME").Replace("`" + route.method + " " + route.path)
		if !strings.Contains(manual, spelled+"`") && !strings.Contains(manual, spelled+"?") {
			t.Errorf("no word on %s", spelled)
		}
	}
	hotels := c.example("hotels.owl")
	edits := regexp.MustCompile(`(?s)\{"edits": \[.*?\n\]\}`).FindString(manual)
	edited := c.create("POST "+hotels+"/versions", edits, `"logic":"zadeh"`, `"errors":0`, strings.Repeat(`{"applied":true},`, 3)+`{"applied":true}]`)
	c.ask(edited, "(min-instance? grandPlaza (some price Dear))", `"fraction":"9/10"`)
	c.ask(edited, "(min-instance? grandPlaza Calm)", `"fraction":"1/6"`)
	c.ask(edited, "(min-instance? grandPlaza VeryQuiet)", `"fraction":"0"`)
	c.ask(hotels, "(min-instance? grandPlaza VeryQuiet)", `"fraction":"1/6"`)
}

func TestBrowsing(t *testing.T) {
	c := newClient(t)
	hotels := c.example("hotels.owl")
	c.want(200, "GET "+hotels+"/plots", "", `"feature":"price","min":"0","max":"1000","curves":[{"name":"Cheap","type":"leftshoulder","parameters":["60","160"],"points":[["60","1"],["160","0"]]}]`,
		`{"individual":"stationLodge","value":"1500","degrees":["1/3"]}`)
	c.want(200, "GET "+hotels+"/class?name=GardenHotel", "", `"iri":"http://example.org/hotels#GardenHotel"`, `"axiom":"SubClassOf(GardenHotel Quiet)","degree":0.9`, `"uses":[]`)
	c.want(200, "GET "+hotels+"/class?name=Quiet", "", `"labels":[],"comments":[],"axioms":[]`, "ClassAssertion(Quiet grandPlaza)")
	c.want(422, "GET "+hotels+"/class?name=Motel", "")
	c.want(200, "GET "+hotels+"/axioms?search=QUIET+plaza", "", `"axiom":"ClassAssertion(Quiet grandPlaza)","degree":"0.5","faulty":false}],"left_out":0`)
	c.want(200, "GET "+c.upload("a.fdl", `(instance a "two words")`)+"/names", "", `{"name":"two words","spelling":"\"two words\""}`)
}

func TestFaultyRequests(t *testing.T) {
	c := newClient(t)
	hotels := c.example("hotels.owl")
	ask := "POST " + hotels + "/ask"
	c.want(400, ask, ``, "one JSON object")
	c.want(400, ask, `{"query":"(sat?)"} {}`, "text follows")
	c.want(400, ask, `{"querry":"(sat?)"}`, "querry")
	c.want(400, ask, `{"query":"(sat?)","top":"3"}`, "top cannot be a JSON string")
	c.want(422, ask, `{"query":"(all-instances? Hotel)","min":"2"}`, "from 0 to 1")
	c.want(422, ask, `{"query":"(sat?) (sat?)"}`, "query-count")
	c.want(422, ask, `{"query":"(all-instances? Hotle)"}`, "did you mean Hotel?", `"source":{"before":"(all-instances? ","after":"Hotle)"}`)
	c.want(400, "GET "+hotels+"/conversion?to=pdf", "")
	c.want(404, "GET /documents/nothing/names", "")
	c.ask(c.example("wines.fdl"), "(min-instance? rioja Unheard)", `"status":"exact"`, `"code":"unknown-name"`)
}

func TestFaultyFiles(t *testing.T) {
	c := newClient(t)
	label := c.upload("label.ofn", ontology("label", `ClassAssertion(:B :a)
ClassAssertion(Annotation(:fuzzyLabel "<fuzzyOwl2 fuzzyType='axiom'><Degree value='7'/></fuzzyOwl2>") :A :a)`), `"errors":1`, `"usable":false`)
	c.want(200, "GET "+label+"/problems", "", `"code":"degree-range","file":"label.ofn","line":4`, `"before":"ClassAssertion("`)
	c.want(409, "POST "+label+"/ask", `{"query":"(sat?)"}`)
	c.want(409, "GET "+label+"/conversion?to=fdl", "")
	c.want(200, "GET "+label+"/conversion?to=ttl", "", `"name":"label.ttl"`)
	c.ask(c.create("POST "+label+"/versions", `{"keep_going":true}`), "(min-instance? a B)", `"value":1`, `"dropped":1`)
	faulty := parsed[struct{ Axioms []struct{ ID string } }](t, c.want(200, "GET "+label+"/axioms?search=(a+a)", "", `"faulty":true`)).Axioms[0]
	mended := c.create("POST "+label+"/versions", `{"edits":[{"kind":"axiom","axiom":"`+faulty.ID+`","numbers":["0.7"]}]}`, `"name":"label-edited.ofn"`)
	c.ask(mended, "(min-instance? a A)", `"value":0.7`)

	dangling := c.upload("a.ofn", ontology("a", `Declaration(Class(:A))
AnnotationAssertion(:fuzzyLabel :A "<fuzzyOwl2 fuzzyType='concept'><Concept type='weighted' value='1' base='Gone'/></fuzzyOwl2>")`))
	c.want(200, "GET "+dangling+"/labels", "", `"operands":["Gone"],"min":"","max":""},"faulty":true`)

	for name, text := range map[string]string{"cut.ofn": "Ontology(SubClassOf(<urn:a>", "cut.fdl": "(instance a", "cut.gz": "\x1f\x8b"} {
		doc := c.upload(name, text, `"usable":false`)
		for _, route := range []string{"/hierarchy", "/labels", "/conversion?to=ofn"} {
			c.want(409, "GET "+doc+route, "")
		}
		for _, route := range []string{"/names", "/plots", "/source"} {
			c.want(200, "GET "+doc+route, "")
		}
		c.create("POST "+doc+"/versions", `{"edits":[{"kind":"ontology","type":"zadeh"}]}`, `"applied":false`, `"usable":false`)
	}
}

func TestEditingFuzzyDLNamesItsLosses(t *testing.T) {
	c := newClient(t)
	doc := c.upload("kb.fdl", "(instance \"the one\" A 0.4)\n(instance b A x) (constraints (x >= 0.5))\n(sat?)")
	const loss = `"file":"kb.fdl","line":2,"column":1`
	c.want(200, "GET "+doc+"/labels", "", loss)
	edited := c.create("POST "+doc+"/versions", `{"edits":[
		{"kind":"concept","name":"Half","type":"weighted","numbers":["0.5"],"operands":["A"]},
		{"kind":"concept","name":"Just","type":"nominal","numbers":["0.3"],"operands":["the one"]},
		{"kind":"concept","name":"Odd","type":"weighted","numbers":["2"],"operands":["A"]}]}`,
		`"name":"kb-edited.ofn"`, `"dropped":2`, `[{"applied":true},{"applied":true},{"applied":false,"error":`)
	c.ask(edited, "(all-instances? Half)", `"value":0.2`, `"dropped":2`)
	c.ask(edited, "(all-instances? Just)", `"value":0.3`)
	c.want(200, "GET "+edited+"/problems", "", loss, `"after":"(instance b A x) (constraints`)
	c.want(200, "GET "+edited+"/conversion?to=rdfxml", "", `"name":"kb-edited.owl"`, `"dropped":2`, loss)
}

func TestAnEditKeepsTheSyntax(t *testing.T) {
	c := newClient(t)
	doc := c.upload("a.ttl", "@prefix : <http://example.org/#> . :a a :A .")
	c.create("POST "+doc+"/versions", `{"edits":[{"kind":"ontology","type":"zadeh"}]}`, `"name":"a-edited.ttl"`, `"logic":"zadeh"`)
}

func TestAnEditKeepsTheImportsAndTheFile(t *testing.T) {
	folder := t.TempDir()
	write(t, folder, "base.ofn", ontology("base", "ClassAssertion(:A :a)"))
	text := ontology("main", "Import(<http://example.org/base>)")
	c := newClient(t, serving(write(t, folder, "main.ofn", text)))
	edited := c.create("POST "+c.served()+"/versions", `{"edits":[{"kind":"concept","name":"Half","type":"weighted","numbers":["0.5"],"operands":["A"]}]}`)
	c.ask(edited, "(min-instance? a Half)", `"value":0.5`)
	if written := c.want(200, "GET "+edited+"/conversion?to=ofn", "", "Import(<http://example.org/base>)"); strings.Contains(written, "ClassAssertion") {
		t.Errorf("the import's axioms are in %s", written)
	}
	files, err := filepath.Glob(filepath.Join(folder, "*"))
	check(t, err)
	if now, _ := os.ReadFile(filepath.Join(folder, "main.ofn")); string(now) != text || len(files) != 2 {
		t.Errorf("the folder has %q, and the file %s", files, now)
	}
}

func TestPreview(t *testing.T) {
	c := newClient(t)
	preview := "POST " + c.example("hotels.owl") + "/preview"
	c.want(200, preview, `{"feature":"price","edit":{"kind":"datatype","name":"Mid","type":"crisp","numbers":["80","100"]}}`,
		`type=\"crisp\" a=\"80\"`, `"points":[["80","0"],["80","1"],["80","1"],["100","1"],["100","1"],["100","0"]]`, `"value":"80","degrees":["1","0.8"]`)
	c.want(200, preview, `{"edit":{"kind":"datatype","type":"modified","operator":"very","operands":["Cheap"]}}`, `"points":[["60","1"],["85","0.25"],["160","0"]]`)
	c.want(200, preview, `{"edit":{"kind":"modifier","type":"linear","numbers":["4"]}}`, `"points":[["0","0"],["0.8","0.2"],["1","1"]]`)
	c.want(200, preview, `{"edit":{"kind":"modifier","type":"linear","numbers":["-1"]}}`, `"valid":false`, "not above 0")
}

func TestRequestsFromManyGoroutines(t *testing.T) {
	c := newClient(t)
	doc := c.example("hotels.owl")
	var all sync.WaitGroup
	for _, request := range slices.Repeat([][2]string{
		{"POST /ask", `{"query":"(min-instance? lindenInn GoodChoice)","model":true}`}, {"POST /explain", `{"query":"(min-instance? lindenInn Quiet)"}`},
		{"POST /preview", `{"edit":{"kind":"ontology","type":"zadeh"}}`}, {"POST /versions", `{"edits":[{"kind":"ontology","type":"zadeh"}]}`},
		{"GET /hierarchy"}, {"GET /labels"}, {"GET /problems"}, {"GET /conversion?to=fdl"}, {"GET /class?name=Quiet"},
	}, 3) {
		all.Go(func() {
			if w := c.send(strings.Replace(request[0], " ", " "+apiRoot+doc, 1), request[1]); w.Code >= 300 {
				t.Errorf("%s: %d %s", request[0], w.Code, w.Body)
			}
		})
	}
	all.Wait()
}
