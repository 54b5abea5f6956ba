package bench

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"time"

	"github.com/fuzzyowl/toolkit"
	"github.com/fuzzyowl/toolkit/reason"
)

// RetrievalCase is the cost of the generated travel guide at one size.
type RetrievalCase struct {
	Individuals int
	// Ours is loading, consistency and a top-10 query under Łukasiewicz logic. Peer is Konclude's consistency test of the classical form.
	Ours, Peer Measurement
	// Load is reading and the consistency test within this process. The others are
	// the mean times of one more instance query, and of one under three further assertions.
	Load, Query, Scenario time.Duration
}

// Retrieval times the guide of Hotels with so many individuals, and with a tenth of them.
func (e Experiment) Retrieval(ctx context.Context, individuals int) (cases []RetrievalCase, err error) {
	cases = []RetrievalCase{{Individuals: individuals / 10}, {Individuals: individuals}}
	_, err = e.start(ctx, nil, func(s *session) error {
		for i := range cases {
			if err := s.timeProcesses(&cases[i]); err != nil {
				return err
			}
		}
		// Only now may this process grow.
		for i := range cases {
			if err := s.timeQueries(&cases[i]); err != nil {
				return err
			}
		}
		return nil
	})
	return cases, err
}

func (s *session) guideFile(c *RetrievalCase, extension string) string {
	return s.path("hotels" + strconv.Itoa(c.Individuals) + extension)
}

func (s *session) timeProcesses(c *RetrievalCase) error {
	write := func(logic, extension string) error {
		return s.prepare("bench", "hotels", "--individuals", strconv.Itoa(c.Individuals), "--seed", strconv.FormatUint(s.Seed, 10),
			"--logic", logic, "-o", s.guideFile(c, extension))
	}
	if err := write("lukasiewicz", ".fdl"); err != nil {
		return err
	}
	c.Ours = s.fastest(bothCores, s.Program, "reason", "--timeout", "0", "--top", "10", "-q", "(all-instances? GoodChoice)", s.guideFile(c, ".fdl"))
	if c.Ours.Outcome != Done {
		return fmt.Errorf("%d individuals: %s %s", c.Individuals, c.Ours.Outcome, c.Ours.Cause)
	}
	if s.Konclude == "" {
		return nil
	}
	if err := write("classical", ".ofn"); err != nil {
		return err
	}
	c.Peer = s.runKonclude("consistency", s.guideFile(c, ".ofn"))
	return s.ctx.Err()
}

func (s *session) timeQueries(c *RetrievalCase) error {
	start := time.Now()
	guide, err := toolkit.Load(s.guideFile(c, ".fdl"))
	if err != nil {
		return err
	}
	exact := func(answer toolkit.Answer, err error) error {
		if err == nil && answer.Status != reason.Exact {
			err = errors.New("an answer about the guide is " + answer.Status.String())
		}
		return err
	}
	if err := exact(guide.Ask(s.ctx, "(sat?)")); err != nil {
		return err
	}
	c.Load = time.Since(start)
	cities, random := citiesFor(c.Individuals), newRandom(s.Seed, queryStream)
	// mean asks about random hotels. Its first calls, which make the parser index the names, count too.
	mean := func(ask func(hotel, query string) error) (time.Duration, error) {
		const queries = 1000
		start := time.Now()
		for range queries {
			hotel := "hotel" + strconv.Itoa(random.IntN(cities*hotelsInCity))
			if err := ask(hotel, "(min-instance? "+hotel+" GoodChoice)"); err != nil {
				return 0, err
			}
		}
		return time.Since(start) / queries, nil
	}
	if c.Query, err = mean(func(_, query string) error { return exact(guide.Ask(s.ctx, query)) }); err != nil {
		return err
	}
	c.Scenario, err = mean(func(hotel, query string) error {
		sight := "sight" + strconv.Itoa(random.IntN(cities*sightsInCity))
		scenario, err := guide.Assume(fmt.Sprintf("(instance %s Resort 0.9) (instance %[1]s Quiet) (related %[1]s %s near)", hotel, sight))
		if err != nil {
			return err
		}
		return exact(scenario.Ask(s.ctx, query))
	})
	return err
}

// RetrievalRows gives a table with a column for each case.
func RetrievalRows(cases []RetrievalCase) (rows [][]string) {
	row := func(title string, cell func(RetrievalCase) string) {
		cells := []string{title}
		for _, c := range cases {
			cells = append(cells, cell(c))
		}
		rows = append(rows, cells)
	}
	const megabyte = 1 << 20
	row("individuals", func(c RetrievalCase) string { return strconv.Itoa(c.Individuals) })
	row("load, consistency and top 10 (ms)", func(c RetrievalCase) string { return c.Ours.cell() })
	row("  to the first column", func(c RetrievalCase) string { return figure(c.Ours.Time.Seconds() / cases[0].Ours.Time.Seconds()) })
	row("  peak memory (MB)", func(c RetrievalCase) string { return figure(float64(c.Ours.PeakBytes) / megabyte) })
	if slices.ContainsFunc(cases, func(c RetrievalCase) bool { return c.Peer.Outcome != "" }) {
		row("Konclude's consistency (ms)", func(c RetrievalCase) string { return c.Peer.cell() })
		row("  peak memory (MB)", func(c RetrievalCase) string { return figure(float64(c.Peer.PeakBytes) / megabyte) })
		row("  our time to Konclude's", func(c RetrievalCase) string {
			if c.Peer.Outcome != Done {
				return "-"
			}
			return figure(c.Ours.Time.Seconds() / c.Peer.Time.Seconds())
		})
	}
	share := func(title string, part func(RetrievalCase) time.Duration) {
		row(title+" (ms)", func(c RetrievalCase) string { return figure(part(c).Seconds() * 1000) })
		row("  to the load", func(c RetrievalCase) string { return "1/" + figure(c.Load.Seconds()/part(c).Seconds()) })
	}
	row("load and consistency in a program (ms)", func(c RetrievalCase) string { return figure(c.Load.Seconds() * 1000) })
	share("a further instance query", func(c RetrievalCase) time.Duration { return c.Query })
	share("one under further assertions", func(c RetrievalCase) time.Duration { return c.Scenario })
	return rows
}
