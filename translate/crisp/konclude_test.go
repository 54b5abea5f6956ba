package crisp

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"testing"
	"time"

	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/owl/document"
)

// verdict is what Konclude says of an ontology.
type verdict uint8

const (
	undecided verdict = iota
	consistent
	inconsistent
)

// konclude asks for the consistency of all the ontologies in one run. If it
// crashes or stalls on one, that stays undecided and the others are asked again.
func konclude(t *testing.T, ontologies []*owl.Ontology) []verdict {
	t.Helper()
	if len(ontologies) == 0 {
		return nil
	}
	verdicts, reached := runKonclude(t, ontologies)
	if len(verdicts) == len(ontologies) {
		return verdicts
	}
	return slices.Insert(konclude(t, slices.Concat(ontologies[:reached], ontologies[reached+1:])), reached, undecided)
}

const patience = 2 * time.Second

// plainTableau switches off the shortcuts of Konclude 0.7.0. With them it finds a model where a
// subproperty of an irreflexive one has a loop, and none where owl:Nothing equals ≤1 S.¬A.
const plainTableau = `<RequestMessage xmlns="http://www.owllink.org/owllink-xml#">
<Set key="Konclude.Calculation.Optimization.ConceptSaturation"><Literal>false</Literal></Set>
<Set key="Konclude.Calculation.Optimization.IndividualSaturation"><Literal>false</Literal></Set>
<Set key="Konclude.Calculation.Optimization.IndividualsBackendCacheLoading"><Literal>false</Literal></Set>
<Set key="Konclude.Calculation.Precomputation.ForceFullCompletionGraphConstruction"><Literal>true</Literal></Set>
<Set key="Konclude.Calculation.Precomputation.TrivialConsistencyChecking"><Literal>false</Literal></Set>
</RequestMessage>`

// watchedLog puts off a timer while a program keeps writing.
type watchedLog struct {
	text  []byte
	timer *time.Timer
}

func (w *watchedLog) Write(text []byte) (int, error) {
	w.text = append(w.text, text...)
	w.timer.Reset(patience)
	return len(text), nil
}

// runKonclude also returns the index of the last ontology that Konclude began.
func runKonclude(t *testing.T, ontologies []*owl.Ontology) (verdicts []verdict, reached int) {
	t.Helper()
	dir := t.TempDir()
	write := func(name string, content []byte) {
		if err := os.WriteFile(filepath.Join(dir, name), content, 0o600); err != nil {
			t.Fatal(err)
		}
	}
	request := []byte(`<RequestMessage xmlns="http://www.owllink.org/owllink-xml#">`)
	for i, ontology := range ontologies {
		var content bytes.Buffer
		if lost, err := document.Write(&content, ontology, document.OWLXML); err != nil || lost.Dropped() > 0 {
			t.Fatal(lost, err)
		}
		write(fmt.Sprintf("%d.owx", i), content.Bytes())
		request = fmt.Appendf(request, `<CreateKB kb="urn:kb%d"/><LoadOntologies kb="urn:kb%[1]d"><OntologyIRI IRI="file:./%[1]d.owx"/></LoadOntologies>`+
			`<IsKBSatisfiable kb="urn:kb%[1]d"/><ReleaseKB kb="urn:kb%[1]d"/>`, i)
	}
	write("config.xml", []byte(plainTableau))
	write("request.xml", append(request, "</RequestMessage>"...))

	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	log := &watchedLog{timer: time.AfterFunc(patience, cancel)}
	command := exec.CommandContext(ctx, "Konclude", "owllinkfile", "-c", "config.xml", "-w", "2", "-i", "request.xml", "-o", "response.xml")
	command.Dir, command.Stdout, command.Stderr = dir, log, log
	runErr := command.Run()
	beforeError, _, failed := bytes.Cut(log.text, []byte("{error}"))
	for _, match := range regexp.MustCompile(`urn:kb(\d+)`).FindAllSubmatch(beforeError, -1) {
		reached, _ = strconv.Atoi(string(match[1]))
	}
	response, readErr := os.ReadFile(filepath.Join(dir, "response.xml"))
	if runErr != nil || readErr != nil || failed {
		return nil, reached
	}
	for _, match := range regexp.MustCompile(`<BooleanResponse result="(true|false)"`).FindAllSubmatch(response, -1) {
		verdicts = append(verdicts, map[string]verdict{"true": consistent, "false": inconsistent}[string(match[1])])
	}
	return verdicts, reached
}
