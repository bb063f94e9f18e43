package dynamic

import (
	"slices"

	"github.com/login-lang/loginc/runtime/internal/clauses"
	"github.com/login-lang/loginc/runtime/pattern"
)

// Add adds a clause at the end of a shared table, or at the front. It returns the clause, unless that is a row.
func (q *Session) Add(t *clauses.Table, stored pattern.Stored, atEnd bool) *clauses.Clause {
	q.checkRoom((&clauses.Clause{Stored: stored}).Words(), stored.Code)
	return q.addClause(t, stored, atEnd, q.births())
}

// AddAll adds facts at the end of a table, all at once. If they would pass the memory limit, it adds none.
func (q *Session) AddAll(t *clauses.Table, facts []pattern.Stored) {
	words, codes := int64(0), make([][]Term, len(facts))
	for i, fact := range facts {
		codes[i] = fact.Code
		words += (&clauses.Clause{Stored: fact}).Words()
	}
	q.checkRoom(words, codes...)
	if t.Persistent != "" && q.scope == nil {
		q.BeginTransaction()
		for _, fact := range facts {
			q.addClause(t, fact, true, nil)
		}
		q.CommitTransaction()
		return
	}
	batch := &clauses.History{Born: clauses.NewCommit()} // it only adds, so it need not wait for its turn
	for _, fact := range facts {
		q.addClause(t, fact, true, batch)
	}
	q.publish(batch.Born, nil)
}

// EraseAll retracts every clause of a shared table.
func (q *Session) EraseAll(t *clauses.Table) {
	all := q.clausesOf(t)
	if t.Persistent != "" {
		for _, row := range q.fetch(t, nil) {
			q.Erase(row)
		}
	}
	q.CatchUp()
	for _, c := range all {
		if q.viewpoint().IsThere(c) {
			q.Erase(c)
		}
	}
}

// clausesOf returns the clauses in memory of a shared table and of the scope's layer over it, retracted ones among them.
func (q *Session) clausesOf(t *clauses.Table) []*clauses.Clause {
	if q.scope != nil {
		return slices.Concat(t.All(), q.scope.clausesOver(t))
	}
	return t.All()
}

func (q *Session) addClause(shared *clauses.Table, stored pattern.Stored, atEnd bool, by *clauses.History) (added *clauses.Clause) {
	if stored.Code.HasBody(shared.Arity) {
		shared.HasRules.Store(true)
	}
	if q.scope != nil {
		added = q.scope.add(shared, stored, atEnd, by)
		q.logChange(added, clauseAdded)
		return added
	}
	if shared.Persistent != "" {
		q.AddRow(shared, stored, atEnd)
		return nil
	}
	added = shared.Add(stored, atEnd, by)
	q.logChange(added, clauseAdded)
	q.u.Symbols.Touch(stored.Code...)
	return added
}

// retractions is how a query knows the clauses that it has retracted itself.
type retractions struct {
	number uint32
	// A row is read afresh by each search, and many scopes may hide one clause, so neither can hold the number.
	rows   map[int64]bool
	hidden map[*clauses.Clause]bool
}

// Retract is Erase for a search, which still sees what the query has retracted since it began.
// It reports false only if another query was first, so that two never both take one clause.
func (q *Session) Retract(c *clauses.Clause) bool {
	return q.Erase(c) || q.number != 0 && (c.Retractor.Load() == q.number || q.hidden[c] || c.Row != nil && q.rows[c.Row.ID])
}

// Erase retracts a clause, and reports whether it was still there.
func (q *Session) Erase(c *clauses.Clause) bool {
	if !q.erase(c) {
		return false
	}
	for q.number == 0 {
		q.number = q.db.retractors.Add(1)
	}
	if c.Row == nil && c.Owner.Group == q.group() {
		c.Retractor.Store(q.number)
		return true
	}
	if q.rows == nil {
		q.rows, q.hidden = map[int64]bool{}, map[*clauses.Clause]bool{}
	}
	if c.Row != nil {
		q.rows[c.Row.ID] = true
	} else {
		q.hidden[c] = true
	}
	return true
}

func (q *Session) erase(c *clauses.Clause) bool {
	switch {
	case c.Row != nil:
		return q.eraseRow(c)
	case c.Owner.Group != q.group() && q.scope.hide(c, q.openCommit()):
		q.logChange(c, clauseHidden)
	case c.Owner.Group == q.group() && (q.work == nil || q.work.isNew(c)):
		return c.Owner.Erase(c)
	case c.Owner.Group == q.group() && c.Owner.Doom(c, q.work.commit):
		q.logChange(c, clauseErased)
	default:
		return false
	}
	return true
}
