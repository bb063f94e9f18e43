package machine

import (
	"slices"

	"github.com/login-lang/loginc/runtime/store"
)

// transaction is the changes that a query may yet take back. Changes in memory
// are made at once and logged. An engine has one transaction at a time.
type transaction struct {
	owner *Machine // a cleanup goal shares the transaction from another machine
	disk  store.Transaction
	log   []change
	// starts has the length of the log when each open level began.
	starts []int
}

type change struct {
	clause *clause
	kind   changeKind
}

type changeKind uint8

const (
	clauseAdded changeKind = iota
	clauseErased
	clauseHidden
)

func (m *Machine) logChange(c *clause, kind changeKind) {
	if m.work != nil {
		m.work.log = append(m.work.log, change{c, kind})
	}
}

// TransactionDepth returns how many transactions the query is inside.
func (m *Machine) TransactionDepth() int {
	if m.work == nil {
		return 0
	}
	return len(m.work.starts)
}

// BeginTransaction starts a transaction, perhaps inside another.
func (m *Machine) BeginTransaction() {
	if w := m.work; w != nil {
		if w.disk != nil {
			m.checkStore(w.disk.Nest())
		}
		w.starts = append(w.starts, len(w.log))
		return
	}
	select {
	case m.engine.turn <- struct{}{}:
	case <-m.ctx.Done():
		m.stopWithContext()
	}
	m.engine.transacting.Store(true)
	m.work, m.records.sorts = &transaction{owner: m, starts: []int{0}}, nil
	if m.engine.store != nil {
		disk, err := m.engine.store.Begin(m.ctx)
		if err != nil {
			m.endTransaction()
			m.checkStore(err)
		}
		m.work.disk = disk
	}
}

// CommitTransaction keeps the changes of the innermost transaction.
func (m *Machine) CommitTransaction() {
	w := m.work
	if w == nil {
		return
	}
	var err error
	if w.disk != nil {
		err = w.disk.Commit()
	}
	m.leaveLevel(err != nil)
	m.checkStore(err)
}

// RollBackTo takes back transactions until the query is inside no more than depth of them.
func (m *Machine) RollBackTo(depth int) {
	for m.TransactionDepth() > max(depth, 0) {
		if disk := m.work.disk; disk != nil {
			disk.Rollback() // if that fails, so does the commit of any transaction around it
		}
		m.leaveLevel(true)
	}
}

func (m *Machine) leaveLevel(undo bool) {
	w := m.work
	start := w.starts[len(w.starts)-1]
	if w.starts = w.starts[:len(w.starts)-1]; undo {
		m.undoChanges(w.log[start:])
		m.records.sorts = nil
	}
	if len(w.starts) == 0 {
		m.endTransaction()
	} else if undo {
		w.log = w.log[:start]
	}
}

// endTransaction also does the compaction that the transaction has put off.
func (m *Machine) endTransaction() {
	m.engine.transacting.Store(false)
	for _, c := range m.work.log {
		t := c.clause.owner
		t.lock()
		t.compactIfDue()
		t.mu.Unlock()
	}
	m.work = nil
	<-m.engine.turn
}

// dropTransaction ends whatever a query has left unfinished.
func (m *Machine) dropTransaction() {
	if m.work != nil && m.work.owner == m {
		m.RollBackTo(0)
	}
	m.work, m.records.sorts = nil, nil
}

func (m *Machine) undoChanges(changes []change) {
	restored := map[*table]bool{}
	for _, c := range slices.Backward(changes) {
		switch t := c.clause.owner; c.kind {
		case clauseAdded:
			t.erase(c.clause)
		case clauseErased:
			t.restore(c.clause)
			restored[t] = true
		case clauseHidden:
			m.scope.mu.Lock()
			delete(m.scope.hidden, c.clause)
			m.scope.mu.Unlock()
		}
	}
	for t := range restored {
		t.rewind()
	}
}

// restore takes back a retraction. The clause is still in its place, since
// no table is compacted during a transaction.
func (t *table) restore(c *clause) {
	t.lock()
	defer t.mu.Unlock()
	c.erased.Store(0)
	t.erased--
	t.words.Add(c.words())
}

// rewind makes searches look again at the clauses that they had learnt to skip.
func (t *table) rewind() {
	t.lock()
	defer t.mu.Unlock()
	t.first = -t.clauses.front
	t.version++
	for _, index := range t.indexes {
		index.anyKey.erased = 0
		for i := range index.postings {
			index.postings[i].erased = 0
		}
	}
}
