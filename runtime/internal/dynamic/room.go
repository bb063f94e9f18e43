package dynamic

import (
	"slices"

	"github.com/login-lang/loginc/runtime/internal/clauses"
	"github.com/login-lang/loginc/runtime/term"
)

// What is stored for later queries has a limit of its own, as large as a query's: a full
// database must not keep the next query from running, or from emptying it. Each scope has one too.

// uncounted is the Text of a group whose symbols have not been followed.
const uncounted = 1 << 60

// hasRoom reports whether a group can take so many more words, and the symbols of some code. While all
// the program's symbols would fit, it ignores them. After that it adds up each mention, and counts
// afresh when those do not fit.
func (q *Session) hasRoom(g *clauses.Group, words int64, codes ...[]Term) bool {
	room := q.u.Limit() - (g.Words.Load()+words)*term.CellSize
	if q.u.Symbols.Bytes() <= room {
		if g.Text.Load() != uncounted {
			g.Text.Store(uncounted)
		}
		return true
	} else if room < 0 {
		return false
	}
	mentioned := int64(0)
	for _, code := range codes {
		mentioned += q.u.Symbols.Weigh(code)
	}
	if g.Text.Add(mentioned) <= room {
		return true
	}
	census := q.u.Symbols.NewCensus()
	if g == &q.db.shared {
		q.db.owner.VisitStored(census.Touch)
	} else {
		q.scope.visitWords(census.Touch)
	}
	for _, code := range codes {
		census.Touch(code...)
	}
	g.Text.Store(census.Bytes)
	return census.Bytes <= room-q.u.Limit()/32 // or else every addition would count again
}

// checkRoom raises a resource error unless the query can add clauses of so many words.
func (q *Session) checkRoom(words int64, codes ...[]Term) {
	if !q.hasRoom(q.group(), words, codes...) {
		panic(q.u.OutOfMemory())
	}
	q.u.Reckon(words * term.CellSize) // a search or a transaction may keep them once they are retracted
}

// MayKeep reports whether so many more words, and the symbols of some code, can be kept for all queries besides the clauses.
func (q *Session) MayKeep(words int64, codes ...[]Term) bool {
	return q.hasRoom(&q.db.shared, words, codes...)
}

// CountKept counts such words. A negative count gives them back.
func (q *Session) CountKept(words int64) {
	if words != 0 {
		q.db.shared.Words.Add(words)
	}
}

// ChargeKept is CountKept, unless it raises a resource error.
func (q *Session) ChargeKept(words int64, codes ...[]Term) {
	if !q.MayKeep(words, codes...) {
		panic(q.u.OutOfMemory())
	}
	q.CountKept(words)
}

// Unfinished returns the bytes that the query keeps in order to know its changes, and to take them back.
func (q *Session) Unfinished() (bytes int64) {
	const changeBytes = 16
	if bytes = 2 * changeBytes * int64(len(q.rows)+len(q.hidden)); q.work == nil {
		return bytes
	}
	for _, c := range q.work.log {
		if bytes += changeBytes; c.kind == clauseErased || c.kind == clauseAdded && c.clause.Erased.Load() != 0 {
			bytes += c.clause.Bytes()
		}
	}
	return bytes
}

func (s *Scope) visitWords(visit func(words ...Term)) {
	s.mu.RLock()
	defer s.mu.RUnlock()
	for _, l := range s.layers {
		for _, c := range slices.Concat(l.before.All(), l.after.All()) {
			if c.Erased.Load() == 0 {
				visit(c.Code...)
			}
		}
	}
}

// checkRow raises a resource error unless a clause fits in memory with its symbols spelled out.
func (q *Session) checkRow(code []Term) {
	// Nothing can interrupt the spelling of an integer, nor the reading of it.
	const maxIntegerWords = 1 << 15
	bytes, integerWords := int64(0), 0
	for pc := 0; pc < len(code); pc++ {
		switch w := code[pc]; {
		case w.IsAtom():
			bytes += int64(len(q.u.Name(w)))
		case w.Kind() == term.KindFunctor:
			bytes += int64(len(q.u.Name(w.Name())))
		case w.Kind() == term.KindBox:
			if pc += w.Arity(); w.Arity() > 1<<8 {
				integerWords += w.Arity()
			}
		}
	}
	if q.u.CheckMemory(bytes); integerWords > maxIntegerWords {
		panic(q.u.ResourceError("integer size"))
	}
}
