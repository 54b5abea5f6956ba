package answers

import (
	"strconv"

	"github.com/fuzzyowl/toolkit/internal/display"
	"github.com/fuzzyowl/toolkit/internal/jsonline"
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason"
	"github.com/fuzzyowl/toolkit/reason/milp"
)

// claimStatus calls the optimum of a problem with no objective "feasible".
func claimStatus(c *reason.Claim) string {
	if c.Status == milp.Optimal && !c.HasValue {
		return "feasible"
	}
	return c.Status.String()
}

// claimValue leaves out the digits that a solver's tolerances make meaningless.
func claimValue(c *reason.Claim) rational.Number {
	value, _ := rational.Parse(strconv.FormatFloat(c.Value, 'f', 7, 64)) // a solution's values are finite
	return value
}

func (p *Printer) claimText(c *reason.Claim) string {
	said, verdict := claimStatus(c), "not confirmed"
	if c.HasValue {
		said = claimValue(c).String()
	}
	if c.Confirmed {
		verdict = "confirmed"
	}
	return "  claim of " + p.Solver + ": " + said + " (" + verdict + ", " + display.Count(c.Calls, "call") + ")\n"
}

func (p *Printer) claimJSON(b *jsonline.Builder, c *reason.Claim) {
	b.Object(func() {
		b.Key("solver").String(p.Solver)
		b.Key("status").String(claimStatus(c))
		if c.HasValue {
			b.Key("value").Number(claimValue(c))
		}
		b.Key("confirmed").Bool(c.Confirmed)
		b.Key("calls").Int(c.Calls)
		b.Key("seconds").Number(rational.New(c.Time.Microseconds(), 1e6))
	})
}
