package machine

import (
	"iter"

	"github.com/login-lang/loginc/runtime/term"
)

// Alternatives yields the alternatives of a folded disjunction, dereferenced.
func (m *Machine) Alternatives(folded Term) iter.Seq[Term] {
	return func(yield func(Term) bool) {
		for list := m.Slot(folded, 1); list.IsList(); list = m.Tail(list) {
			if t := m.Deref(m.Arg(m.Head(list), 2)); t != folded && !yield(t) {
				return
			}
		}
	}
}

// meetFolded unifies a folded disjunction with a term that is not a variable.
// Unless that term says nothing new, the disjunction wakes: it becomes the
// term, and its alternatives are tried against it at the next safe point.
func (m *Machine) meetFolded(folded, other Term) bool {
	if other.IsOpen() && m.Shape(other).Slots() == 0 && m.BelongsTo(folded, m.Shape(other).Sort()) {
		m.forward(other, folded)
		return true
	}
	m.forward(folded, other)
	address, cells := m.allocate(frameCells + 2)
	cells[0] = Term(labelUnfold)<<32 | (frameCells+1)<<5 | term.KindFrame
	cells[1], cells[2], cells[3] = m.woken, m.Slot(folded, 1), other
	m.woken = address
	if m.due.Load() != 0 {
		m.due.Store(0)
	}
	return true
}

// wake puts the woken disjunctions, oldest first, ahead of going on at a label with these arguments.
func (m *Machine) wake(at Label, args []Term) Label {
	if at != m.Proceed() {
		m.need(len(args) + frameCells + 2)
		saved := m.PushFrame(labelRestore, len(args)+2)
		saved[0], saved[1] = term.Int(int64(at)), term.Nil
		if at == labelCall {
			saved[1] = m.callee.functor.Name()
		}
		copy(saved[2:], args)
	}
	for m.woken != 0 {
		link := m.cell(m.woken + cellSize)
		*link, m.frame, m.woken = m.frame, m.woken, *link
	}
	return labelUnfold
}

// restore goes on where wake broke off.
func (m *Machine) restore() Label {
	saved := m.resume()
	at, arity := Label(saved[0].Int()), copy(m.A[:], saved[2:])
	if at == labelCall {
		m.callee = m.engine.predicate(term.Functor(saved[1], arity), true)
	}
	return at
}

// unfold tries each of a list of alternatives against a term.
func (m *Machine) unfold(saved []Term) Label {
	alternatives, t := saved[0], saved[1]
	for mark, top := m.Mark(), m.top; alternatives.IsList(); {
		alternative := m.Head(alternatives)
		alternatives = m.Tail(alternatives)
		if m.Meet(m.Arg(alternative, 1)) && m.Unify(m.Arg(alternative, 2), t) {
			if alternatives.IsList() {
				rest := m.PushChoice(labelUnfoldNext, mark, 2)
				rest[0], rest[1] = alternatives, t
			}
			return m.Proceed()
		}
		m.rewind(mark, top)
	}
	return m.Backtrack()
}

// rewind takes back an attempt that pushed no choice point.
func (m *Machine) rewind(mark, top Term) {
	m.Undo(mark)
	m.top, m.woken = top, 0
}

// Tentatively runs an action and then takes back its bindings. Terms that it built are gone.
func (m *Machine) Tentatively(action func()) {
	woken := m.woken
	mark, top := m.Mark(), m.top
	action()
	m.rewind(mark, top)
	m.woken = woken
}
