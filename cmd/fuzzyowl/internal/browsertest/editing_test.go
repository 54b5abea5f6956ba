package browsertest

import (
	"os"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// apply submits the form on show, and waits for the list to have that many edits.
func (b *tab) apply(edits int) {
	b.Helper()
	b.click("#apply")
	b.count("#edits li", edits)
}

func (b *tab) grade(axiom, degree string, edits int) {
	b.Helper()
	b.view("annotate")
	b.click("#kind-axiom")
	b.click("#gradables label", axiom)
	b.fill("#degree", degree)
	b.apply(edits)
}

func TestAnnotateDownloadAndReopen(t *testing.T) {
	b := open(t)
	b.example("hotels.owl")
	b.view("annotate")
	b.fill("#label-name", "Walkable")
	b.await("document.getElementById('label-max').value", "20000")
	b.fill("#label-name", "Dear")
	b.click("#shape-rightshoulder")
	b.fill("#label-number-0", "100")
	b.see("#preview-verdict", "out of order")
	b.fill("#label-number-1", "200")
	b.fill("#label-max", "1000")
	b.choose("#preview-feature", "price")
	b.see("#preview .legend", "Dearright shoulder (100, 200)", "Cheap")
	b.count("#preview polyline", 2)
	b.apply(1)
	b.await("document.activeElement.id", "apply")

	b.click("#labels button", "veryModifier")
	b.fill("#label-number-0", "4")
	b.see("#preview .legend", "through (0.8, 0.2)")
	b.see("#apply", "Replace the label of very")
	b.apply(2)

	b.click("#kind-concept")
	b.fill("#label-name", "Balanced")
	b.choose("#label-type", "weightedMinimum")
	b.fill("#label-number-0", "1")
	b.fill("#label-operand-0", "qui"+kb.ArrowDown+kb.Enter)
	b.fill("#label-operand-1", "Cheep")
	b.click("#apply")
	b.see("#edit-fault", `No class is named "Cheep"`)
	b.fill("#label-operand-1", "CheapHotel")
	b.apply(3)

	b.grade("ClassAssertion(Quiet grandPlaza)", "0.6", 4)
	b.click("#kind-ontology")
	b.click("#logic-zadeh")
	b.apply(5)
	b.see("#logic", "Zadeh")
	b.click("#undo")
	b.see("#logic", "Łukasiewicz")
	b.click("#redo")
	b.see("#logic", "Zadeh")

	b.click("#close")
	b.click("#confirm-no")
	b.see("#edits", "The result is valid.")
	b.choose("#download-syntax", "ttl")
	b.click("#download")
	path, text := b.downloaded("hotels-edited.ttl")
	if !strings.Contains(text, "The walk to the town hall") {
		t.Errorf("a comment is lost in\n%s", text)
	}
	b.pick(path)
	b.see("#main", "hotels-edited.ttl", "Syntax Turtle", "Logic Zadeh", "Fuzzy labels 11", "Consistent")
	b.ask("(all-instances? (some price Dear))", "grandPlaza 0.9")
	b.ask("(min-instance? grandPlaza VeryQuiet)", "0.15")
	b.ask("(min-instance? grandPlaza Balanced)", "0.5")
}

func TestEditsOutlastSavesReloadsAndRestarts(t *testing.T) {
	b := open(t, "kb.ofn", ontology("ClassAssertion(:A :a) ClassAssertion(:A :b)"))
	b.grade("ClassAssertion(A a)", "0.4", 1)
	b.ask("(all-instances? A)", "b 1", "a 0.4")

	b.check(os.Rename(b.write("kb.tmp", ontology("ClassAssertion(:A :c) ClassAssertion(:A :a)")), b.config.File))
	b.see(newest, "c 1", "a 0.4")

	saved := ontology("ClassAssertion(:A :d)")
	b.write("kb.ofn", saved)
	b.see("#toasts", "1 edit of yours cannot be applied")
	b.view("annotate")
	b.see("#edits", "Not applied: The ontology no longer has this axiom")

	b.expect("a dialog: beforeunload")
	b.do(chromedp.Reload())
	b.see("#edits", "ClassAssertion(A a) degree 0.4 Not applied")
	b.count(".waiting", 0)
	if now, _ := os.ReadFile(b.config.File); string(now) != saved {
		t.Errorf("the file has become %s", now)
	}

	b.expect("net::ERR_", "status of 503")
	b.stopServer()
	b.see("#banner", "The server does not answer")
	b.write("kb.ofn", ontology("ClassAssertion(:A :e) ClassAssertion(:A :a)"))
	b.startServer()
	b.count("#banner", 0)
	b.ask("(all-instances? A)", "e 1", "a 0.4")
}

func TestALostUploadIsSentAgain(t *testing.T) {
	b := open(t)
	b.upload("kb.fdl", "(instance a A) (instance b A x) (constraints (x >= 0.5))")
	b.view("annotate")
	b.see("#main", "translates this fuzzyDL file", "2 parts of the file cannot be carried")
	b.grade("ClassAssertion(A a)", "0.3", 1)
	b.count(".waiting", 0)

	b.expect("net::ERR_", "status of 404", "status of 503")
	b.stopServer()
	b.startServer()
	b.click("#download")
	b.see("dialog", "cannot hold everything", "(instance b A x)")
	b.click("#confirm-yes")
	if _, text := b.downloaded("kb-edited.ofn"); !strings.Contains(text, `value=\"0.3\"`) {
		t.Errorf("the degree is not in\n%s", text)
	}
}
