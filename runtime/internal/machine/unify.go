package machine

import (
	"slices"

	"github.com/login-lang/loginc/runtime/term"
)

// maxRecursion bounds how deeply unification and matching recurse on Go's
// stack. What lies deeper is put off until they return.
const maxRecursion = 2000

type pair struct{ a, b Term }

// unifier is the state of one unification.
type unifier struct {
	// steps counts the closed compounds entered. Only sharing or a cycle lets
	// it pass the size of the heap, and only then are pairs remembered.
	steps    Term
	seen     map[pair]bool
	deferred []pair
	tasks    []task // constraints of definitions that have yet to be applied
	settling bool
	taskVars []Term
}

// Unify unifies two terms. On failure some bindings may remain, until backtracking or Undo.
func (m *Machine) Unify(a, b Term) bool { return a == b || m.unifyAll(a, b) }

func (m *Machine) unifyAll(a, b Term) bool {
	a, b = m.Deref(a), m.Deref(b)
	switch {
	case a == b:
	case a.IsVar() && (!b.IsVar() || b < a):
		m.Bind(a, b)
	case b.IsVar():
		m.Bind(b, a)
	case a.IsImmediate() && b.IsImmediate():
		return false
	default:
		m.steps = 0
		return m.finish(m.unify(a, b, 0))
	}
	return true
}

// finish completes a unification that has gone as far as ok says.
func (m *Machine) finish(ok bool) bool {
	if len(m.deferred)|len(m.tasks) == 0 && m.seen == nil {
		return ok
	}
	for ok && len(m.deferred) > 0 {
		p := m.deferred[len(m.deferred)-1]
		m.deferred = m.deferred[:len(m.deferred)-1]
		ok = m.unify(p.a, p.b, 0)
	}
	m.deferred, m.seen = m.deferred[:0], nil
	if m.settling {
		return ok
	}
	ok = ok && m.settle()
	m.tasks, m.settling = m.tasks[:0], false
	return ok
}

func (m *Machine) unify(a, b Term, depth int) bool {
	for {
		a, b = m.Deref(a), m.Deref(b)
		var left, right Term
		last := 1
		switch {
		case a == b:
			return true
		case a.IsVar() && (!b.IsVar() || b < a):
			m.Bind(a, b)
			return true
		case b.IsVar():
			m.Bind(b, a)
			return true
		case a.IsList() && b.IsList():
			left, right = a-term.TagList, b-term.TagList
		case a.IsStruct() && b.IsStruct():
			functor := m.Functor(a)
			if functor != m.Functor(b) {
				return false
			}
			left, right, last = a-term.TagStruct+cellSize, b-term.TagStruct+cellSize, functor.Arity()-1
		case a.IsOpen() || b.IsOpen():
			return m.merge(a, b, depth)
		default:
			return a.IsBox() && b.IsBox() && slices.Equal(m.box(a), m.box(b))
		}
		if m.steps += cellSize; (m.steps > m.top || depth > maxRecursion) && m.putOff(a, b, depth) {
			return true
		}
		for ; last > 0; last-- {
			if x, y := *m.cell(left), *m.cell(right); x != y && !m.unify(x, y, depth+1) {
				return false
			}
			left, right = left+cellSize, right+cellSize
		}
		a, b = *m.cell(left), *m.cell(right)
	}
}

// putOff reports whether a pair needs no work now, being too deep or already under way.
func (m *Machine) putOff(a, b Term, depth int) bool {
	p := pair{a, b}
	switch {
	case m.seen[p]:
	case depth > maxRecursion:
		m.deferred = append(m.deferred, p)
	default:
		if m.seen == nil {
			m.seen = map[pair]bool{}
		}
		m.seen[p] = true
		return false
	}
	return true
}

// close unifies a variable or an open term with a closed compound whose
// arguments are fresh, and returns that compound or 0.
func (m *Machine) close(t, functor Term) Term {
	if t.IsOpen() && !m.mayClose(m.Shape(t), functor) {
		return 0
	}
	closed := m.Fresh(functor)
	if !m.unifyAll(t, closed) {
		return 0
	}
	return closed
}
