package dynamic

import (
	"maps"
	"slices"
	"sync"

	"github.com/login-lang/loginc/runtime/internal/clauses"
	"github.com/login-lang/loginc/runtime/pattern"
	"github.com/login-lang/loginc/runtime/symbol"
	"github.com/login-lang/loginc/runtime/term"
)

// Scope is changes to the dynamic database that only some queries see. Nothing
// shared refers to a scope, so dropping it is all it takes to discard it. It is
// safe for concurrent use.
type Scope struct {
	db    *Database
	group clauses.Group

	mu     sync.RWMutex
	layers map[*clauses.Table]layer // by the shared table
	// hidden has the shared clauses that have been retracted here, each with the transaction that did it, if any.
	hidden map[*clauses.Clause]*clauses.Commit
	// hidings counts the changes to hidden.
	hidings uint64
	// The lease's symbols were last stamped in the epoch renewed.
	lease   symbol.Lease
	renewed symbol.Epoch
}

// layer is the clauses that a scope puts before and after those of a shared table.
type layer struct {
	before, after *clauses.Table
	hides         bool
}

// NewScope returns a scope that starts as a copy of another, or empty if that is nil.
func (db *Database) NewScope(from *Scope) *Scope {
	s := &Scope{db: db}
	if from != nil {
		from.mu.RLock()
		defer from.mu.RUnlock()
		s.hidden, s.lease, s.renewed = maps.Clone(from.hidden), from.lease.Clone(), from.renewed
		s.group.Text.Store(from.group.Text.Load())
		now := clauses.Viewpoint{Horizon: db.committed.Load()}
		maps.DeleteFunc(s.hidden, func(_ *clauses.Clause, by *clauses.Commit) bool { return by != nil && !now.Sees(by) })
		s.refill(from.layers, now, func(code pattern.Code) pattern.Code { return code })
	}
	return s
}

// refill makes the scope's layers a converted copy of the given ones.
func (s *Scope) refill(layers map[*clauses.Table]layer, from clauses.Viewpoint, convert func(pattern.Code) pattern.Code) {
	s.group.Words.Store(0)
	copyOf := func(old *clauses.Table) (t *clauses.Table) {
		for _, c := range old.All() {
			if from.IsThere(c) {
				s.own(&t, old.Arity).Add(pattern.Stored{Code: convert(c.Code), Vars: c.Vars}, true, nil)
			}
		}
		return t
	}
	s.layers = make(map[*clauses.Table]layer, len(layers))
	for shared, l := range layers {
		s.layers[shared] = layer{copyOf(l.before), copyOf(l.after), l.hides}
	}
}

// own returns a table of a layer, making it if need be.
func (s *Scope) own(t **clauses.Table, arity int) *clauses.Table {
	if *t == nil {
		*t = s.db.NewTable(arity, &s.group)
	}
	return *t
}

// EnterScope makes a query of that epoch see a scope, and change only that. It may raise an exception.
func (q *Session) EnterScope(s *Scope, now symbol.Epoch) {
	q.scope = s
	s.renew(now)
}

// Renew moves the query on to an epoch of the symbols.
func (q *Session) Renew(now symbol.Epoch) {
	if q.records = nil; q.scope != nil {
		q.scope.renew(now)
	}
}

// renew makes the scope's symbols good for a machine of that epoch. They can
// have been freed only while no query was using the scope.
func (s *Scope) renew(now symbol.Epoch) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if now <= s.renewed {
		return
	}
	if rename := s.lease.Renew(s.db.Symbols); rename != nil {
		s.refill(s.layers, clauses.Viewpoint{Horizon: clauses.Uncommitted}, func(old pattern.Code) pattern.Code { return rename.Code(old) })
		s.leaseAfresh()
	} else if int64(s.lease.Len()) > s.group.Words.Load() {
		s.leaseAfresh() // most of it is for clauses that have been retracted
	}
	s.renewed = now
}

func (s *Scope) leaseAfresh() {
	s.lease = symbol.Lease{}
	for _, l := range s.layers {
		for _, c := range slices.Concat(l.before.All(), l.after.All()) {
			s.leaseSymbols(c.Code)
		}
	}
}

func (s *Scope) leaseSymbols(code pattern.Code) {
	code.Words(func(w Term) { s.lease.Add(s.db.Symbols, w) })
}

func (s *Scope) changeLayer(shared *clauses.Table, change func(*layer)) {
	if s.layers == nil {
		s.layers = map[*clauses.Table]layer{}
	}
	l := s.layers[shared]
	change(&l)
	s.layers[shared] = l
}

func (s *Scope) add(shared *clauses.Table, stored pattern.Stored, atEnd bool, by *clauses.History) (added *clauses.Clause) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.leaseSymbols(stored.Code)
	s.changeLayer(shared, func(l *layer) {
		if atEnd {
			added = s.own(&l.after, shared.Arity).Add(stored, true, by)
		} else {
			added = s.own(&l.before, shared.Arity).Add(stored, false, by)
		}
	})
	return added
}

// hide retracts a shared clause for this scope alone, and reports whether it was still there.
func (s *Scope) hide(c *clauses.Clause, by *clauses.Commit) bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	if _, hidden := s.hidden[c]; hidden || c.Erased.Load() != 0 {
		return false
	}
	if s.hidden == nil {
		s.hidden = map[*clauses.Clause]*clauses.Commit{}
	}
	s.hidden[c] = by
	s.hidings++
	s.changeLayer(c.Owner, func(l *layer) { l.hides = true })
	return true
}

func (s *Scope) clausesOver(shared *clauses.Table) []*clauses.Clause {
	s.mu.RLock()
	defer s.mu.RUnlock()
	return slices.Concat(s.layers[shared].before.All(), s.layers[shared].after.All())
}

// overlay turns a search of a shared table into the search that the scope sees.
// If only one table has candidates, it is searched as usual. Otherwise the
// candidates of all are gathered first, in order.
func (q *Session) overlay(c *clauses.Search, args []Term) {
	s := q.scope
	s.mu.RLock()
	defer s.mu.RUnlock()
	l, changed := s.layers[c.Table]
	if !changed {
		return
	}
	from := q.viewpoint()
	isHidden := func(c *clauses.Clause) bool {
		by, hidden := s.hidden[c]
		return hidden && (by == nil || from.Sees(by))
	}
	for l.hides && c.More && isHidden(c.Candidate()) {
		c.LookAhead()
	}
	searches := make([]clauses.Search, 0, 3)
	for _, t := range [...]*clauses.Table{l.before, c.Table, l.after} {
		next := *c
		if t == nil {
			continue
		} else if t != c.Table {
			next = clauses.Search{}
			cached := q.reader.Cached()
			q.reader.Start(&next, t, from, args)
			q.searchedScope = q.searchedScope || q.reader.Cached() != cached
		}
		if next.More {
			searches = append(searches, next)
		}
	}
	if len(searches) == 1 && (searches[0].Table != c.Table || !l.hides) {
		*c = searches[0]
		return
	}
	var all []*clauses.Clause
	for i := range searches {
		for from := &searches[i]; from.More; from.LookAhead() {
			if candidate := from.Candidate(); !isHidden(candidate) {
				all = append(all, candidate)
			}
		}
	}
	q.u.Reckon(int64(len(all)) * term.CellSize)
	*c = clauses.Gathered(c.Table, all)
}
