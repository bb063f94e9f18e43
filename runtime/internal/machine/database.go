package machine

import (
	"github.com/login-lang/loginc/frontend/syntax"
	"github.com/login-lang/loginc/runtime/term"
)

// Assert adds a clause at the end of its predicate, or at the front.
func (m *Machine) Assert(head, body Term, atEnd bool) {
	head = m.Deref(head)
	functor, terms := m.callable(head), m.Args(head)
	if body = m.Body(body); body != term.True {
		terms = append(terms, body)
	}
	t := m.dynamicTable(functor, true, "modify", "static_procedure")
	m.checkStored(m.engine.storedWords.Load())
	t.add(m.Store(terms...), atEnd)
}

// Declare makes a predicate dynamic.
func (m *Machine) Declare(functor Term) { m.dynamicTable(functor, true, "modify", "static_procedure") }

// Abolish removes a dynamic predicate altogether.
func (m *Machine) Abolish(functor Term) {
	t := m.dynamicTable(functor, false, "modify", "static_procedure")
	if t == nil {
		return
	}
	m.engine.predicate(functor, false).table.Store(nil)
	t.mu.Lock()
	clauses := t.clauses.items()
	t.mu.Unlock()
	for _, c := range clauses {
		t.erase(c)
	}
}

// dynamicTable returns a dynamic predicate's table, and raises the permission
// error for a static one. An unknown predicate gets a table only if create is set.
func (m *Machine) dynamicTable(functor Term, create bool, action, kind string) *table {
	if functor.Arity() > syntax.MaxArity {
		panic(m.RepresentationError("max_procedure_arity"))
	}
	p := m.engine.predicate(functor, create)
	if p != nil {
		if t := p.table.Load(); t != nil && t.dynamic {
			return t
		}
	}
	if p != nil && p.properties().Defined || isControl(functor) || functor == term.Functor(term.Cut, 0) {
		panic(m.PermissionError(action, kind, m.Indicator(functor)))
	}
	if !create {
		return nil
	}
	p.table.CompareAndSwap(nil, newTable(m.engine, p.arity))
	return p.table.Load()
}

// searchClauses is '$clause'(Head, Body) and '$retract'(Head, Body).
func (m *Machine) searchClauses(retract bool) (*Predicate, Label) {
	head, body := m.Deref(m.A[0]), m.Deref(m.A[1])
	functor := m.callable(head)
	purpose, action, kind := toInspect, "access", "private_procedure"
	if retract {
		purpose, action, kind = toRetract, "modify", "static_procedure"
	} else if !body.IsVar() {
		m.callable(body)
	}
	t := m.dynamicTable(functor, false, action, kind)
	if t == nil {
		return nil, m.Backtrack()
	}
	m.A[copy(m.A[:], m.Args(head))] = body
	return m.searchTable(t, purpose, m.A[:t.arity+1])
}
