package dynamic

import (
	"slices"

	"github.com/login-lang/loginc/runtime/internal/clauses"
	"github.com/login-lang/loginc/runtime/pattern"
	"github.com/login-lang/loginc/runtime/term"
)

// A run-time record is a fact '$named'(Name, Definition), and so takes part in
// scopes, transactions and persistence like any other. Its sort is a
// symbol.Leaf, made from that fact whenever a query needs it. The leaf's
// features are constraints, as those of a compiled record are.

// maxCachedRecords bounds the cache of a query that goes through a whole database.
const maxCachedRecords = 1 << 12

// definitionOf returns the fact that defines a record, or nil.
func (q *Session) definitionOf(name Term) (*clauses.Clause, pattern.Stored) {
	var c clauses.Search
	t, args := q.db.owner.NamedTable(), []Term{name, q.u.NewVar()}
	for q.Find(&c, t, args); c.More; c.LookAhead() {
		candidate := c.Candidate()
		if stored, ok := q.contents(candidate); ok && stored.Code[0] == name {
			return candidate, pattern.Stored{Code: stored.Code[1:], Vars: stored.Vars}
		}
	}
	return nil, pattern.Stored{}
}

// RecordNamed returns the sort of the run-time record with that name, if there is one.
func (q *Session) RecordNamed(name Term) (s term.Sort, found bool) {
	if !q.db.mayHaveRecords.Load() {
		return 0, false
	}
	if len(q.records) >= maxCachedRecords {
		q.records = nil
	}
	if s, found = q.records[name]; found {
		return s, true
	}
	q.u.Tentatively(func() {
		fact, definition := q.definitionOf(name)
		if found = fact != nil; found {
			s = q.u.LeafOf(name, q.u.Load(definition))
		}
	})
	if found {
		if q.records == nil {
			q.records = map[Term]term.Sort{}
		}
		q.records[name] = s
	}
	return s, found
}

// AddRecord adds a named record. The definition is a term of one declared sort.
func (q *Session) AddRecord(name, definition Term) {
	definition = q.u.Deref(definition)
	if s := q.u.SortOf(definition); !definition.IsOpen() || s.Kind() != term.Declared || q.u.Symbols.IsVague(s) {
		panic(q.u.Expected("term_of_a_declared_sort", definition))
	}
	q.db.mayHaveRecords.Store(true)
	if fact, _ := q.definitionOf(name); fact != nil || q.u.Symbols.SortOf(name).Kind() == term.Declared {
		panic(q.u.PermissionError("redefine", "sort", name))
	}
	q.Add(q.db.owner.NamedTable(), q.u.Store(name, definition), true)
}

// RemoveRecord removes a named record, and every dynamic fact that mentions it.
func (q *Session) RemoveRecord(name Term) {
	s, found := q.RecordNamed(name)
	if !found {
		panic(q.u.ExistenceError("run_time_record", name))
	}
	facts, named := q.factsMentioning(s), q.db.owner.NamedTable()
	if slices.ContainsFunc(facts, func(fact *clauses.Clause) bool { return q.isClauseOf(fact, named) }) {
		panic(q.u.PermissionError("remove", "part_of_another_record", name))
	}
	definition, _ := q.definitionOf(name)
	for _, fact := range append(facts, definition) {
		q.Erase(fact)
	}
	q.records = nil
}

func (q *Session) isClauseOf(c *clauses.Clause, t *clauses.Table) bool {
	return c.Owner == t || q.scope != nil && slices.Contains(q.scope.clausesOver(t), c)
}

func (q *Session) factsMentioning(s term.Sort) []*clauses.Clause {
	facts := q.rowsMentioning(s)
	for _, t := range q.db.owner.DynamicTables() {
		for _, c := range q.clausesOf(t) {
			mentions := false
			c.Code.Words(func(w Term) { mentions = mentions || pattern.IsShape(w) && w.Sort() == s })
			if mentions && q.viewpoint().IsThere(c) {
				facts = append(facts, c)
			}
		}
	}
	return facts
}
