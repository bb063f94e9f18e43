package machine

import "github.com/login-lang/loginc/runtime/term"

// Copy returns a copy of t with fresh variables and fresh open terms.
func (m *Machine) Copy(t Term) Term {
	start, mark := m.top, m.Mark()
	copied := m.copyTree(t)
	if m.Undo(mark); copied != 0 {
		return copied
	}
	m.top = start
	stored := m.storeInto(m.scratch[:0], t)
	m.scratch = stored.Code
	return m.Load(stored)
}

// copyTree copies breadth first, with the new cells as its queue. It binds each
// variable and open term to its copy, for the caller to undo. It returns 0 for a
// term larger than the heap, which must be shared or cyclic, or than the room left.
func (m *Machine) copyTree(root Term) Term {
	start, cells := m.allocate(1)
	cells[0] = root
	limit := min(2*start+cellSize, m.ceiling)
	for at := start; at < m.top; at += cellSize {
		t := m.Deref(*m.cell(at))
		from, count := t&^term.TagMask, 2
		switch {
		case !isPointer(t) || t.IsBox() || from >= start || from < m.floor:
			*m.cell(at) = t
			continue
		case t.IsVar():
			*m.cell(at) = at
			m.Bind(t, at)
			continue
		case t.IsStruct():
			count = 1 + m.Functor(t).Arity()
		case t.IsOpen():
			count = 2 + m.Shape(t).Slots()
		}
		if m.top+Term(count)*cellSize > limit {
			return 0
		}
		m.need(count)
		copied := m.top | t.Tag()
		copyFew(m.Alloc(count), m.cells(from, count))
		if *m.cell(at) = copied; t.IsOpen() {
			*m.cell(copied - term.TagOpen) = copied
			m.forward(t, copied)
		}
	}
	return *m.cell(start)
}
