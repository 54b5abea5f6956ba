package bench

import (
	"slices"
	"strings"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
)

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
		m := s.runKonclude(command, file)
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

func (s *session) runKonclude(command, file string) Measurement {
	m := s.fastest(bothCores, s.Konclude, command, "-w", bothCores, "-i", file, "-o", s.path("konclude.xml"))
	// Konclude's exit status is 0 even if it could not read the file.
	if cause := s.firstLine(stdoutFile, isKoncludeError); cause != "" {
		m.Outcome, m.Cause = Failed, cause
	}
	if strings.Contains(m.Cause, "'Consistency-Checking'") {
		m.Cause = "it gives up after its consistency test, as it does on an inconsistent ontology"
	}
	return m
}

// isKoncludeError passes over a complaint about the declaration of an annotation property, after which Konclude reads on.
func isKoncludeError(line string) bool {
	return strings.Contains(line, "{error}") && !strings.Contains(line, "'Declaration'-Expression")
}
