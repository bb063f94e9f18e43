package tracer

import (
	"fmt"
	"slices"

	"github.com/login-lang/loginc/frontend/syntax"
	"github.com/login-lang/loginc/runtime/term"
)

// maxCompared bounds the pairs that one explanation takes apart, and with them its recursion.
const maxCompared = 2000

// clash is where and why two terms do not unify.
type clash struct {
	argument int
	path     []string
	text     string
	// sorted is set if a sort or a named feature is involved.
	sorted bool
	// defined is set once the text names the definition that is broken.
	defined bool
}

// comparison unifies two terms a feature at a time, to find the first that fails.
// The machine's unifier decides each step, so the two cannot disagree.
type comparison struct {
	Step
	path   []Term
	seen   map[[2]Term]bool
	budget int
}

func (c *comparison) obligations(list Term) *clash {
	m := c.m
	for list = m.Deref(list); list.IsList(); list = m.Deref(m.Tail(list)) {
		var found *clash
		if t := m.Deref(m.Head(list)); t.IsOpen() {
			found = c.definition(t, m.SortOf(t))
		} else if t.IsStruct() && m.Functor(t) == term.Functor(term.Unify, 2) {
			found = c.unify(m.Arg(t, 1), m.Arg(t, 2))
		}
		if found != nil {
			return found
		}
	}
	return nil
}

func (c *comparison) unify(a, b Term) *clash {
	m := c.m
	a, b = m.Deref(a), m.Deref(b)
	if c.budget--; a == b || c.seen[[2]Term{a, b}] {
		return nil
	}
	if a.IsVar() || b.IsVar() || c.budget < 0 {
		return c.whole(a, b)
	}
	if m.IsFolded(a) || m.IsFolded(b) {
		return c.folded(a, b)
	}
	if len(m.Args(a)) > 0 && len(m.Args(b)) > 0 && !c.fits(c.root(a), c.root(b)) {
		return c.clash(a, b)
	}
	c.seen[[2]Term{a, b}] = true
	defer delete(c.seen, [2]Term{a, b})
	for i, left := range m.Args(a) {
		for j, right := range m.Args(b) {
			if label := m.LabelOf(a, i); label == m.LabelOf(b, j) {
				if found := c.below(label, left, right); found != nil {
					return found
				}
			}
		}
	}
	if both, meet := m.Symbols.Meet(m.SortOf(a), m.SortOf(b)); meet && a.IsOpen() && b.IsOpen() {
		for _, t := range []Term{a, b} {
			if both == m.SortOf(t) {
				continue
			}
			if found := c.definition(t, both); found != nil {
				return found
			}
		}
	}
	return c.whole(a, b)
}

func (c *comparison) below(label, a, b Term) *clash {
	c.path = append(c.path, label)
	defer func() { c.path = c.path[:len(c.path)-1] }()
	return c.unify(a, b)
}

// root returns a term like the compound t that says nothing of its features.
func (c *comparison) root(t Term) Term {
	if t.IsOpen() {
		return c.m.NewSorted(c.m.SortOf(t))
	}
	return c.m.Fresh(c.m.AsFunctor(t))
}

func (c *comparison) fits(a, b Term) (ok bool) {
	c.m.Tentatively(func() { ok = c.m.Unify(a, b) })
	return ok
}

func (c *comparison) whole(a, b Term) *clash {
	mark := c.m.Mark()
	if c.m.Unify(a, b) {
		return nil
	}
	c.m.Undo(mark)
	return c.clash(a, b)
}

// definition holds an open term's features to what a sort says of them.
func (c *comparison) definition(t Term, s term.Sort) *clash {
	m := c.m
	for slot, value := range m.Args(t) {
		for _, n := range m.Constraints(s) {
			constraint, required := m.Constraint(n), m.NewVar()
			if constraint.Label != m.LabelOf(t, slot) || !m.MatchConstraint(constraint.Stored, m.NewSorted(s), required) {
				continue
			}
			if found := c.below(constraint.Label, value, required); found != nil {
				if !found.defined {
					found.text += ", which " + c.text(m.NewSorted(s), map[Term]string{}) + " requires"
				}
				found.sorted, found.defined = true, true
				return found
			}
		}
	}
	return nil
}

// folded finds a clash only if no alternative fits. It binds nothing.
func (c *comparison) folded(a, b Term) *clash {
	m, folded, other := c.m, a, b
	if !m.IsFolded(a) {
		folded, other = b, a
	}
	for _, alternative := range slices.Collect(m.Alternatives(folded)) {
		fits := false
		m.Tentatively(func() { fits = c.unify(alternative, other) == nil })
		if fits {
			return nil
		}
	}
	return c.clash(a, b)
}

func (c *comparison) clash(a, b Term) *clash {
	names := map[Term]string{}
	found := &clash{text: fmt.Sprintf("%s does not unify with %s", c.text(a, names), c.text(b, names))}
	for _, t := range []Term{a, b} {
		found.sorted = found.sorted || t.IsOpen() && c.m.SortOf(t).Kind() != term.Root
	}
	for _, label := range c.path {
		if found.sorted = found.sorted || label.IsAtom(); label.IsAtom() {
			found.path = append(found.path, syntax.QuoteAtom(c.m.Name(label)))
		} else {
			found.path = append(found.path, c.m.FormatNumber(label))
		}
	}
	return found
}
