package dynamic

import (
	"sync/atomic"

	"github.com/login-lang/loginc/runtime/internal/clauses"
	"github.com/login-lang/loginc/runtime/internal/rows"
	"github.com/login-lang/loginc/runtime/internal/unify"
	"github.com/login-lang/loginc/runtime/term"
)

// Term is a tagged word.
type Term = term.Term

// Session is one query's dealings with a database.
type Session struct {
	u *unify.Unifier
	// Fault is the last error that a store or a Go function gave in this query.
	Fault error

	db     *Database
	reader clauses.Reader
	codec  rows.Codec
	scope  *Scope
	work   *transaction
	// horizon is one more than the commits that the query sees, or 0 if it has yet to look.
	horizon atomic.Uint64
	records map[Term]term.Sort // those that have been looked up by name
	retractions
	// searchedScope is set if the reader's cache may keep a scope's indexes alive.
	searchedScope bool
}

// Connect ties a new session to a database and a heap.
func (q *Session) Connect(db *Database, u *unify.Unifier) {
	q.u, q.db, q.codec = u, db, rows.NewCodec(u, q.RecordNamed)
	q.reader.Connect(&u.Heap)
}

// Join puts a session in the scope and the transaction of another.
func (q *Session) Join(other *Session) { q.scope, q.work = other.scope, other.work }

// Leave takes back whatever the query has left unfinished, and readies the session for another.
func (q *Session) Leave() {
	if q.work != nil && q.work.owner == q {
		q.RollBackTo(0)
	}
	if q.searchedScope {
		q.reader.ForgetSearches()
	}
	q.scope, q.work, q.records, q.Fault, q.searchedScope = nil, nil, nil, nil, false
	if q.CatchUp(); q.number != 0 {
		q.retractions = retractions{}
	}
}

// Find begins a search, which must be new, for the clauses that the query sees and that may match the arguments.
func (q *Session) Find(c *clauses.Search, t *clauses.Table, args []Term) {
	switch {
	case !t.Dynamic:
		q.reader.Start(c, t, clauses.Viewpoint{}, args)
		return
	case t.Persistent != "":
		*c = clauses.Gathered(t, q.fetch(t, args[:t.Arity]))
	default:
		q.reader.Start(c, t, q.viewpoint(), args)
	}
	if q.scope != nil {
		q.overlay(c, args)
	}
}

// Count returns how many clauses a search would try, up to a limit.
func (q *Session) Count(t *clauses.Table, args []Term, limit int) (count int) {
	if t.Persistent != "" && q.scope == nil {
		count, err := q.disk().Estimate(q.u.Context(), t.Persistent, q.db.codec.probesOf(&q.codec, t.Persistent, args), limit)
		q.CheckStore(err)
		return count
	}
	var c clauses.Search
	for q.Find(&c, t, args); c.More && count < limit; c.LookAhead() {
		count++
	}
	return count
}

// HasLooked reports whether the query has read a dynamic predicate since it last caught up.
func (q *Session) HasLooked() bool { return q.horizon.Load() != 0 }

// InScope reports whether the query has a scope.
func (q *Session) InScope() bool { return q.scope != nil }

// IsShared reports whether the query's changes reach all others at once.
func (q *Session) IsShared() bool { return q.scope == nil && q.work == nil }

// group returns the tables that the query adds to.
func (q *Session) group() *clauses.Group {
	if q.scope != nil {
		return &q.scope.group
	}
	return &q.db.shared
}
