package unify

import (
	"slices"

	"github.com/login-lang/loginc/lattice"
	"github.com/login-lang/loginc/runtime/symbol"
	"github.com/login-lang/loginc/runtime/term"
)

// classify returns the lowest of the sorts that an open term belongs to, as frontend/sorts does for declared ones.
func (u *Unifier) classify(t Term) []lattice.Node {
	hierarchy, parents := u.Symbols.Lattice(), []lattice.Node{u.Shape(t).Sort().Index()}
	c := matcher{u: u}
	u.Tentatively(func() {
		for _, derived := range u.Symbols.DerivedSorts() {
			if !slices.ContainsFunc(parents, func(p lattice.Node) bool { return hierarchy.Subsumes(derived, p) }) && c.belongs(t, derived) {
				parents = append(slices.DeleteFunc(parents, func(p lattice.Node) bool { return hierarchy.Subsumes(p, derived) }), derived)
			}
		}
	})
	return parents
}

// IsOf reports whether a dereferenced term is of a sort, by descent or by meeting a derived sort's definition.
func (u *Unifier) IsOf(t Term, s term.Sort) bool { return (&matcher{u: u}).isOf(t, s) }

func (c *matcher) isOf(t Term, s term.Sort) bool {
	if c.u.BelongsTo(t, s) {
		return !t.IsOpen() || len(c.u.Args(t)) == 0 || c.u.IsFolded(t) || !c.u.Symbols.IsScalar(s) || c.u.SortOf(t) == s
	}
	return slices.ContainsFunc(c.u.derivedParts(s), func(n lattice.Node) bool { return c.belongs(t, n) })
}

// derivedParts returns the derived sorts among the parts of a sort.
func (u *Unifier) derivedParts(s term.Sort) []lattice.Node {
	if s.Kind() != term.Set && !u.Symbols.Has(s, symbol.Derived) {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(u.Symbols.Parts(s).Nodes), func(n lattice.Node) bool { return !u.Symbols.Has(term.Sort(n), symbol.Derived) })
}

func (c *matcher) belongs(t Term, s lattice.Node) bool {
	if t = c.u.Deref(t); c.u.BelongsTo(t, term.Sort(s)) {
		return true
	}
	if !c.u.Symbols.Has(term.Sort(s), symbol.Derived) {
		return false
	}
	// A term moves when it takes a feature from its definition.
	for _, known := range c.verdicts[s] {
		if c.u.Deref(known.term) == t {
			return known.meets
		}
	}
	if c.verdicts == nil {
		c.verdicts = map[lattice.Node][]verdict{}
	}
	at := len(c.verdicts[s])
	c.verdicts[s] = append(c.verdicts[s], verdict{term: t})
	meets := c.meetsDefinition(t, s)
	c.verdicts[s][at].meets = meets
	return meets
}

func (c *matcher) meetsDefinition(t Term, s lattice.Node) bool {
	if slices.ContainsFunc(c.u.Symbols.Lattice().Parents(s), func(parent lattice.Node) bool { return !c.belongs(t, parent) }) {
		return false
	}
	d := &c.u.Image.Definitions
	if len(d.Start) == 0 {
		return true
	}
	inner, root := matcher{u: c.u, mode: defining, verdicts: c.verdicts, depth: c.depth}, c.u.NewVar()
	inner.tie(root, t)
	var vars []Term
	var todo []question
	for n := d.Start[s]; n < d.Start[s+1]; n++ {
		constraint, required := d.At(n), c.u.NewVar()
		if n == constraint.First {
			vars = make([]Term, constraint.Vars)
			vars[0] = root
		}
		if c.u.MatchAt(&Matching{Code: constraint.Code, Vars: vars}, 0, required, 0) < 0 {
			return false
		}
		todo = append(todo, question{term: t, pattern: c.u.NewRecord(constraint.Label, required)})
	}
	return inner.solve(todo)
}
