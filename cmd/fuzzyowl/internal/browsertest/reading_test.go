package browsertest

import (
	"fmt"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// ontology gives a document in functional syntax.
func ontology(content string) string {
	return "Prefix(:=<http://example.org/t#>)\nPrefix(rdfs:=<http://www.w3.org/2000/01/rdf-schema#>)\nOntology(<http://example.org/t>\n" + content + "\n)\n"
}

func graded(degree, axiom string) string {
	return strings.Replace(axiom, "(", `(Annotation(:fuzzyLabel "<fuzzyOwl2 fuzzyType='axiom'><Degree value='`+degree+`'/></fuzzyOwl2>") `, 1)
}

func TestPlotsOfAnExample(t *testing.T) {
	b := open(t)
	b.example("hotels.owl")
	b.see("#main", "Consistent", "Four made-up hotels", "Fuzzy labels 9")
	b.view("datatypes")
	const distance = `[data-feature="metresToCentre"] `
	b.see(distance+"table", "lindenInn 800 0.8", "stationLodge 1500 1/3")
	b.see(distance+".beyond", "ringRoadMotel at 6000")
	b.see(distance+".marks text", "grandPlaza lindenInn stationLodge")
	// The line falls from 1 to 0 between 500 and 2000, measured against the plot's own axes.
	b.await(`((plot) => {
		const tick = (text) => [...plot.querySelectorAll('.axes text')].findLast((e) => e.textContent === text).x.baseVal[0].value;
		const [zero, one] = [plot.querySelector('.axis'), [...plot.querySelectorAll('.grid')].at(-1)].map((e) => e.y1.baseVal.value);
		return [...plot.querySelector('polyline').points].slice(1, -1).map(({x, y}) =>
			Math.round((x - tick('0')) / (tick('2000') - tick('0')) * 200) * 10 + ':' + Math.round((zero - y) / (zero - one) * 100) / 100);
	})(document.querySelector(`+quoted(distance)+`))`, "500:1,2000:0")
	b.act(distance+".canvas", "", "")
	b.press(kb.End, kb.ArrowLeft)
	b.see(distance+".readout", "metresToCentre = 1500", "stationLodge", "Walkable 1/3 ≈ 0.3333")
	b.click("#whole-range")
	b.see(distance+"svg text", "20000", "ringRoadMotel")

	b.click("#close")
	b.example("control.fdl")
	b.view("datatypes")
	b.count(`[data-feature="temperature"] polyline`, 3)
	b.click(".legend button", "Mild")
	b.count(`[data-feature="temperature"] polyline`, 2)
	b.see(`[data-feature="temperature"] table`, "Cool Mild Hot room 27 0 0.3 0.7")
}

func TestProblemsOfADroppedFile(t *testing.T) {
	b := open(t)
	text := ontology("ClassAssertion(:B :a)\n" + graded("1.5", "ClassAssertion(:A :a)"))
	b.await(`((files) => {
		files.items.add(new File([`+quoted(text)+`], 'faulty.ofn'));
		return document.body.dispatchEvent(new DragEvent('drop', {dataTransfer: files, bubbles: true, cancelable: true}));
	})(new DataTransfer())`, "false")
	b.see(".finding.error", "the degree 1.5 is outside [0, 1]", "faulty.ofn:5:16", "degree-range")
	b.see(".finding.error .source", "5 ClassAssertion(Annotation(:fuzzyLabel")
	b.view("ask")
	b.see("#main", "once the file is sound")
	b.view("problems")
	b.click("#keep-going")
	b.see(".finding.warning", "left out")
	b.ask("(min-instance? a B)", "exact", "1 part of the file was left out")

	b.expect("status of 409")
	b.upload("cut.fdl", "(instance a A)\n(instance b")
	b.see(".finding.error .source", "2 (instance b")
	for view, text := range map[string]string{"annotate": "cannot be annotated yet", "convert": "cannot be translated", "classes": "once the file is sound"} {
		b.view(view)
		b.see("#main", text)
	}
}

func TestMarkupInAnOntologyStaysText(t *testing.T) {
	const script, image = "<script>window.ran = 1</script>", "<img src=x onerror=window.ran=1>"
	b := open(t)
	b.upload("labels.ofn", ontology(`Annotation(rdfs:comment "`+script+`")
		Declaration(Class(:A)) AnnotationAssertion(rdfs:label :A "`+script+`") AnnotationAssertion(rdfs:comment :A "`+image+`")
		DataPropertyAssertion(:note :a "`+script+`"^^<http://www.w3.org/2001/XMLSchema#integer>)`))
	clean := func() {
		t.Helper()
		b.await(`window.ran + ' ' + document.querySelectorAll('#main :is(script, img)').length`, "undefined 0")
	}
	see := func(selector string, pieces ...string) {
		t.Helper()
		b.see(selector, pieces...)
		clean()
	}
	see(".heading", script)
	b.view("classes")
	b.click(".node", script)
	see("#class-details", script, image)
	b.view("problems")
	see(".source", script)
	b.view("convert")
	see("#original", script)
	b.view("annotate")
	b.click("#kind-axiom")
	see("#gradables", script)

	b.upload("names.fdl", fmt.Sprintf(`(define-fuzzy-concept %[1]q left-shoulder(0, 9, 1, 5)) (instance %[2]q (and (= size 2) (some size %[1]q)) 0.5) (instance %[2]q A)`, script, image))
	b.view("datatypes")
	see(".plot-card", script, image)
	b.view("ask")
	b.choose("#query-kind", "instance")
	b.fill("#query-individual", "img")
	see(".suggestions", image)
	b.press(kb.Enter)
	b.fill("#query-class", "A"+kb.Enter)
	b.click(newest + " .why")
	see(".explanation", image)
	b.click(newest + " .model")
	see(".witness", image)
}

func TestHierarchyByKeyboard(t *testing.T) {
	b := open(t, "zoo.fdl", `(implies Cat Animal) (implies Dog Animal) (implies Dog Pet 0.8) (implies Puppy Dog) (equivalent-concepts Pet Companion)
		(implies Day Night 0.5) (implies Night Day 0.5) (implies Ghost (and Cat (not Cat))) (instance rex Puppy 0.9) (instance bo Dog 0.4)`)
	b.act("#tab-classes", "", "")
	b.press(kb.Enter)
	b.see("#class-tree", "Ghost unsatisfiable Animal Cat Dog Puppy Day Night 0.5 Companion ≡ Pet Pet ≡ Companion")
	b.choose("#arrangement", "all")
	b.see("#class-tree", "Pet ≡ Companion Dog 0.8 Puppy")
	b.fill("#class-search", "pup"+kb.ArrowDown)
	b.see("#class-details", "Puppy Directly under Dog", "rex 0.9", "(implies Puppy Dog) zoo.fdl:1")
	b.click(".relative", "Dog")
	b.see("#class-instances", "rex 0.9 Why? bo 0.4")
	b.press(kb.ArrowLeft, kb.ArrowLeft)
	b.see(".node[aria-selected=true]", "Animal")
	b.press(kb.ArrowRight, kb.ArrowDown)
	b.see(".node[aria-selected=true][aria-expanded=false]", "Dog")
	b.see("#class-details .class-name", "Dog")
	b.click("#class-instances button")
	b.see(".explanation", "(min-instance? rex Dog) is 0.9", "Because of 2 axioms")
}

func TestThirtyThousandClasses(t *testing.T) {
	var text strings.Builder
	for i := range 30000 {
		fmt.Fprintf(&text, "(implies C%05d Root)\n", i)
	}
	b := open(t, "large.fdl", text.String())
	b.view("classes")
	b.count(".node", 1)
	b.act("#class-tree", "", "")
	b.press(kb.ArrowDown, kb.ArrowRight, kb.End)
	b.see(".node[aria-selected=true]", "C29999")
	b.await(all(".node")+".length < 100", "true")
	b.fill("#class-search", "1234")
	b.see(".tally", "13 matches among 30,001 classes")
}

func TestConvert(t *testing.T) {
	b := open(t, "kb.ofn", ontology(graded("0.7", "SubClassOf(:A :B)")+"\nSubClassOf(:A ObjectMinCardinality(2 :r))"))
	b.view("convert")
	b.see("#original", "ObjectMinCardinality(2 :r)")
	b.see("#converted", "(implies A B 0.7)")
	b.see("#losses", "1 part dropped", "5 SubClassOf(:A ObjectMinCardinality")
	b.choose("#convert-to", "extended")
	b.see("#converted", "(at-least 2 r")
	b.see("#losses", "Nothing was dropped")
	b.click("#convert-download")
	path, _ := b.downloaded("kb.fdl")
	b.pick(path)
	b.see("#document-name", "kb.fdl")
	b.view("convert")
	b.see("#converted", "ObjectMinCardinality(2 :r", "Degree value")
}

func TestNarrowAndDark(t *testing.T) {
	b := open(t)
	b.do(chromedp.EmulateViewport(360, 700))
	b.example("hotels.owl")
	for _, view := range []string{"overview", "problems", "classes", "datatypes", "ask", "annotate", "convert"} {
		b.view(view)
		b.count(".waiting", 0)
		b.await(all("#bar, #tabs, #main")+".filter((e) => e.scrollWidth > e.clientWidth).map((e) => e.id + ' overflows in "+view+"')", "")
	}
	const isDark = "getComputedStyle(document.body).backgroundColor.match(/\\d+/)[0] < 128"
	other := fmt.Sprint(b.value(isDark) != "true")
	b.click("#theme")
	b.await(isDark, other)
	b.do(chromedp.Reload())
	b.see("#main", "Convert", "hotels.owl")
	b.await(isDark, other)
}
