package machine

import (
	"slices"

	"github.com/login-lang/loginc/lattice"
	"github.com/login-lang/loginc/runtime/symbol"
	"github.com/login-lang/loginc/runtime/term"
)

// derivedSorts returns the sorts whose definitions are sufficient.
func (e *Engine) derivedSorts() []lattice.Node {
	e.findDerived.Do(func() {
		for n := range lattice.Node(e.Symbols.Lattice().Len()) {
			if e.Symbols.Has(term.Sort(n), symbol.Derived) {
				e.derived = append(e.derived, n)
			}
		}
	})
	return e.derived
}

// classifier decides which derived sorts terms belong to, as frontend/sorts does for declared ones.
type classifier struct {
	*Machine
	// verdicts is false while a verdict is being reached, so that nothing is its own reason.
	verdicts map[membership]bool
}

type membership struct {
	term Term
	sort lattice.Node
}

// classify returns the lowest of the sorts that an open term belongs to.
func (m *Machine) classify(t Term) []lattice.Node {
	hierarchy, parents := m.Symbols.Lattice(), []lattice.Node{m.Shape(t).Sort().Index()}
	c := classifier{m, map[membership]bool{}}
	for _, derived := range m.engine.derivedSorts() {
		if !slices.ContainsFunc(parents, func(p lattice.Node) bool { return hierarchy.Subsumes(derived, p) }) && c.belongs(t, derived) {
			parents = append(slices.DeleteFunc(parents, func(p lattice.Node) bool { return hierarchy.Subsumes(p, derived) }), derived)
		}
	}
	return parents
}

func (c classifier) belongs(t Term, s lattice.Node) bool {
	if c.BelongsTo(c.Deref(t), term.Sort(s)) {
		return true
	}
	if !c.Symbols.Has(term.Sort(s), symbol.Derived) {
		return false
	}
	verdict, known := c.verdicts[membership{t, s}]
	if !known {
		c.verdicts[membership{t, s}] = false
		verdict = c.meetsDefinition(t, s)
		c.verdicts[membership{t, s}] = verdict
	}
	return verdict
}

func (c classifier) meetsDefinition(t Term, s lattice.Node) bool {
	if slices.ContainsFunc(c.Symbols.Lattice().Parents(s), func(parent lattice.Node) bool { return !c.belongs(t, parent) }) {
		return false
	}
	d := &c.engine.Image.Definitions
	if len(d.Start) == 0 {
		return true
	}
	// The variables stand for what the definition requires, and ties for the parts of t that they have met.
	root := c.NewVar()
	ties, vars := map[Term]Term{root: t}, []Term(nil)
	for n := d.Start[s]; n < d.Start[s+1]; n++ {
		constraint, required := d.At(n), c.NewVar()
		if n == constraint.First {
			vars = make([]Term, constraint.Vars)
			vars[0] = root
		}
		if c.match(&matching{code: constraint.Code, x: vars}, 0, required, 0) < 0 || !c.featureEntails(t, constraint.Label, required, ties) {
			return false
		}
	}
	return true
}

// featureEntails is entails for a feature of t. One that t lacks has the value that its sort gives.
func (c classifier) featureEntails(t, label, required Term, ties map[Term]Term) bool {
	if t = c.Deref(t); !t.IsOpen() {
		parts := c.Args(t)
		return label.IsInt() && label.Int() <= int64(len(parts)) && c.entails(parts[label.Int()-1], required, ties)
	}
	if slot := c.activeSlot(c.Shape(t).Layout(), label); slot >= 0 {
		return c.entails(c.Args(t)[slot], required, ties)
	}
	// A copy takes the feature, so that the term stays as it was given.
	copied, value := c.newOpen(c.Shape(t)), c.NewVar()
	copy(c.Args(copied), c.Args(t))
	return c.Unify(copied, c.NewRecord(label, value)) && c.entails(value, required, ties)
}

// entails reports whether t says at least what required does.
func (c classifier) entails(t, required Term, ties map[Term]Term) bool {
	t, required = c.Deref(t), c.Deref(required)
	if earlier, tied := ties[required]; tied {
		earlier = c.Deref(earlier)
		return earlier == t || !t.IsBindable() && c.Same(earlier, t)
	}
	if required.IsBindable() {
		ties[required] = t
	}
	if required.IsVar() {
		return true
	}
	if c.IsFolded(t) {
		return !slices.ContainsFunc(slices.Collect(c.Alternatives(t)), func(one Term) bool {
			return !c.entails(one, required, map[Term]Term{})
		})
	}
	switch {
	case c.IsFolded(required):
		return slices.ContainsFunc(slices.Collect(c.Alternatives(required)), func(one Term) bool { return c.entails(t, one, ties) })
	case required.IsAtom() || required.IsNumber():
		return c.Same(t, required)
	case !required.IsOpen():
		if t.IsBindable() || c.AsFunctor(t) != c.AsFunctor(required) {
			return false
		}
	case !c.hasSort(t, c.SortOf(required)):
		return false
	}
	for slot, part := range c.Args(required) {
		if !c.featureEntails(t, c.LabelOf(required, slot), part, ties) {
			return false
		}
	}
	return true
}

func (c classifier) hasSort(t Term, s term.Sort) bool {
	if c.BelongsTo(t, s) {
		return true
	}
	return (s.Kind() == term.Declared || s.Kind() == term.Set) &&
		slices.ContainsFunc(c.Symbols.Parts(s).Nodes, func(n lattice.Node) bool { return c.belongs(t, n) })
}
