package toolkit_test

import (
	"context"
	"fmt"
	"log"
	"sync"

	"github.com/fuzzyowl/toolkit"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason"
)

func loadHotels() *toolkit.Ontology {
	hotels, err := toolkit.Load("examples/hotels.owl")
	if err != nil {
		log.Fatal(err)
	}
	return hotels
}

// One Ontology serves any number of goroutines.
func Example_goroutines() {
	hotels := loadHotels()
	names := []string{"grandPlaza", "lindenInn", "stationLodge"}
	degrees := make([]rational.Number, len(names))
	var group sync.WaitGroup
	for i, name := range names {
		group.Go(func() {
			answer, err := hotels.Ask(context.Background(), "(min-instance? "+name+" CentralHotel)")
			if err != nil {
				log.Fatal(err)
			}
			degrees[i] = answer.Lower
		})
	}
	group.Wait()
	fmt.Println(degrees)
	// Output: [1 0.8 1/3]
}

func ExampleOntology_AskBest() {
	const query = "(retrieve? (?hotel ?view) (price ?hotel Cheap) (overlooks ?hotel ?view))"
	answer, err := loadHotels().AskBest(context.Background(), query, reason.Selection{Top: 10})
	if err != nil {
		log.Fatal(err)
	}
	for _, match := range answer.Matches {
		fmt.Println(match.Names, match.Lower)
	}
	// Output: [lindenInn botanicGarden] 0.5
}

func ExampleOntology_Assume() {
	hotels := loadHotels()
	offer, err := hotels.Assume("(instance newInn (and Hotel (= price 70))) (related newInn botanicGarden overlooks)")
	if err != nil {
		log.Fatal(err)
	}
	answer, err := offer.Ask(context.Background(), "(min-instance? newInn Quiet)")
	fmt.Println(answer.Lower, err)

	// The ontology itself knows nothing of the offer.
	_, err = hotels.Ask(context.Background(), "(min-instance? newInn Quiet)")
	fmt.Println(err != nil)

	clash, err := hotels.Assume("(instance lindenInn Park)")
	if err != nil {
		log.Fatal(err)
	}
	answer, err = clash.Ask(context.Background(), "(sat?)")
	fmt.Println(answer.Status, err)
	// Output:
	// 0.9 <nil>
	// true
	// inconsistent <nil>
}

// A knowledge base needs no file.
func Example_builtInCode() {
	cheap := &fuzzyowl.FuzzyDatatype{
		Shape: fuzzyowl.LeftShoulder, Max: rational.Int(500), Parameters: []rational.Number{rational.Int(50), rational.Int(150)},
	}
	costs := func(name string, price int64) fuzzyowl.Axiom {
		value := fuzzyowl.Literal{Number: rational.Int(price)}
		return fuzzyowl.ConceptAssertion{Individual: name, Concept: fuzzyowl.Compare{Property: "price", Relation: fuzzyowl.Exactly, Operand: value}}
	}
	kb := &fuzzyowl.KnowledgeBase{Logic: fuzzyowl.Zadeh}
	kb.Add(
		fuzzyowl.FunctionalData{Property: "price"},
		fuzzyowl.Inclusion{Sub: fuzzyowl.DataSome{Property: "price", Range: cheap}, Super: fuzzyowl.Atom("Bargain")},
		costs("inn", 80),
	)
	reasoner, problems := reason.New(kb, reason.Options{})
	if err := problems.Err(); err != nil {
		log.Fatal(err)
	}
	scenario, err := reasoner.Assume(costs("motel", 60))
	if err != nil {
		log.Fatal(err)
	}
	answer, err := scenario.Ask(context.Background(), fuzzyowl.InstancesQuery{Concept: fuzzyowl.Atom("Bargain")})
	if err != nil {
		log.Fatal(err)
	}
	for _, instance := range answer.Instances {
		fmt.Println(instance.Name, instance.Lower)
	}
	// Output:
	// motel 0.9
	// inn 0.7
}
