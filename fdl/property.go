package fdl

import (
	"fmt"
	"slices"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/rational"
)

// property is what is known of a name that is a role or a data property. The language
// spells many axioms alike for both, so only its other uses tell which it is.
type property struct {
	name string
	role fuzzyowl.Role
	// objectUse and dataUse are places that only one of the two kinds can stand in.
	objectUse, dataUse place
	// assumed is set once a form has been read on the assumption that this is a role.
	assumed bool

	// declared says that a form introduces it as a data property; feature, that it is stated to be functional.
	declared, feature bool
	ranges            []fuzzyowl.DataRange

	// These are the first typed range, comparison, use in a feature expression and crisp-role statement.
	typed, compared, inExpression, crisp place
	// datatypes are applied to it, one for each pair of bounds; least and greatest are its extreme values.
	datatypes       []*fuzzyowl.FuzzyDatatype
	least, greatest placedNumber
}

type placedNumber struct {
	place
	value rational.Number
}

// link is a form whose properties are all of one kind.
type link struct {
	form    place
	members []*property
}

func (p *parser) propertyNamed(name string) *property {
	if p.lastProperty != nil && p.lastProperty.name == name {
		return p.lastProperty
	}
	known := p.properties[name]
	if known == nil {
		known = &property{name: name, role: fuzzyowl.RoleName(name)}
		p.properties[name] = known
		p.propertyList = append(p.propertyList, known)
	}
	p.lastProperty = known
	return known
}

func (at *place) setOnce(to place) {
	if !at.known() {
		*at = to
	}
}

// reference is a role or data property as written, before its kind is settled.
type reference struct {
	token
	// Either name is set, or built, which is a role that has no name.
	name  string
	built fuzzyowl.Role
}

func (p *parser) reference() reference {
	ref := reference{token: p.token}
	switch {
	case p.isName():
		ref.name = p.name("a role")
	case p.text == string(fuzzyowl.TopData) || p.text == string(fuzzyowl.BottomData):
		ref.name = p.take().text
	case p.accept("*top-role*"):
		ref.built = fuzzyowl.TopRole{}
	case p.accept("*bottom-role*"):
		ref.built = fuzzyowl.BottomRole{}
	case p.kind == opening:
		p.open()
		if p.accept("inv") {
			ref.built = fuzzyowl.InverseRole{Role: p.role()}
		} else {
			ref.built = fuzzyowl.ModifiedRole{Modifier: p.modifier(), Role: p.role()}
		}
		p.close()
	default:
		p.expected("a role")
	}
	return ref
}

func (p *parser) role() fuzzyowl.Role { return p.asRole(p.reference()) }

func (p *parser) dataProperty() fuzzyowl.DataProperty {
	return fuzzyowl.DataProperty(p.asData(p.reference()).name)
}

// asRole settles that ref is a role.
func (p *parser) asRole(ref reference) fuzzyowl.Role {
	if ref.built != nil {
		return ref.built
	}
	if ref.kind == starred {
		p.fail(ref.token, codeRoleKind, ref.text+" is a data property, but a role must stand here", "")
	}
	if p.asking {
		ref.name = p.mention(fuzzyowl.RoleEntity, ref.name, ref.token)
	}
	known := p.propertyNamed(ref.name)
	known.objectUse.setOnce(p.placeOf(ref.token))
	return known.role
}

// asData settles that ref is a data property.
func (p *parser) asData(ref reference) *property {
	if ref.built != nil {
		p.fail(ref.token, codeRoleKind, "a data property must stand here, and it cannot be inverted, modified or a top or bottom role", "")
	}
	if p.asking && ref.kind != starred {
		ref.name = p.mention(fuzzyowl.DataPropertyEntity, ref.name, ref.token)
	}
	known := p.propertyNamed(ref.name)
	known.dataUse.setOnce(p.placeOf(ref.token))
	if p.loaded != nil && known.ranges == nil {
		known.ranges = slices.Clip(p.loaded.rangesOf(known.name))
	}
	return known
}

// holdsData reports whether ref, in a place that suits both kinds, is known to be a data property.
func (p *parser) holdsData(ref reference) bool {
	switch {
	case ref.built != nil:
		return false
	case ref.kind == starred:
		return true
	case p.loaded != nil && p.loaded.holdsData(ref.name):
		return true
	case p.loaded != nil && !p.concluding:
		return false
	}
	return p.propertyNamed(ref.name).dataUse.known()
}

// assumeRole reads ref as a role until another form shows otherwise.
func (p *parser) assumeRole(ref reference) fuzzyowl.Role {
	if ref.built != nil {
		return ref.built
	}
	if p.asking {
		ref.name = p.mention(fuzzyowl.RoleEntity, ref.name, ref.token)
	}
	known := p.propertyNamed(ref.name)
	known.assumed = true
	return known.role
}

// alike gives references that must be of one kind as roles, or else as data properties.
func (p *parser) alike(refs ...reference) (roles []fuzzyowl.Role, data []fuzzyowl.DataProperty) {
	holdData := slices.ContainsFunc(refs, p.holdsData)
	builtRole := slices.ContainsFunc(refs, func(ref reference) bool { return ref.built != nil })
	group := link{form: p.form}
	for _, ref := range refs {
		switch {
		case builtRole:
			roles = append(roles, p.asRole(ref))
		case holdData:
			data = append(data, fuzzyowl.DataProperty(p.asData(ref).name))
		default:
			roles = append(roles, p.assumeRole(ref))
			group.members = append(group.members, p.propertyNamed(ref.name))
		}
	}
	if group.members != nil {
		p.linked = append(p.linked, group)
	}
	return roles, data
}

// lateDataProperties returns all data properties, with a place that shows it, if one was assumed to be a role.
func (p *parser) lateDataProperties() []*property {
	if !slices.ContainsFunc(p.propertyList, func(known *property) bool { return known.assumed && known.dataUse.known() }) {
		return nil
	}
	groups := map[*property][]link{}
	for _, group := range p.linked {
		for _, member := range group.members {
			groups[member] = append(groups[member], group)
		}
	}
	data := slices.DeleteFunc(slices.Clone(p.propertyList), func(known *property) bool { return !known.dataUse.known() })
	for i := 0; i < len(data); i++ {
		for _, group := range groups[data[i]] {
			for _, member := range group.members {
				if !member.dataUse.known() {
					member.dataUse, data = group.form, append(data, member)
				}
			}
		}
	}
	return data
}

// propertyStatement reads the rest of a form about roles or data properties.
func (p *parser) propertyStatement(head token) bool {
	switch head.text {
	case "domain":
		if ref := p.reference(); p.holdsData(ref) {
			p.addLast(fuzzyowl.DataDomain{Property: fuzzyowl.DataProperty(p.asData(ref).name), Concept: p.concept()})
		} else {
			p.addLast(fuzzyowl.Domain{Role: p.assumeRole(ref), Concept: p.concept()})
		}
	case "range", "data-property", "define-concrete-feature":
		p.rangeStatement(head)
	case "implies-role":
		p.addLast(p.roleInclusion())
	case "inverse":
		p.addLast(fuzzyowl.InverseRoles{First: p.role(), Second: p.role()})
	case "disjoint-roles":
		if roles, data := p.alike(listOf(p, 1, p.reference)...); data != nil {
			p.addLast(fuzzyowl.DisjointData{Properties: data})
		} else {
			p.addLast(fuzzyowl.DisjointRoles{Roles: roles})
		}
	case "modified-data":
		p.addLast(fuzzyowl.ModifiedData{Property: p.dataProperty(), Modifier: p.modifier(), Base: p.dataProperty()})
	default:
		trait, found := lookUp[fuzzyowl.Trait](traitWords, head.text)
		if found {
			p.trait(trait)
		}
		return found
	}
	return true
}

func (p *parser) roleInclusion() fuzzyowl.Axiom {
	if p.kind == opening && p.peek().text == "chain" {
		p.open()
		p.next()
		chain := listOf(p, 1, p.role)
		p.close()
		return fuzzyowl.RoleInclusion{Chain: chain, Super: p.role(), Degree: p.degree()}
	}
	roles, data := p.alike(p.reference(), p.reference())
	if data != nil {
		return fuzzyowl.DataInclusion{Sub: data[0], Super: data[1], Degree: p.degree()}
	}
	return fuzzyowl.RoleInclusion{Chain: roles[:1:1], Super: roles[1], Degree: p.degree()}
}

func (p *parser) trait(trait fuzzyowl.Trait) {
	refs := []reference{p.reference()}
	if trait == fuzzyowl.Crisp {
		refs = append(refs, listOf(p, 0, p.reference)...)
	}
	for _, ref := range refs {
		switch {
		case trait != fuzzyowl.Functional && trait != fuzzyowl.Crisp:
			p.addLast(fuzzyowl.RoleTrait{Trait: trait, Role: p.asRole(ref)})
		case !p.holdsData(ref):
			p.addLast(fuzzyowl.RoleTrait{Trait: trait, Role: p.assumeRole(ref)})
		case trait == fuzzyowl.Crisp:
			p.asData(ref).crisp.setOnce(p.form)
		default:
			known := p.asData(ref)
			p.addLast(fuzzyowl.FunctionalData{Property: fuzzyowl.DataProperty(known.name)})
			known.feature = true
		}
	}
}

func (p *parser) rangeStatement(head token) {
	ref := p.reference()
	if head.text == "define-concrete-feature" {
		p.warn(head, codeObsolete, "define-concrete-feature is obsolete", "write range instead")
	}
	switch {
	case head.text == "data-property" && p.kind == closing:
		p.asData(ref)
	case head.text != "range" || p.startsType(ref):
		known := p.asData(ref)
		values, classic := p.propertyType()
		p.addLast(fuzzyowl.DataPropertyRange{Property: fuzzyowl.DataProperty(known.name), Range: values})
		if classic && head.text != "data-property" {
			known.typed.setOnce(p.form)
		}
	case p.text == "*top*" || p.text == "*bottom*" || p.text == "string" || p.text == "boolean":
		p.addLast(fuzzyowl.Range{Role: p.assumeRole(ref), Concept: p.concept()})
	default:
		p.addLast(fuzzyowl.Range{Role: p.asRole(ref), Concept: p.concept()})
	}
}

// startsType reports whether the range of ref is one of data values.
func (p *parser) startsType(ref reference) bool {
	switch p.text {
	case "integer", "real":
		return p.peek().isNumber()
	case "string", "boolean", "*top*", "*bottom*":
		return p.holdsData(ref)
	}
	return p.startsDataRange(p.lexer)
}

// propertyType reads a data range, and reports whether it is one of fuzzyDL's four types.
func (p *parser) propertyType() (values fuzzyowl.DataRange, classic bool) {
	index := slices.Index(typeWords, p.text)
	if index < 0 && p.kind == word && p.definitionOf(dataSpace, p.token) == nil {
		if index = slices.Index(typeWords, "*"+p.text+"*"); index >= 0 {
			p.warn(p.token, codeObsolete, "a type without stars is obsolete", "write "+typeWords[index])
		}
	}
	if index < 0 {
		return p.dataRange(), false
	}
	p.next()
	base := classicTypes[index]
	if p.kind == closing || base == fuzzyowl.String || base == fuzzyowl.Boolean {
		return base, true
	}
	least, greatest := p.bounds()
	return fuzzyowl.Restriction{Base: base, Facets: []fuzzyowl.Facet{
		{Kind: fuzzyowl.MinInclusive, Value: fuzzyowl.Literal{Number: least}},
		{Kind: fuzzyowl.MaxInclusive, Value: fuzzyowl.Literal{Number: greatest}},
	}}, true
}

func (p *parser) bounds() (least, greatest rational.Number) {
	at := p.token
	least, greatest = p.number(), p.number()
	if least.Cmp(greatest) > 0 {
		p.check(at, codeParameters, fmt.Errorf("the lower bound %v is above the upper bound %v", least, greatest))
	}
	return least, greatest
}

// surveyType notes what a form says of a property's type. Its faults are left for the reading proper.
func (p *parser) surveyType(form place) {
	p.src = form.src
	p.seek(form.at)
	p.next()
	keyword := p.take().text
	if keyword == "declare" {
		p.next()
	}
	if !p.isName() {
		return
	}
	ref := reference{token: p.token, name: p.content()}
	if p.next(); keyword == "range" && !p.startsType(ref) {
		return
	}
	known := p.asData(ref)
	if known.declared = true; keyword == "declare" || p.kind == closing {
		return
	}
	reported := len(p.diags)
	p.attempt(func() {
		values, _ := p.propertyType()
		known.ranges = append(known.ranges, values)
	})
	p.diags = p.diags[:reported]
}

// checkProperties makes the features that no form calls functional, and reports what only the whole text shows.
func (p *parser) checkProperties() {
	for _, known := range p.propertyList {
		if !known.dataUse.known() {
			continue
		}
		if known.objectUse.known() {
			p.report(known.objectUse, diag.Error, codeRoleKind,
				known.name+" relates individuals here, but holds data values at "+known.dataUse.position().String(),
				"use two names, or check that the datatype after it is defined")
		}
		p.form, p.faulty = known.typed, false
		switch {
		case !known.compared.known() || known.declared || known.feature || known.name == string(fuzzyowl.TopData) || known.name == string(fuzzyowl.BottomData):
		case known.inExpression.known() && p.variables[known.name] != nil:
			p.report(known.inExpression, diag.Error, codeExpression, known.name+" is a variable, but stands in an expression over features",
				"compare with one variable, and tie that to the others in (constraints ...)")
		default:
			p.form = known.compared
			p.report(known.compared, diag.Warning, codeFeature, known.name+" is not declared, and is taken to have at most one value",
				"state (functional "+spell(known.name)+") or (data-property "+spell(known.name)+")")
		}
		switch {
		case known.feature:
		case p.form.known():
			p.add(fuzzyowl.FunctionalData{Property: fuzzyowl.DataProperty(known.name)})
		case known.crisp.known():
			p.diags.Drop(known.crisp.position(), codeIgnored, "crisp-role is ignored for "+known.name+", a data property that is not functional")
		}
		p.checkDatatypeBounds(known)
	}
}

func (p *parser) checkDatatypeBounds(known *property) {
	if !known.least.known() {
		return
	}
	for _, d := range known.datatypes {
		outside := known.least
		if outside.value.Cmp(d.Min) >= 0 {
			outside = known.greatest
		}
		if outside.value.Cmp(d.Min) < 0 || outside.value.Cmp(d.Max) > 0 {
			name := d.Name
			if name == "" {
				name = "a datatype"
			}
			p.report(outside.place, diag.Warning, codeDomain,
				fmt.Sprintf("the value %v of %s is outside [%v, %v], the bounds of %s, whose formula is continued there", outside.value, known.name, d.Min, d.Max, name),
				"widen the bounds, since fuzzyDL confines values to them")
		}
	}
}
