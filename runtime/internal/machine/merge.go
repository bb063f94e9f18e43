package machine

import (
	"github.com/login-lang/loginc/runtime/pattern"
	"github.com/login-lang/loginc/runtime/term"
)

// bare is the shape of a term that says nothing.
const bare = Term(term.Top)<<36 | term.KindShape

// merge unifies two dereferenced terms, at least one of them open and neither a variable.
// Each open term is forwarded before its slots are unified, so cycles end.
func (m *Machine) merge(a, b Term, depth int) bool {
	switch {
	case depth > maxRecursion:
		m.deferred, m.unfinished = append(m.deferred, pair{a, b}), true
		return true
	case !b.IsOpen():
		return m.mergeInto(a, b, depth)
	case !a.IsOpen():
		return m.mergeInto(b, a, depth)
	}
	shapeA, shapeB := m.Shape(a), m.Shape(b)
	if shapeA == term.FoldedShape {
		return m.meetFolded(a, b)
	} else if shapeB == term.FoldedShape {
		return m.meetFolded(b, a)
	}
	p, sources := m.plan(shapeA, shapeB, depth)
	if p.shape == 0 {
		return false
	}
	if len(sources) == 0 && !p.constant && p.shape != shapeA && p.shape != shapeB {
		merged := m.newBare(p.shape)
		m.forward(a, merged)
		m.forward(b, merged)
		return true
	}
	slotsA, slotsB := m.cells(a-term.TagOpen+2*cellSize, shapeA.Slots()), m.cells(b-term.TagOpen+2*cellSize, shapeB.Slots())
	var merged Term
	switch {
	case p.shape == shapeA && (shapeA != shapeB || a < b):
		merged = a
	case p.shape == shapeB:
		merged = b
	case p.constant:
		merged = m.NewSorted(p.shape.Sort())
	default:
		address, cells := m.allocate(2 + len(sources))
		merged = address | term.TagOpen
		cells[0], cells[1] = merged, p.shape
		for i, from := range sources {
			if from.a >= 0 {
				cells[2+i] = slotsA[from.a]
			} else {
				cells[2+i] = slotsB[from.b]
			}
		}
	}
	if merged != a {
		m.forward(a, merged)
	}
	if merged != b {
		m.forward(b, merged)
	}
	m.schedule(p, merged)
	for _, from := range sources {
		if from.a|from.b >= 0 {
			if x, y := slotsA[from.a], slotsB[from.b]; x != y && !m.unifyPart(x, y, depth+1) {
				return false
			}
		}
	}
	return true
}

// mergeInto unifies an open term with a constant or a closed compound, which is the result.
func (m *Machine) mergeInto(open, closed Term, depth int) bool {
	shape := m.Shape(open)
	if shape == term.FoldedShape {
		return m.meetFolded(open, closed)
	}
	if closed.IsAtom() || closed.IsNumber() {
		if shape.Slots() > 0 || !m.Symbols.Admits(shape.Sort(), m.Constant(closed)) {
			return false
		}
		m.forward(open, closed)
		return true
	}
	if !m.mayClose(shape, m.AsFunctor(closed)) {
		return false
	}
	m.forward(open, closed)
	args := m.Args(closed)
	if root := m.SortOf(closed); root != shape.Sort() && root.Kind() == term.Declared {
		p, _ := m.plan(shape, term.Shape(root, 0), depth)
		m.scheduleFor(p, closed, m.Args(open))
	}
	for slot, value := range m.Args(open) {
		if !m.unifyPart(value, args[m.Symbols.Feature(shape.Layout(), slot).Label.Int()-1], depth+1) {
			return false
		}
	}
	return true
}

// mayClose reports whether an open term of that shape fits a closed compound.
// A closed term cannot change, so its root must already be of the open term's sort.
func (m *Machine) mayClose(shape, functor Term) bool {
	if shape == term.FoldedShape {
		return true
	}
	if size := shape.Slots(); size > 0 {
		if last := m.Symbols.Feature(shape.Layout(), size-1).Label; !last.IsInt() || last.Int() > int64(functor.Arity()) {
			return false
		}
	}
	root := m.Symbols.ListSort()
	if functor != term.Functor(term.Dot, 2) {
		root = m.Symbols.SortOf(functor.Name())
	}
	return m.Symbols.Subsumes(shape.Sort(), root)
}

// open unifies t with an open term of that shape whose slots are fresh, without
// building that term if it can. It returns 0 on failure, and otherwise a term
// from which Slot reads the shape's features.
func (m *Machine) open(t, shape Term) Term {
	t = m.Deref(t)
	switch {
	case t.IsOpen() && m.Shape(t) == shape && shape != term.FoldedShape:
		return t
	case t.IsOpen() && m.Shape(t) != term.FoldedShape:
		return m.extend(t, shape)
	case t.IsAtom() || t.IsNumber():
		if shape.Slots() == 0 && m.Symbols.Admits(shape.Sort(), m.Constant(t)) {
			return t
		}
		return 0
	}
	node := m.newOpen(shape)
	if !m.Constrain(node) || !m.unifyAll(t, node) {
		return 0
	}
	return node
}

// extend is open for a term that is already open.
func (m *Machine) extend(t, shape Term) Term {
	p, sources := m.plan(m.Shape(t), pattern.Open(shape), 0)
	if p.shape == 0 {
		return 0
	}
	merged := t
	switch {
	case p.constant:
		merged = m.NewSorted(p.shape.Sort())
		m.forward(t, merged)
		return merged
	case p.shape != m.Shape(t):
		old, _ := m.cellsOf(t)
		address, cells := m.allocate(2 + len(sources))
		merged = address | term.TagOpen
		cells[0], cells[1] = merged, p.shape
		for i, from := range sources {
			// Written so that Go picks without a branch, which would be unpredictable.
			value := address + Term(2+i)*cellSize
			if kept := *m.cell(old + Term(from.a)*cellSize); from.a >= 0 {
				value = kept
			}
			cells[2+i] = value
		}
		m.forward(t, merged)
		m.schedule(p, merged)
	}
	view := merged
	if size := shape.Slots(); size > 0 && size < len(sources) {
		// Slot reads only the slots, so the view needs no header.
		slots := m.Args(merged)
		address, cells := m.allocate(1 + size)
		for i, from := range sources {
			cells[1+from.b] = slots[i] // the first cell takes those that the shape lacks
		}
		view = address - cellSize | term.TagOpen
	}
	if len(m.tasks) > 0 && !m.finish(true) {
		return 0
	}
	return view
}
