package bench

import (
	"bytes"
	"encoding/csv"
	"encoding/xml"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"testing"
	"time"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
)

const hostileName = `=1+1, "<b>" &`

func sampleReport() *Report {
	took := func(milliseconds, megabytes int64) Measurement {
		return Measurement{Outcome: Done, Time: time.Duration(milliseconds) * time.Millisecond, PeakBytes: megabytes << 20}
	}
	classical := Variant{Logic: fuzzyowl.Classical}
	return &Report{Cases: []Case{
		{Ontology: hostileName, Size: 50, Variant: classical, Task: Sat, Mode: Default, Measurement: took(1, 10), Peer: took(100, 40)},
		{Ontology: "big", Size: 2001, Variant: classical, Task: Sat, Mode: Default, Measurement: took(400, 90), Peer: took(100, 90)},
		{Ontology: "big", Size: 2001, Variant: classical, Task: Sat, Mode: OneCore, Measurement: took(600, 90), Peer: took(100, 90)},
		{Ontology: "unread", Size: 9, Variant: classical, Task: Sat, Mode: Default, Measurement: took(5, 10), Peer: Measurement{Outcome: Failed, Time: 1}},
	}}
}

func TestTableSumsUp(t *testing.T) {
	table := regexp.MustCompile(" +").ReplaceAll([]byte(sampleReport().Table()), []byte(" "))
	for _, row := range []string{
		" sat classical all 2 0 0 0.200 4.00 big c 0.500 1.00 big c\n",
		" sat classical over 2000 classes 1 0 0 4.00 4.00 big c 1.00 1.00 big c\n",
		" sat one-core all 1 0 0 1.50 1.50 1.50 big c\n",
		" unread 9 5.00 failed\n",
	} {
		if !bytes.Contains(table, []byte(row)) {
			t.Errorf("no row %q in\n%s", row, table)
		}
	}
}

func TestNamesStayText(t *testing.T) {
	rows, err := csv.NewReader(bytes.NewReader(sampleReport().CSV())).ReadAll()
	if err != nil || len(rows) != 5 || rows[1][0] != "'"+hostileName {
		t.Errorf("the CSV is %q (error: %v)", rows, err)
	}
	var picture struct {
		Notes []string `xml:"g>circle>title"`
	}
	if err := xml.Unmarshal(sampleReport().SVG(), &picture); err != nil || !slices.Contains(picture.Notes, hostileName+" c: 1.00") {
		t.Errorf("the points are %q (error: %v)", picture.Notes, err)
	}
}

func TestWrongAndFailedRunsAreTold(t *testing.T) {
	if _, err := exec.LookPath("sh"); err != nil {
		t.Skip("no sh")
	}
	program := filepath.Join(t.TempDir(), "reasoner")
	script := "#!/bin/sh\ncase \"$*\" in *no-absorption*) echo 0.5;; *no-partition*) echo 'panic: at sea' >&2; exit 2;; *) echo 0.4;; esac\n"
	if err := os.WriteFile(program, []byte(script), 0o700); err != nil {
		t.Fatal(err)
	}
	experiment := Experiment{Program: program, Variants: Variants()[:1], Tasks: []Task{Sat}, Modes: []Mode{OneCore, NoAbsorption, NoPartition}, Repeats: 1}
	report, err := experiment.Ontologies(t.Context(), []string{"any.fdl"})
	if err != nil {
		t.Fatal(err)
	}
	var outcomes []Outcome
	for _, c := range report.Cases {
		outcomes = append(outcomes, c.Outcome)
	}
	if !slices.Equal(outcomes, []Outcome{Done, Done, Differs, Failed}) || report.Cases[3].Cause != "panic: at sea" {
		t.Errorf("the cases are %+v", report.Cases)
	}
}
