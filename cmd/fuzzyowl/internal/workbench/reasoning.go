package workbench

import (
	"net/http"
	"strconv"
	"strings"
	"time"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/answers"
	"github.com/fuzzyowl/toolkit/internal/cite"
	"github.com/fuzzyowl/toolkit/internal/jsonline"
	"github.com/fuzzyowl/toolkit/internal/taxonomy"
	"github.com/fuzzyowl/toolkit/internal/valid"
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason"
)

func hierarchy(r *request, d *document) (reply, error) {
	if known := d.hierarchy.Load(); known != nil {
		return lines(*known), nil
	}
	found := taxonomy.New(d.reasoner.Classify(r.ctx, reason.ClassifyOptions{}))
	var text strings.Builder
	found.JSON(func(piece string) { text.WriteString(piece) }, d.in.KnowledgeBase.Logic.String(), d.dropped)
	if found.Status == reason.Exact {
		d.hierarchy.Store(new(text.String()))
	}
	return lines(text.String()), nil
}

// question parses one query. The function that it returns adds the warnings about it to a JSON object.
func (d *document) question(text string) (fuzzyowl.Question, func(*jsonline.Builder), error) {
	const file = "<query>"
	questions, list := d.in.Parser.Queries(fdl.Source{File: file, Text: text})
	if !list.HasErrors() && len(questions) != 1 {
		list.Fail(diag.Position{File: file, Line: 1, Column: 1}, "query-count", "expected one query, found "+strconv.Itoa(len(questions)))
	}
	addProblems := func(b *jsonline.Builder) {
		if len(list) > 0 {
			problemArray(b.Key("problems"), list, func(string) string { return text })
		}
	}
	if list.HasErrors() {
		return fuzzyowl.Question{}, nil, &refusal{status: http.StatusUnprocessableEntity, message: "the query is faulty", details: addProblems}
	}
	return questions[0], addProblems, nil
}

type askRequest struct {
	Query string `json:"query"`
	Model bool   `json:"model"`
	Top   int    `json:"top"`
	Min   string `json:"min"`
}

func (a askRequest) selection() (s reason.Selection, err error) {
	if s.Top = a.Top; a.Top < 0 {
		return s, refuse(http.StatusUnprocessableEntity, "top must be a whole number above 0")
	}
	if a.Min != "" {
		if s.Min, err = rational.Parse(a.Min); err != nil || valid.Unit("degree", s.Min) != nil {
			return s, refuse(http.StatusUnprocessableEntity, "min must be a degree from 0 to 1, such as 0.5 or 1/3")
		}
	}
	return s, nil
}

func ask(r *request, d *document) (reply, error) {
	asked, err := decode[askRequest](r)
	if err != nil {
		return reply{}, err
	}
	selection, err := asked.selection()
	if err != nil {
		return reply{}, err
	}
	question, addProblems, err := d.question(asked.Query)
	if err != nil {
		return reply{}, err
	}
	printer := answers.Printer{Model: asked.Model, Shows: d.in.KnowledgeBase.Shows, Dropped: d.dropped, Further: addProblems}
	printer.ShowLanguage(d.in.KnowledgeBase)
	reasoner := d.reasoner
	if printer.NeedsModels("json") {
		reasoner = d.modeller()
	}
	start := time.Now()
	answer, err := reasoner.AskBest(r.ctx, question.Query, selection)
	result := answers.Result{Question: question, Answer: answer, Elapsed: time.Since(start), Refusal: err}
	return reply{mediaType: jsonType, body: printer.Format("json", result)}, nil
}

type explainRequest struct {
	Query string `json:"query"`
	All   int    `json:"all"`
}

func explain(r *request, d *document) (reply, error) {
	asked, err := decode[explainRequest](r)
	if err != nil {
		return reply{}, err
	}
	question, _, err := d.question(asked.Query)
	if err != nil {
		return reply{}, err
	}
	start, most := time.Now(), max(1, asked.All)
	found, err := d.reasoner.Explain(r.ctx, question.Query, most)
	explained := answers.Explained{
		Result:         answers.Result{Question: question, Answer: found.Answer, Elapsed: time.Since(start), Refusal: err},
		Justifications: found.Justifications, Complete: found.Complete, Wanted: most,
	}
	return reply{mediaType: jsonType, body: explained.JSON(cite.New(d.in), d.in.KnowledgeBase, d.dropped)}, nil
}
