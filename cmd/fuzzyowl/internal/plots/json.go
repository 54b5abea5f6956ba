package plots

import (
	"github.com/fuzzyowl/toolkit/internal/jsonline"
	"github.com/fuzzyowl/toolkit/rational"
)

// mostValues is how many of a feature's values are written.
const mostValues = 500

// JSON appends the plot's members. Numbers are strings, as exact decimals or fractions.
// Of very many values it writes an even sample, from the least to the greatest.
func (p Plot) JSON(b *jsonline.Builder) {
	b.Key("kind").String(string(p.Kind))
	if p.Feature != "" {
		b.Key("feature").String(p.Feature)
	}
	b.Key("min").String(p.Min.String())
	b.Key("max").String(p.Max.String())
	b.Key("curves").Array(func() {
		for _, curve := range p.Curves {
			b.Object(func() { curve.json(b) })
		}
	})
	b.Key("value_count").Int(len(p.Values))
	b.Key("values").Array(func() {
		count := min(len(p.Values), mostValues)
		for i := range count {
			value := p.Values[i*(len(p.Values)-1)/max(count-1, 1)]
			b.Object(func() {
				b.Key("individual").String(value.Individual)
				b.Key("value").String(value.Number.String())
				b.Key("degrees").Array(func() {
					for _, curve := range p.Curves {
						b.String(curve.degree(value.Number).String())
					}
				})
			})
		}
	})
}

func (c Curve) json(b *jsonline.Builder) {
	b.Key("name").String(c.Name)
	b.Key("type").String(c.Type)
	numbers(b.Key("parameters"), c.Parameters...)
	if c.Modifier != "" {
		b.Key("modifier").String(c.Modifier)
	}
	if c.Base != "" {
		b.Key("base").String(c.Base)
	}
	b.Key("points").Array(func() {
		for _, point := range c.Points {
			numbers(b, point.X, point.Y)
		}
	})
}

func numbers(b *jsonline.Builder, all ...rational.Number) {
	b.Array(func() {
		for _, n := range all {
			b.String(n.String())
		}
	})
}
