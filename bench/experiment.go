package bench

import (
	"context"
	"path/filepath"
	"slices"
	"strconv"
	"time"
)

// Task is what a run does with an ontology.
type Task string

// The tasks.
const (
	Absorb      Task = "absorb"      // the paper's absorption algorithm
	Sat         Task = "sat"         // consistency
	Subsumption Task = "subsumption" // twelve queries
	Classify    Task = "classify"    // the whole hierarchy
)

// Mode is a way to run the reasoner.
type Mode string

// The modes. All but OneCore have two cores, and so has Konclude.
const (
	Default      Mode = "default"
	NoAbsorption Mode = "no-absorption"
	NoPartition  Mode = "no-partition"
	OneCore      Mode = "one-core"
)

const (
	subsumptionQueries = 12
	bothCores          = "2"
)

// Experiment says how cases are run. Each is a process of its own.
type Experiment struct {
	// Program is the path of fuzzyowl. Konclude is the path of the peer, or empty for none.
	Program, Konclude string
	Variants          []Variant
	Tasks             []Task
	// Modes are run beside Default, which always is.
	Modes []Mode
	Seed  uint64
	// Limit ends a run, unless it is 0.
	Limit time.Duration
	// Repeats is how often each run is made again. The fastest counts.
	Repeats int
	// Progress, if set, is told how many inputs are done.
	Progress func(done, total int)
}

// Case is one task on one variant of an input, in one mode.
type Case struct {
	Ontology string
	// Size counts the input's classes or, if Individuals is set, the individuals that were added to it.
	Size        int
	Individuals bool
	Variant     Variant
	Task        Task
	Mode        Mode
	Measurement
	// General is the size of Tg after the task Absorb.
	General int
	// Peer is Konclude on the classical variant: its consistency test for Sat, else its classification.
	Peer Measurement
}

// Ontologies runs the absorption paper's experiment on the files. If ctx ends, the report holds the cases so far.
func (e Experiment) Ontologies(ctx context.Context, files []string) (*Report, error) {
	return e.start(ctx, &Report{}, func(s *session) error {
		subjects := make([]subject, len(files))
		for i, name := range shortNames(files) {
			subjects[i] = subject{name: name, file: files[i]}
		}
		return s.runAll(subjects)
	})
}

// GrowingABox runs the partitioning paper's experiment: each file gets more and more
// individuals, in ten steps up to most, with and without an inconsistency among them.
func (e Experiment) GrowingABox(ctx context.Context, files []string, most int) (*Report, error) {
	const steps = 10
	return e.start(ctx, &Report{series: true}, func(s *session) error {
		var subjects []subject
		for i, name := range shortNames(files) {
			for _, suffix := range [...]string{"", " with a clash"} {
				for step := 1; step <= min(steps, most); step++ {
					subjects = append(subjects, subject{name + suffix, files[i], most * step / min(steps, most), suffix != ""})
				}
			}
		}
		return s.runAll(subjects)
	})
}

// Scaling runs generated ontologies with that many classes and a tenth of it, and
// then one of a thousand classes with that many individuals and a tenth of it.
func (e Experiment) Scaling(ctx context.Context, classes, individuals int) (*Report, error) {
	return e.start(ctx, &Report{series: true}, func(s *session) error {
		var files [3]string
		for i, size := range [...]int{classes / 10, classes, 1000} {
			files[i] = s.path("generated" + strconv.Itoa(i) + ".fdl")
			if err := s.prepare("bench", "generate", "--classes", strconv.Itoa(size), "--seed", strconv.FormatUint(s.Seed, 10), "-o", files[i]); err != nil {
				return err
			}
		}
		return s.runAll([]subject{
			{name: "more classes", file: files[0]}, {name: "more classes", file: files[1]},
			{name: "more individuals", file: files[2], individuals: individuals / 10}, {name: "more individuals", file: files[2], individuals: individuals},
		})
	})
}

// shortNames gives the files' names without their folders, unless two would then be the same.
func shortNames(files []string) []string {
	names := make([]string, len(files))
	for i, file := range files {
		if names[i] = filepath.Base(file); slices.Contains(names[:i], names[i]) {
			return files
		}
	}
	return names
}
