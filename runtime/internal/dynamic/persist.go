package dynamic

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/login-lang/loginc/runtime/internal/clauses"
	"github.com/login-lang/loginc/runtime/internal/rows"
	"github.com/login-lang/loginc/runtime/pattern"
	"github.com/login-lang/loginc/runtime/store"
	"github.com/login-lang/loginc/runtime/term"
)

// The table of a persistent predicate holds no clauses. Each search asks the
// store for the rows that may match, and reads a row only when its turn comes.
// Nothing is remembered between queries, so they see what other processes write.

// HasStore reports whether persistent predicates are kept in a store.
func (db *Database) HasStore() bool { return db.store != nil }

// CheckStore raises error(database_error(Message), _) for an error.
func (q *Session) CheckStore(err error) {
	if err == nil {
		return
	}
	if q.Fault = err; q.u.Context().Err() != nil {
		q.u.StopWithContext()
	}
	panic(q.u.Error("database_error", q.u.Atom(err.Error())))
}

// IsStoreError reports whether an error's formal term is the one that checkStore raised for m.Fault.
func (q *Session) IsStoreError(formal Term) bool {
	if q.Fault == nil || q.u.AsFunctor(formal) != term.Functor(q.u.Atom("database_error"), 1) {
		return false
	}
	message := q.u.AsAtom(q.u.Deref(q.u.Args(formal)[0]))
	return message != 0 && q.u.Name(message) == q.Fault.Error()
}

func (q *Session) disk() store.Reader {
	if q.work != nil {
		return q.work.disk
	}
	return q.db.store
}

// write changes the store, in a transaction of its own unless the query is in one.
func (q *Session) write(change func(store.Transaction) error) {
	if q.work != nil {
		q.CheckStore(change(q.work.disk))
		return
	}
	q.BeginTransaction()
	if err := change(q.work.disk); err != nil {
		q.RollBackTo(0)
		q.CheckStore(err)
	}
	q.CommitTransaction()
}

// StoredSerial returns a number that no run on the same store has had.
func (q *Session) StoredSerial() (serial int64) {
	q.write(func(t store.Transaction) error { serial = t.Serial(); return nil })
	return serial
}

func (q *Session) AddRow(t *clauses.Table, stored pattern.Stored, atEnd bool) {
	q.checkRow(stored.Code)
	indexed := t.Arity
	if t == q.db.owner.NamedTable() {
		indexed = 1 // a record is looked up only by name
	}
	fact := q.db.codec.factOf(&q.codec, t.Persistent, indexed, stored)
	q.write(func(disk store.Transaction) error { return disk.Add(fact, atEnd) })
}

func (q *Session) eraseRow(c *clauses.Clause) (removed bool) {
	if q.scope != nil {
		panic(q.u.PermissionError("retract", "stored_fact_in_a_scope", q.u.Atom(c.Row.Predicate)))
	}
	q.write(func(disk store.Transaction) (err error) {
		removed, err = disk.Remove(c.Row.ID)
		return err
	})
	return removed
}

// contents returns a dynamic clause's patterns. It reports false for a row
// that mentions a record which has been removed since the search began.
func (q *Session) contents(c *clauses.Clause) (pattern.Stored, bool) {
	if c.Row == nil {
		return c.Stored, true
	}
	stored, err := q.db.codec.decode(&q.codec, c.Row)
	if err == rows.ErrRecordGone {
		return stored, false
	}
	q.CheckStore(err)
	return stored, true
}

// EnterRow returns a row as a clause that can be tried, or nil if it is gone.
func (q *Session) EnterRow(row *clauses.Clause) *clauses.Clause {
	stored, ok := q.contents(row)
	if !ok {
		return nil
	}
	return &clauses.Clause{Stored: stored, Row: row.Row, Owner: row.Owner, IsRule: stored.Code.HasBody(row.Owner.Arity)}
}

func (q *Session) rowsMentioning(s term.Sort) (facts []*clauses.Clause) {
	if q.db.store == nil {
		return nil
	}
	found, err := q.disk().Having(q.u.Context(), rows.MentionKey(q.u.Name(q.u.Symbols.SortName(s))))
	q.CheckStore(err)
	for i := range found {
		facts = append(facts, &clauses.Clause{Row: &found[i], Owner: q.db.persistent[found[i].Predicate]})
	}
	return facts
}

// codec is the methods of rows.Codec. Only UseStore names them, so a program with no store does not link them.
type codec struct {
	factOf   func(c *rows.Codec, predicate string, indexed int, stored pattern.Stored) store.Fact
	decode   func(*rows.Codec, *store.Row) (pattern.Stored, error)
	probesOf func(c *rows.Codec, predicate string, args []Term) []store.Probe
}

// UseStore makes a store that of the persistent tables, and returns the predicates that it has.
func (db *Database) UseStore(ctx context.Context, s store.Store) (known []string, err error) {
	if !db.Image.IsPersistent() {
		return nil, store.ErrNothingToKeep
	}
	known, sorts, err := s.Names(ctx)
	if err != nil {
		return nil, err
	}
	sorts = slices.DeleteFunc(sorts, func(name string) bool { _, declared := db.Symbols.Declared(name); return declared })
	if len(sorts) > 0 {
		return nil, fmt.Errorf("the database holds terms of a sort that the program no longer declares: %s; "+
			"nothing has been changed, so declare it again to open the database", strings.Join(sorts, ", "))
	}
	db.store, db.persistent = s, map[string]*clauses.Table{}
	db.codec = codec{(*rows.Codec).FactOf, (*rows.Codec).Decode, (*rows.Codec).ProbesOf}
	db.mayHaveRecords.Store(db.Image.Login)
	return known, nil
}

// StoredTable returns the table of a predicate that is kept in the store under that name.
func (db *Database) StoredTable(name string, arity int) *clauses.Table {
	t := db.SharedTable(arity)
	t.Persistent, db.persistent[name] = name, t
	return t
}

// DeclareStored notes a table in the store, and reports whether it is new there. It must run in a transaction.
func (q *Session) DeclareStored(t *clauses.Table) bool {
	isNew, err := q.work.disk.Declare(t.Persistent)
	q.CheckStore(err)
	return isNew
}

// fetch returns the rows that may match the arguments.
func (q *Session) fetch(t *clauses.Table, args []Term) []*clauses.Clause {
	found, err := q.disk().Find(q.u.Context(), t.Persistent, q.db.codec.probesOf(&q.codec, t.Persistent, args))
	q.CheckStore(err)
	all, pointers := make([]clauses.Clause, len(found)), make([]*clauses.Clause, len(found))
	for i := range found {
		all[i].Row, all[i].Owner, pointers[i] = &found[i], t, &all[i]
		q.u.Reckon(all[i].Bytes())
	}
	return pointers
}
