package machine

import (
	"github.com/login-lang/loginc/runtime/term"
)

// This file is what generated code does with records. The terms are dereferenced.

// View is Open for code that reads the shape's features from the slots that a mask has bits for.
func (n *Native) View(t, shape Term, mask uint64) Term { return n.machine().View(t, shape, mask) }

// Narrow unifies t with a featureless sort.
func (n *Native) Narrow(t, shape Term) bool { return n.machine().Narrow(t, shape) }

// Within is subsort/2 for the sort of a shape.
func (n *Native) Within(t, shape Term) bool {
	if t.IsOpen() && (n.Shape(t)|shape).Sort().Kind() == term.Declared {
		return n.machine().Symbols.Lattice().Subsumes(shape.Sort().Index(), n.Shape(t).Sort().Index())
	}
	return n.machine().BelongsTo(t, shape.Sort())
}

// IsSubsort is the common case of subsort/2, for terms of declared sorts. It returns true, None, or 0 for any other case.
func (n *Native) IsSubsort(below, above Term) Term {
	switch {
	case !below.IsOpen() || !above.IsOpen() || (n.Shape(below)|n.Shape(above)).Sort().Kind() != term.Declared:
		return 0
	case n.machine().Symbols.Lattice().Subsumes(n.Shape(above).Sort().Index(), n.Shape(below).Sort().Index()):
		return term.True
	}
	return None
}

// IsOf is matches/2 for the sort of a shape.
func (n *Native) IsOf(t, shape Term) bool { return n.machine().IsOf(t, shape.Sort()) }

// IsValue reports whether t is what a variable under a label asks for.
func (n *Native) IsValue(t Term) bool { return !t.IsBindable() || n.machine().IsValue(t) }

// SortNames is the common case of sort_name/2, on a dereferenced term. It returns
// the name of an open term's sort, a list of them for a set, and otherwise 0.
func (n *Native) SortNames(t Term) Term {
	if !t.IsOpen() {
		return 0
	}
	m, s := n.machine(), n.Shape(t).Sort()
	if s.Kind() != term.Set {
		return m.Symbols.SortName(s)
	}
	names := m.NamesOfSet(s)
	address, cells := m.Allocate(2 * len(names))
	for i := range names {
		if !names[i].Word.IsImmediate() {
			m.Free = address
			return 0
		}
		cells[2*i], cells[2*i+1] = names[i].Word, address+Term(2*i+2)*cellSize|term.TagList
	}
	cells[len(cells)-1] = term.Nil
	return address | term.TagList
}

// Features is View for matching, with a shape of the top sort. It returns 0 if t lacks one of the features.
func (n *Native) Features(t, shape Term, mask uint64) Term {
	return n.machine().Features(t, shape, mask)
}
