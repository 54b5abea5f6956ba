package bench

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/fuzzyowl/toolkit/internal/display"
)

// The layout of a plot, in pixels.
const (
	panelWidth, panelHeight = 440, 320
	panelsInRow             = 2
	frameLeft, frameRight   = 62, panelWidth - 28
	frameTop, frameBottom   = 34, panelHeight - 48
	legendRow, legendColumn = 22, 220
)

const peerName = "Konclude, classical"

// palette is Okabe and Ito's, which readers with colour blindness can tell apart. The peer is black.
var palette = [...]string{"#0072b2", "#e69f00", "#009e73", "#d55e00", "#56b4e9", "#cc79a7", "#999999", "#f0e442"}

type point struct {
	size, milliseconds float64
	stopped            bool
	note               string
}

// trace is points of one colour.
type trace struct {
	name   string
	points []point
}

func (t *trace) add(c Case, m Measurement, note string) {
	if m.timed() {
		t.points = append(t.points, point{float64(max(c.Size, 1)), m.Time.Seconds() * 1000, m.Outcome == TimedOut, note + ": " + m.cell()})
	}
}

type plot struct {
	out strings.Builder
	// joined draws a line through each trace.
	joined bool
	legend []string
}

// SVG plots time against size, both on logarithmic scales. It has a panel for each task and, where sizes grow, each ontology.
func (r *Report) SVG() []byte {
	titleOf := func(c Case) string {
		if r.series {
			return c.Ontology + ": " + string(c.Task)
		}
		return string(c.Task)
	}
	p := &plot{joined: r.series}
	panels := groupBy(where(r.Cases, Case.timed), titleOf)
	for i, cases := range panels {
		p.printf(`<g transform="translate(%d %d)">`, i%panelsInRow*panelWidth, i/panelsInRow*panelHeight)
		p.panel(titleOf(cases[0]), cases[0].unit(), r.traces(cases))
		p.printf(`</g>`)
	}
	width := panelWidth * max(1, min(panelsInRow, len(panels)))
	height := p.drawLegend(width, (len(panels)+panelsInRow-1)/panelsInRow*panelHeight)
	return fmt.Appendf(nil, `<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" viewBox="0 0 %[1]d %[2]d" font-family="sans-serif" font-size="12">
<rect width="%[1]d" height="%[2]d" fill="white"/>
%s</svg>
`, width, height, p.out.String())
}

// traces puts the classical cases after the fuzzy ones, which would hide them.
func (r *Report) traces(cases []Case) []trace {
	nameOf := func(c Case) string {
		name := c.kind()
		if r.series {
			name = c.Variant.String()
		}
		if c.Mode != Default {
			name += ", " + string(c.Mode)
		}
		return name
	}
	var traces []trace
	for _, group := range slices.Backward(groupBy(cases, nameOf)) {
		t := trace{name: nameOf(group[0])}
		for _, c := range group {
			t.add(c, c.Measurement, c.title())
		}
		traces = append(traces, t)
	}
	peer := trace{name: peerName}
	for _, group := range groupBy(cases, func(c Case) input { return input{c.Ontology, c.Size} }) {
		peer.add(group[0], group[0].Peer, group[0].Ontology)
	}
	if len(peer.points) > 0 {
		traces = append(traces, peer)
	}
	return traces
}

func (p *plot) printf(format string, args ...any) { fmt.Fprintf(&p.out, format+"\n", args...) }

func (p *plot) text(x, y float64, anchor, text string) {
	p.printf(`<text x="%.1f" y="%.1f" text-anchor="%s">%s</text>`, x, y, anchor, escaped(text))
}

func escaped(text string) string {
	return strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", "\ufffe", `\ufffe`, "\uffff", `\uffff`).Replace(display.Text(text))
}

// axis spans whole powers of ten.
type axis struct{ low, high, from, to float64 }

func newAxis(traces []trace, value func(point) float64, from, to float64) axis {
	a := axis{math.Inf(1), math.Inf(-1), from, to}
	for _, t := range traces {
		for _, pt := range t.points {
			power := math.Log10(max(value(pt), 0.001))
			a.low, a.high = min(a.low, math.Floor(power)), max(a.high, math.Ceil(power))
		}
	}
	a.high = max(a.high, a.low+1)
	return a
}

func (a axis) at(value float64) float64 {
	return a.from + (math.Log10(max(value, 0.001))-a.low)/(a.high-a.low)*(a.to-a.from)
}

func (a axis) ticks(draw func(at float64, label string)) {
	for power := a.low; power <= a.high; power++ {
		value := math.Pow10(int(power))
		draw(a.at(value), strconv.FormatFloat(value, 'f', -1, 64))
	}
}

func (p *plot) panel(title, unit string, traces []trace) {
	x := newAxis(traces, func(pt point) float64 { return pt.size }, frameLeft, frameRight)
	y := newAxis(traces, func(pt point) float64 { return pt.milliseconds }, frameBottom, frameTop)
	x.ticks(func(at float64, label string) {
		p.printf(`<path d="M%.1f %dV%d" stroke="#ddd"/>`, at, frameTop, frameBottom)
		p.text(at, frameBottom+17, "middle", label)
	})
	y.ticks(func(at float64, label string) {
		p.printf(`<path d="M%d %.1fH%d" stroke="#ddd"/>`, frameLeft, at, frameRight)
		p.text(frameLeft-6, at+4, "end", label)
	})
	const middle = (frameLeft + frameRight) / 2
	p.printf(`<text x="%d" y="%d" text-anchor="middle" font-weight="bold">%s</text>`, middle, frameTop-12, escaped(title))
	p.text(middle, frameBottom+35, "middle", unit)
	p.printf(`<text transform="translate(16 %d) rotate(-90)" text-anchor="middle">milliseconds</text>`, (frameTop+frameBottom)/2)
	for _, t := range traces {
		colour := p.colour(t.name)
		var path []string
		for _, pt := range t.points {
			p.mark(x.at(pt.size), y.at(pt.milliseconds), colour, pt.stopped, pt.note)
			path = append(path, fmt.Sprintf("%.1f,%.1f", x.at(pt.size), y.at(pt.milliseconds)))
		}
		if p.joined {
			p.printf(`<polyline points="%s" fill="none" stroke="%s"/>`, strings.Join(path, " "), colour)
		}
	}
}

func (p *plot) colour(name string) string {
	if !slices.Contains(p.legend, name) {
		p.legend = append(p.legend, name)
	}
	if name == peerName {
		return "black"
	}
	return palette[slices.Index(p.legend, name)%len(palette)]
}

func (p *plot) mark(x, y float64, colour string, hollow bool, note string) {
	fill := colour
	if hollow {
		fill = "white"
	}
	p.printf(`<circle cx="%.1f" cy="%.1f" r="2.6" fill="%s" stroke="%s" opacity="0.8"><title>%s</title></circle>`, x, y, fill, colour, escaped(note))
}

// drawLegend starts at the height top, and gives the height at which it ends.
func (p *plot) drawLegend(width, top int) int {
	inRow, y := width/legendColumn, 0.0
	for i, name := range append(slices.Clone(p.legend), "stopped at the time limit") {
		x, colour := float64(24+i%inRow*legendColumn), "#555"
		if y = float64(top + 10 + i/inRow*legendRow); i < len(p.legend) {
			colour = p.colour(name)
		}
		p.mark(x, y, colour, i == len(p.legend), name)
		p.text(x+10, y+4, "start", name)
	}
	return int(y) + legendRow
}
