package toolkit_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"strings"
	"time"

	"github.com/fuzzyowl/toolkit"
	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/reason"
)

func Example() {
	hotels, err := toolkit.Load("examples/hotels.owl")
	if err != nil {
		log.Fatal(err)
	}
	answer, err := hotels.Ask(context.Background(), "(min-instance? lindenInn CheapHotel)")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(answer.Status, answer.Lower)
	// Output: exact 0.7
}

func ExampleOntology_Ask() {
	hotels, err := toolkit.Load("examples/hotels.owl")
	if err != nil {
		log.Fatal(err)
	}
	ctx, cancel := context.WithTimeout(context.Background(), time.Minute)
	answer, err := hotels.Ask(ctx, "(all-instances? CentralHotel)")
	cancel()
	if err != nil || answer.Status != reason.Exact {
		log.Fatal(answer.Status, err)
	}
	for _, hotel := range answer.Instances {
		fmt.Println(hotel.Name, hotel.Lower)
	}
	// Output:
	// grandPlaza 1
	// lindenInn 0.8
	// stationLodge 1/3
}

func ExampleOptions_Load() {
	const text = "(instance a A 0.7) (instance a B 0.6) (min-instance? a (and A B))"
	for _, logic := range []fuzzyowl.Logic{fuzzyowl.Lukasiewicz, fuzzyowl.Zadeh} {
		ontology, err := toolkit.Options{Logic: &logic, Stdin: strings.NewReader(text)}.Load("-")
		if err != nil {
			log.Fatal(err)
		}
		for _, question := range ontology.KnowledgeBase.Queries {
			answer, err := ontology.Reasoner.Ask(context.Background(), question.Query)
			if err != nil {
				log.Fatal(err)
			}
			fmt.Println(logic, question.Text, answer.Lower)
		}
	}
	// Output:
	// lukasiewicz (min-instance? a (and A B)) 0.3
	// zadeh (min-instance? a (and A B)) 0.6
}

func ExampleOntology_Ask_faultyQuery() {
	hotels, err := toolkit.Load("examples/hotels.owl")
	if err != nil {
		log.Fatal(err)
	}
	_, err = hotels.Ask(context.Background(), "(min-instance? lindenInn CheapHotle)")
	if faults, located := errors.AsType[diag.List](err); located {
		fmt.Println(faults[0].Pos.Column, faults[0].Hint)
	}
	// Output: 26 did you mean CheapHotel?
}
