package machine

import (
	"github.com/login-lang/loginc/frontend/syntax"
	"github.com/login-lang/loginc/runtime/image"
	"github.com/login-lang/loginc/runtime/internal/clauses"
	"github.com/login-lang/loginc/runtime/internal/dynamic"
	"github.com/login-lang/loginc/runtime/internal/heap"
	"github.com/login-lang/loginc/runtime/pattern"
	"github.com/login-lang/loginc/runtime/term"
)

// Assert adds a clause at the end of its predicate, or at the front.
func (m *Machine) Assert(head, body Term, atEnd bool) *clauses.Clause {
	head = m.Deref(head)
	functor, terms := m.callable(head), m.Args(head)
	if body = m.Body(body); body != term.True {
		terms = append(terms, body)
	}
	t := m.dynamicTable(functor, true, "modify", "static_procedure")
	if t.Persistent != "" { // a row's variables are numbered without gaps
		return m.Add(t, m.Store(terms...), atEnd)
	}
	return m.Add(t, m.StoreClause(terms...), atEnd)
}

// Redefine gives a dynamic predicate, or a new one, just those clauses. It must run in a transaction.
func (m *Machine) Redefine(functor Term, clauses []pattern.Stored) {
	t := m.dynamicTable(functor, true, "modify", "static_procedure")
	m.Abolish(functor)
	for _, stored := range clauses {
		m.Add(t, stored, true)
	}
}

// Declare makes a predicate dynamic.
func (m *Machine) Declare(functor Term) { m.dynamicTable(functor, true, "modify", "static_procedure") }

// Abolish removes a dynamic predicate altogether. In a scope or a
// transaction, or of a persistent predicate, it only retracts the clauses.
func (m *Machine) Abolish(functor Term) {
	t := m.dynamicTable(functor, false, "modify", "static_procedure")
	if t == nil {
		return
	}
	if t.Persistent == "" && m.IsShared() {
		m.engine.predicate(functor, false).table.Store(nil)
	}
	m.EraseAll(t)
}

// dynamicTable returns a dynamic predicate's table, and raises the permission
// error for a static one. An unknown predicate gets a table only if create is set.
func (m *Machine) dynamicTable(functor Term, create bool, action, kind string) *clauses.Table {
	if functor.Arity() > syntax.MaxArity {
		panic(m.RepresentationError("max_procedure_arity"))
	}
	p := m.engine.predicate(functor, false)
	if p == nil && create {
		const predicateWords = 80 // with its table, and never given back
		m.ChargeKept(predicateWords+int64(functor.Arity()), []Term{functor})
		p = m.engine.predicate(functor, true)
	}
	if p != nil {
		if t := p.table.Load(); t != nil && t.Dynamic {
			return t
		}
	}
	if p != nil && p.properties().Defined || isControl(functor) || functor == term.Functor(term.Cut, 0) {
		panic(m.PermissionError(action, kind, m.Indicator(functor)))
	}
	if !create {
		return nil
	}
	return m.engine.tableOf(p)
}

// searchClauses is '$clause'(Head, Body) and '$retract'(Head, Body).
func (m *Machine) searchClauses(retract bool) (*Predicate, heap.Label) {
	head, body := m.Deref(m.A[0]), m.Deref(m.A[1])
	functor := m.callable(head)
	purpose, action, kind := toInspect, "access", "private_procedure"
	if retract {
		m.needNames()
		m.CatchUp() // what has been retracted since cannot be retracted again
		purpose, action, kind = toRetract, "modify", "static_procedure"
	} else if !body.IsVar() {
		m.callable(body)
	}
	t := m.dynamicTable(functor, false, action, kind)
	if t == nil {
		return nil, m.Backtrack()
	}
	m.A[copy(m.A[:], m.Args(head))] = body
	return m.searchTable(t, purpose, m.A[:t.Arity+1])
}

// Estimate returns how many clauses a call of a dynamic predicate would try, up to a limit.
func (m *Machine) Estimate(head Term, limit int) int {
	head = m.Deref(head)
	t := m.dynamicTable(m.callable(head), false, "access", "private_procedure")
	if t == nil {
		return 0
	}
	return m.Count(t, m.Args(head), limit)
}

// Enter makes the query see a scope, and change only that. It may raise an exception.
func (m *Machine) Enter(s *dynamic.Scope) { m.EnterScope(s, m.cached) }

// DynamicTables returns the table of each dynamic predicate.
func (e *Engine) DynamicTables() (tables []*clauses.Table) {
	e.eachPredicate(func(p *Predicate) {
		if t := p.table.Load(); t != nil && t.Dynamic {
			tables = append(tables, t)
		}
	})
	return tables
}

// NamedTable returns the table of '$named'/2, which the library declares.
func (e *Engine) NamedTable() *clauses.Table {
	return e.tableOf(e.predicate(e.Functor(image.NamedRecords, 2), true))
}

// tableOf returns a predicate's table, which makes it dynamic if it had none.
func (e *Engine) tableOf(p *Predicate) *clauses.Table {
	if p.table.Load() == nil {
		p.table.CompareAndSwap(nil, e.SharedTable(p.arity))
	}
	return p.table.Load()
}
