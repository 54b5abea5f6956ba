package bench

import (
	"math/rand/v2"
	"strconv"

	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/rational"
)

const hotelTerminology = `
(functional price) (range price *integer* 0 1000)
(functional rating) (range rating *integer* 0 100)
(functional locatedIn) (domain locatedIn Place) (range locatedIn City)
(domain near Place) (range near Sight)
(implies Hotel Lodging) (implies Hostel Hotel) (implies Resort Hotel) (implies Inn Hotel) (implies Lodging Place)
(implies Museum Sight) (implies Beach Sight) (implies Park Sight) (implies Sight Place)
(disjoint Lodging Sight City)
(implies Resort (some offers Pool))
(define-concept CheapHotel (and Hotel (some price Cheap)))
(define-concept BeachHotel (and Hotel (some near Beach)))
(define-concept Pleasant (g-and Quiet Clean))
(define-concept GoodChoice (and Hotel (some price Cheap) (some rating High) (some near Popular)))
`

const (
	gradedHotelTerms = `
(define-fuzzy-concept Cheap left-shoulder(0, 1000, 60, 200))
(define-fuzzy-concept High right-shoulder(0, 100, 50, 95))
(implies Resort Comfortable 0.9) (implies Famous Popular 0.8)`
	crispHotelTerms = `
(define-data-range Cheap (facets xsd:integer (<= 130)))
(define-data-range High (facets xsd:integer (>= 73)))
(implies Resort Comfortable) (implies Famous Popular)`
)

// Hotels generates a travel guide with about ten assertions for each individual. Of a hundred individuals one is
// a city, 19 are sights and 80 are hotels, each near three sights of its own city or the next, so that all are
// connected. One seed gives the same guide under every logic; under classical logic the degrees are left out.
func Hotels(individuals int, logic fuzzyowl.Logic, seed uint64) *fuzzyowl.KnowledgeBase {
	terms := gradedHotelTerms
	if logic == fuzzyowl.Classical {
		terms = crispHotelTerms
	}
	kb, _ := fdl.Parse("hotels", "(define-fuzzy-logic "+logic.String()+")"+terms+hotelTerminology)
	kb.NoUniqueNames = true // OWL would need one axiom on all individuals, and no answer depends on it
	g := guide{kb, newRandom(seed, individualStream)}
	cities := citiesFor(individuals)
	for city := range cities {
		g.Add(fuzzyowl.ConceptAssertion{Individual: "city" + strconv.Itoa(city), Concept: fuzzyowl.Atom("City")})
		g.describe("city"+strconv.Itoa(city), "Safe", "Lively")
		for i := range sightsInCity {
			name := g.place("sight", city*sightsInCity+i, city, "Museum", "Beach", "Park")
			g.describe(name, "Famous", "Popular", "Quiet", "Clean")
		}
		for i := range hotelsInCity {
			g.hotel(g.place("hotel", city*hotelsInCity+i, city, "Hotel", "Hostel", "Resort", "Inn"), city, cities)
		}
	}
	return kb
}

const sightsInCity, hotelsInCity = 19, 80

func citiesFor(individuals int) int { return max(1, individuals/(1+sightsInCity+hotelsInCity)) }

type guide struct {
	*fuzzyowl.KnowledgeBase
	random *rand.Rand
}

func (g guide) degree() *fuzzyowl.Degree {
	degree := fuzzyowl.DegreeOf(rational.New(1+g.random.Int64N(100), 100))
	if g.Logic == fuzzyowl.Classical {
		return nil
	}
	return degree
}

func (g guide) describe(name string, qualities ...fuzzyowl.Atom) {
	for _, quality := range qualities {
		g.Add(fuzzyowl.ConceptAssertion{Individual: name, Concept: quality, Degree: g.degree()})
	}
}

func (g guide) place(stem string, number, city int, kinds ...fuzzyowl.Atom) (name string) {
	name = stem + strconv.Itoa(number)
	g.Add(
		fuzzyowl.ConceptAssertion{Individual: name, Concept: kinds[g.random.IntN(len(kinds))]},
		fuzzyowl.RoleAssertion{Subject: name, Object: "city" + strconv.Itoa(city), Role: fuzzyowl.RoleName("locatedIn")},
	)
	return name
}

func (g guide) hotel(name string, city, cities int) {
	g.describe(name, "Quiet", "Clean", "Comfortable", "Friendly")
	feature := func(property fuzzyowl.DataProperty, value int64) {
		has := fuzzyowl.Compare{Property: property, Relation: fuzzyowl.Exactly, Operand: fuzzyowl.Literal{Number: rational.Int(value)}}
		g.Add(fuzzyowl.ConceptAssertion{Individual: name, Concept: has})
	}
	feature("price", 30+g.random.Int64N(370))
	feature("rating", g.random.Int64N(101))
	for _, town := range [...]int{city, city, (city + 1) % cities} {
		sight := "sight" + strconv.Itoa(town*sightsInCity+g.random.IntN(sightsInCity))
		g.Add(fuzzyowl.RoleAssertion{Subject: name, Object: sight, Role: fuzzyowl.RoleName("near"), Degree: g.degree()})
	}
}
