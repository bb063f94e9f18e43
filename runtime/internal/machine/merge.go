package machine

import (
	"github.com/login-lang/loginc/runtime/pattern"
	"github.com/login-lang/loginc/runtime/symbol"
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
	var buffer placeBuffer
	p, places := m.plan(shapeA, shapeB, &buffer)
	merged := a
	switch {
	case p.shape == 0:
		return false
	case p.shape == shapeA && (shapeA != shapeB || a < b):
	case p.shape == shapeB:
		merged = b
	case p.constant:
		merged = m.NewSorted(p.shape.Sort())
	default:
		merged = m.newMerged(p.shape)
		m.scatter(merged, places[shapeA.Slots():][:shapeB.Slots()], b)
		m.scatter(merged, places[:shapeA.Slots()], a)
	}
	if merged != a {
		m.forward(a, merged)
	}
	if merged != b {
		m.forward(b, merged)
	}
	m.schedule(p, merged, merged)
	if merged == b {
		for i, at := range places[:shapeA.Slots()] {
			if x, y := m.slot(a, place(i)), m.slot(b, at); x != y && !m.unifyPart(x, y, depth+1) {
				return false
			}
		}
		return true
	}
	for i, at := range places[shapeA.Slots():][:shapeB.Slots()] {
		if x, y := m.slot(merged, at), m.slot(b, place(i)); x != y && !m.unifyPart(x, y, depth+1) {
			return false
		}
	}
	return true
}

func slotAddress(open Term, at place) Term {
	return open + Term(at)*cellSize + (2*cellSize - term.TagOpen)
}

func (m *Machine) slot(open Term, at place) Term { return *m.cell(slotAddress(open, at)) }

// newMerged returns an open term whose slots the caller fills.
func (m *Machine) newMerged(shape Term) Term {
	m.need(2 + shape.Slots())
	merged := m.top | term.TagOpen
	*m.cell(m.top), *m.cell(m.top + cellSize) = merged, shape
	m.top += Term(2+shape.Slots()) * cellSize
	return merged
}

// scatter copies an open term's slots to their places in another.
func (m *Machine) scatter(merged Term, places []place, from Term) {
	values := m.cells(slotAddress(from, 0), len(places))
	for i, at := range places {
		*m.cell(slotAddress(merged, at)) = values[i]
	}
}

// mergeInto unifies an open term with a constant or a closed compound, which is the result.
func (m *Machine) mergeInto(open, closed Term, depth int) bool {
	shape := m.Shape(open)
	if shape == term.FoldedShape {
		return m.meetFolded(open, closed)
	}
	if closed.IsAtom() || closed.IsNumber() {
		if !m.admits(shape, closed) {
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
		m.schedule(m.cachedPlan(shape, term.Shape(root, 0)), closed, open)
	}
	for slot, value := range m.Args(open) {
		if !m.unifyPart(value, args[m.Symbols.Feature(shape.Layout(), slot).Label.Int()-1], depth+1) {
			return false
		}
	}
	return true
}

// admits reports whether an open term of that shape unifies with an atom or a number.
func (m *Machine) admits(shape, constant Term) bool {
	return m.isBaseOf(shape, constant) || shape.Slots() == 0 && m.Symbols.Admits(shape.Sort(), m.Constant(constant))
}

// isBaseOf reports whether a word is a small integer or a text, and the shape is just that sort.
func (m *Machine) isBaseOf(shape, word Term) bool {
	return shape == m.baseShapes[word.Tag()] && word != term.Nil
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
	return shape.Sort() == root || m.Symbols.Subsumes(shape.Sort(), root)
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
		return m.view(t, shape)
	case t.IsAtom() || t.IsNumber():
		if m.admits(shape, t) {
			return t
		}
		return 0
	case t.IsStruct() && !m.mayClose(shape, m.Functor(t)):
		return 0
	case t.IsStruct() && shape.Layout().IsPositional() && !m.Symbols.Has(m.SortOf(t), symbol.Defined):
		return t - term.TagStruct - cellSize | term.TagOpen // a view whose slots are the arguments
	}
	node := m.newOpen(shape)
	if !m.Constrain(node) || !m.unifyAll(t, node) {
		return 0
	}
	return node
}

// view is open for a term that is already open.
func (m *Machine) view(t, shape Term) Term {
	var buffer placeBuffer
	own := m.Shape(t)
	p, places := m.plan(own, pattern.Open(shape), &buffer)
	merged := m.extend(t, p, places)
	if merged == 0 || shape.Slots() == 0 || shape.Slots() == m.Shape(merged).Slots() {
		return merged
	}
	places = places[own.Slots():][:shape.Slots()]
	address, cells := m.allocate(len(places))
	for i, at := range places {
		cells[i] = m.slot(merged, at)
	}
	return address - 2*cellSize | term.TagOpen // Slot reads only the slots, so a view needs no header
}

// extend carries out a plan whose second term has only fresh slots.
// It returns what the open term becomes, or 0 on failure.
func (m *Machine) extend(t Term, p *plan, places []place) Term {
	own := m.Shape(t)
	switch {
	case p.shape == 0:
		return 0
	case p.constant:
		constant := m.NewSorted(p.shape.Sort())
		m.forward(t, constant)
		return constant
	case p.shape == own:
		return t
	}
	merged := m.newMerged(p.shape)
	if p.shape.Slots() > own.Slots() {
		fillFresh(m.cells(slotAddress(merged, 0), p.shape.Slots()), slotAddress(merged, 0))
	}
	m.scatter(merged, places[:own.Slots()], t)
	m.forward(t, merged)
	if m.schedule(p, merged, merged); p.steps > 0 && !m.finish(true) {
		return 0
	}
	return merged
}
