package dynamic

import (
	"slices"

	"github.com/login-lang/loginc/runtime/internal/clauses"
	"github.com/login-lang/loginc/runtime/store"
)

// transaction is the changes that a query may yet take back. Changes in memory
// are logged, and hidden from other queries until it commits. An engine has one transaction at a time.
type transaction struct {
	owner  *Session // a cleanup goal shares the transaction from another machine
	disk   store.Transaction
	commit *clauses.Commit
	log    []change
	levels []level // the open ones, outermost first
}

type level struct {
	start  int // the length of the log when it began
	births *clauses.History
}

func (w *transaction) nest() {
	w.levels = append(w.levels, level{len(w.log), &clauses.History{Born: w.commit, Since: len(w.log)}})
}

// isNew reports whether a clause was added inside the innermost level, so that nothing can bring it back once it is retracted there.
func (w *transaction) isNew(c *clauses.Clause) bool {
	h := c.History.Load()
	return h != nil && h.Born == w.commit && h.Since >= w.levels[len(w.levels)-1].start
}

// settle erases what an inner level has retracted of the new clauses of the level around it, which searches would have to step over.
func (w *transaction) settle(changes []change) {
	for i, c := range changes {
		if c.kind == clauseErased && w.isNew(c.clause) {
			c.clause.Owner.Retire(c.clause)
			changes[i].kind = clauseSettled
		}
	}
}

type change struct {
	clause *clauses.Clause
	kind   changeKind
}

type changeKind uint8

const (
	clauseAdded changeKind = iota
	clauseErased
	clauseHidden
	clauseSettled
)

func (q *Session) logChange(c *clauses.Clause, kind changeKind) {
	if q.work != nil {
		q.work.log = append(q.work.log, change{c, kind})
	}
}

// TransactionDepth returns how many transactions the query is inside.
func (q *Session) TransactionDepth() int {
	if q.work == nil {
		return 0
	}
	return len(q.work.levels)
}

// BeginTransaction starts a transaction, perhaps inside another.
func (q *Session) BeginTransaction() {
	if w := q.work; w != nil {
		if w.disk != nil {
			q.CheckStore(w.disk.Nest())
		}
		w.nest()
		return
	}
	select {
	case q.db.turn <- struct{}{}:
	case <-q.u.Context().Done():
		q.u.StopWithContext()
	}
	q.CatchUp()
	q.work, q.records = &transaction{owner: q, commit: clauses.NewCommit()}, nil
	q.work.nest()
	if q.db.store != nil {
		disk, err := q.db.store.Begin(q.u.Context())
		if err != nil {
			q.endTransaction()
			q.CheckStore(err)
		}
		q.work.disk = disk
	}
}

// CommitTransaction keeps the changes of the innermost transaction.
func (q *Session) CommitTransaction() {
	w := q.work
	if w == nil {
		return
	}
	var err error
	if w.disk != nil {
		err = w.disk.Commit()
	}
	q.leaveLevel(err != nil)
	q.CheckStore(err)
}

// RollBackTo takes back transactions until the query is inside no more than depth of them.
func (q *Session) RollBackTo(depth int) {
	for q.TransactionDepth() > max(depth, 0) {
		if disk := q.work.disk; disk != nil {
			disk.Rollback() // if that fails, so does the commit of any transaction around it
		}
		q.leaveLevel(true)
	}
}

func (q *Session) leaveLevel(undo bool) {
	w := q.work
	start := w.levels[len(w.levels)-1].start
	if w.levels = w.levels[:len(w.levels)-1]; undo {
		q.undoChanges(w.log[start:])
		q.records, w.log = nil, w.log[:start]
		clear(q.rows)
	}
	if len(w.levels) == 0 {
		q.endTransaction()
	} else {
		w.settle(w.log[start:])
	}
}

// endTransaction commits whatever is left in the log.
func (q *Session) endTransaction() {
	var retracted []*clauses.Clause
	for _, c := range q.work.log {
		if c.kind == clauseErased {
			retracted = append(retracted, c.clause)
		}
	}
	if len(q.work.log) > 0 {
		q.publish(q.work.commit, retracted)
	}
	q.work = nil
	<-q.db.turn
}

func (q *Session) undoChanges(changes []change) {
	for _, c := range slices.Backward(changes) {
		switch t := c.clause.Owner; c.kind {
		case clauseAdded:
			t.Erase(c.clause)
		case clauseErased:
			c.clause.Retractor.Store(0)
			t.Spare(c.clause)
		case clauseHidden:
			q.scope.mu.Lock()
			delete(q.scope.hidden, c.clause)
			q.scope.hidings++
			q.scope.mu.Unlock()
			delete(q.hidden, c.clause)
		}
	}
}
