package milp

import (
	"math"
	"strconv"
	"strings"
)

type text struct{ strings.Builder }

func (t *text) line(words ...string) {
	t.WriteString(strings.Join(words, " "))
	t.WriteByte('\n')
}

// comments writes the notes and the columns' meanings in ASCII, on lines short enough for any reader.
func (t *text) comments(mark string, p *Problem) {
	const width = 100
	write := func(note string) {
		quoted := strconv.QuoteToASCII(note)
		for note = quoted[1 : len(quoted)-1]; len(note) > width; note = "  " + note[width:] {
			t.line(mark, note[:width])
		}
		t.line(mark, note)
	}
	for _, note := range p.Notes {
		write(note)
	}
	for _, c := range p.Columns {
		if c.Meaning != "" {
			write(c.Name + " = " + c.Meaning)
		}
	}
}

func number(x float64) string {
	switch {
	case x == 0:
		return "0"
	case math.IsInf(x, 1):
		return "+inf"
	case math.IsInf(x, -1):
		return "-inf"
	}
	return strconv.FormatFloat(x, 'g', -1, 64)
}

func rowName(index int) string { return "r" + strconv.Itoa(index) }

// LP gives the problem in the LP format of CPLEX.
func (p *Problem) LP() []byte {
	const termsPerLine = 4
	var t text
	t.comments(`\`, p)
	if p.Maximize {
		t.line("Maximize")
	} else {
		t.line("Minimize")
	}
	t.line(" objective:", p.Columns[0].Name)
	t.line("Subject To")
	for index, row := range p.Rows {
		t.WriteString(" " + rowName(index) + ":")
		for i, term := range row.Terms {
			if i > 0 && i%termsPerLine == 0 {
				t.WriteString("\n ")
			}
			sign := " + "
			if term.Factor < 0 {
				sign = " - "
			}
			if t.WriteString(sign); math.Abs(term.Factor) != 1 {
				t.WriteString(number(math.Abs(term.Factor)) + " ")
			}
			t.WriteString(p.Columns[term.Column].Name)
		}
		if row.Equal {
			t.line(" =", number(row.Least))
		} else {
			t.line(" >=", number(row.Least))
		}
	}
	t.line("Bounds")
	var integers []string
	for _, c := range p.Columns {
		if math.IsInf(c.Lower, -1) && math.IsInf(c.Upper, 1) {
			t.line("", c.Name, "free")
		} else {
			t.line("", number(c.Lower), "<=", c.Name, "<=", number(c.Upper))
		}
		if c.Integer {
			integers = append(integers, c.Name)
		}
	}
	if len(integers) > 0 {
		t.line("Generals\n", strings.Join(integers, "\n "))
	}
	t.line("End")
	return []byte(t.String())
}

// MPS gives the problem in free MPS format. A maximum is asked for in an OBJSENSE section.
func (p *Problem) MPS() []byte {
	var t text
	t.comments("*", p)
	t.line("NAME fuzzyowl FREE")
	if p.Maximize {
		t.line("OBJSENSE\n    MAX")
	}
	t.line("ROWS\n N objective")
	entries := make([][]string, len(p.Columns))
	entries[0] = []string{"objective 1"}
	for index, row := range p.Rows {
		if row.Equal {
			t.line(" E", rowName(index))
		} else {
			t.line(" G", rowName(index))
		}
		for _, term := range row.Terms {
			entries[term.Column] = append(entries[term.Column], rowName(index)+" "+number(term.Factor))
		}
	}
	t.line("COLUMNS")
	for index, c := range p.Columns {
		if c.Integer {
			t.line(" MARKER 'MARKER' 'INTORG'")
		}
		if len(entries[index]) == 0 {
			t.line("", c.Name, "objective 0")
		}
		for _, entry := range entries[index] {
			t.line("", c.Name, entry)
		}
		if c.Integer {
			t.line(" MARKER 'MARKER' 'INTEND'")
		}
	}
	t.line("RHS")
	for index, row := range p.Rows {
		if row.Least != 0 {
			t.line(" RHS", rowName(index), number(row.Least))
		}
	}
	t.line("BOUNDS")
	for _, c := range p.Columns {
		t.bounds(c)
	}
	t.line("ENDATA")
	return []byte(t.String())
}

func (t *text) bounds(c Column) {
	noLower, noUpper := math.IsInf(c.Lower, -1), math.IsInf(c.Upper, 1)
	switch {
	case noLower && noUpper:
		t.line(" FR BOUND", c.Name)
	case noLower:
		t.line(" MI BOUND", c.Name)
	case c.Lower != 0:
		t.line(" LO BOUND", c.Name, number(c.Lower))
	}
	if !noUpper {
		t.line(" UP BOUND", c.Name, number(c.Upper))
	}
}
