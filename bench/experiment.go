package bench

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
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

// subject is an input before it is put into a variant.
type subject struct {
	name, file  string
	individuals int
	clash       bool
}

// session is one run of an experiment.
type session struct {
	Experiment
	workshop
	report *Report
}

func (e Experiment) start(ctx context.Context, report *Report, work func(*session) error) (*Report, error) {
	folder, err := os.MkdirTemp("", "fuzzyowl-bench-")
	if err != nil {
		return nil, err
	}
	err = work(&session{e, workshop{ctx, folder}, report})
	return report, errors.Join(err, os.RemoveAll(folder))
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

func (s *session) runAll(subjects []subject) error {
	for i, subject := range subjects {
		if s.Progress != nil {
			s.Progress(i, len(subjects))
		}
		if err := s.runSubject(subject); s.ctx.Err() != nil {
			return s.ctx.Err()
		} else if err != nil {
			s.report.Skipped = append(s.report.Skipped, subject.name+": "+err.Error())
		}
	}
	return nil
}

// prepare runs the program for an input or a figure, not to time it.
func (s *session) prepare(args ...string) error {
	if m := s.run(0, bothCores, s.Program, args...); m.Outcome != Done {
		return errors.New(m.Cause)
	}
	return nil
}

// figure gives a number from the last run's rows of keys and values.
func (s *session) figure(key string) int {
	row := s.firstLine(stdoutFile, func(line string) bool { return strings.HasPrefix(line, key+"\t") })
	n, _ := strconv.Atoi(strings.TrimPrefix(row, key+"\t"))
	return n
}

func (s *session) write(subject subject, variant Variant, output string, queries int) error {
	return s.prepare("bench", "fuzzify", "--variant", variant.String(), "--seed", strconv.FormatUint(s.Seed, 10),
		"--subsumptions", strconv.Itoa(queries), "--individuals", strconv.Itoa(subject.individuals),
		"--clash="+strconv.FormatBool(subject.clash), "-o", output, "--", subject.file)
}

func (s *session) runSubject(subject subject) error {
	c := Case{Ontology: subject.name, Size: subject.individuals, Individuals: subject.individuals > 0}
	if !c.Individuals {
		if err := s.prepare("stats", "--format", "tsv", "--", subject.file); err != nil {
			return err
		}
		c.Size = s.figure("classes")
	}
	peers, file := s.runPeer(subject), s.path("variant.fdl")
	for _, c.Variant = range s.Variants {
		if err := s.write(subject, c.Variant, file, subsumptionQueries); err != nil {
			s.report.Skipped = append(s.report.Skipped, subject.name+", variant "+c.Variant.String()+": "+err.Error())
			continue
		}
		for _, c.Task = range s.Tasks {
			c.Peer = peers[c.Task]
			s.runModes(c, file)
		}
	}
	return nil
}

// runPeer times Konclude on the classical variant, if the subject has one.
func (s *session) runPeer(subject subject) map[Task]Measurement {
	file, peers := s.path("crisp.ofn"), map[Task]Measurement{}
	if s.Konclude == "" {
		return nil
	}
	if err := s.write(subject, Variant{Logic: fuzzyowl.Classical}, file, 0); err != nil {
		s.report.Skipped = append(s.report.Skipped, subject.name+", Konclude: "+err.Error())
		return nil
	}
	konclude := func(command string) Measurement {
		m := s.fastest(bothCores, s.Konclude, command, "-w", bothCores, "-i", file, "-o", s.path("konclude.xml"))
		// Konclude's exit status is 0 even if it could not read the file.
		if cause := s.firstLine(stdoutFile, isKoncludeError); cause != "" {
			m.Outcome, m.Cause = Failed, cause
		}
		if strings.Contains(m.Cause, "'Consistency-Checking'") {
			m.Cause = "it gives up after its consistency test, as it does on an inconsistent ontology"
		}
		if m.Outcome == Failed {
			s.report.Skipped = append(s.report.Skipped, subject.name+", Konclude's "+command+": "+m.Cause)
		}
		return m
	}
	if slices.Contains(s.Tasks, Sat) {
		peers[Sat] = konclude("consistency")
	}
	if slices.Contains(s.Tasks, Subsumption) || slices.Contains(s.Tasks, Classify) {
		peers[Classify] = konclude("classification")
		peers[Subsumption] = peers[Classify]
	}
	return peers
}

func (s *session) runModes(c Case, file string) {
	modes := []Mode{Default}
	if c.Task != Absorb {
		modes = append(modes, s.Modes...)
	}
	// answers is the digest of the default mode's output, if it finished.
	var answers uint64
	for _, c.Mode = range modes {
		cores, args := bothCores, append(c.Task.command(), "--format", "tsv", file)
		switch c.Mode {
		case OneCore:
			cores = "1"
		case NoAbsorption, NoPartition:
			args = append(args, "--"+string(c.Mode))
		}
		c.Measurement = s.fastest(cores, s.Program, args...)
		switch {
		case s.ctx.Err() != nil:
			return
		case c.Outcome != Done:
		case c.Task == Absorb:
			c.General = s.figure("tg")
		case c.Mode == Default:
			answers = s.digest()
		case answers != 0 && s.digest() != answers:
			c.Outcome = Differs
		}
		s.report.Cases = append(s.report.Cases, c)
	}
}

// command gives the arguments for a task. The program gets no time limit of its own, which would be one for each query.
func (t Task) command() []string {
	switch t {
	case Sat:
		return []string{"reason", "-q", "(sat?)", "--timeout", "0"}
	case Subsumption:
		return []string{"reason", "--timeout", "0"}
	case Classify:
		return []string{"classify", "--timeout", "0"}
	default:
		return []string{"absorb"}
	}
}

// fastest gives the best of the repeated runs, or the first that does not finish.
func (s *session) fastest(cores, program string, args ...string) Measurement {
	best := s.run(s.Limit, cores, program, args...)
	for i := 0; i < s.Repeats && best.Outcome == Done; i++ {
		if next := s.run(s.Limit, cores, program, args...); next.Outcome != Done || next.Time < best.Time {
			best = next
		}
	}
	return best
}
