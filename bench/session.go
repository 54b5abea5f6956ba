package bench

import (
	"context"
	"errors"
	"os"
	"strconv"
	"strings"
)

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
