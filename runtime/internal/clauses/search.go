package clauses

import (
	"sync/atomic"

	"github.com/login-lang/loginc/runtime/internal/heap"
)

// Search is where a query is in the clauses that may match a goal.
type Search struct {
	Table      *Table
	generation uint64
	Viewpoint
	// The candidates are the set's range, or else those in keyed and wild.
	clauseSet
	keyed, wild []int32
	// A candidate must fit the first argument's key, and filterKey in filter.
	key, filterKey Term
	filter         deque[Term]
	members        clauseBits // if set, it must be one of these

	// Upcoming is the number of the next candidate, if there are more.
	Upcoming int32
	More     bool
	gathered bool // the clauses are known to be visible
}

// Reader is what one query keeps for its searches.
type Reader struct {
	h        *heap.Heap
	reading  atomic.Pointer[tableLock] // of the shared table that is being searched
	searches searchCache
}

// Start begins a search, which must be new, for the clauses that may match the arguments.
func (r *Reader) Start(c *Search, t *Table, from Viewpoint, args []Term) {
	c.Table, c.Viewpoint = t, from
	r.snapshot(c, args[:t.Arity])
	if t.Arity > 0 && !c.packed {
		c.key = r.h.Key(r.h.Deref(args[0]))
	}
	c.LookAhead()
}

func (r *Reader) snapshot(c *Search, args []Term) {
	t := c.Table
	if t.Dynamic {
		defer r.endReading(&t.tableLock, r.beginReading(&t.tableLock))
	}
	if c.clauseSet, c.generation = t.clauseSet, t.generation; t.end-t.first > SmallTable {
		if r.focusOn(c, args); c.Own != nil {
			c.first = max(c.first, t.firstLeft)
		}
	}
}

// Gathered returns a search of just those clauses, which stand for a table's.
func Gathered(t *Table, candidates []*Clause) Search {
	c := Search{Table: t, gathered: true, clauseSet: clauseSet{end: int32(len(candidates)), clauses: deque[*Clause]{array: candidates}}}
	c.LookAhead()
	return c
}

// Candidate returns the upcoming clause of a dynamic table.
func (c *Search) Candidate() *Clause { return c.clauses.at(c.Upcoming) }

// TakeFact returns the upcoming clause of a packed table, and moves on.
func (c *Search) TakeFact() (number uint32) {
	number = c.base + uint32(c.Upcoming)
	if c.first < c.end && c.members == nil && c.filterKey == 0 {
		c.Upcoming, c.first = c.first, c.first+1
	} else {
		c.LookAhead()
	}
	return number
}

// Held returns the dynamic clauses that the search keeps alive.
func (c *Search) Held() []*Clause { return c.clauses.items() }

// Release lets go of them.
func (c *Search) Release() { c.clauses = deque[*Clause]{} }

// LookAhead finds the next candidate, so that the last one leaves no choice point.
func (c *Search) LookAhead() {
	if c.members != nil && len(c.wild) == 0 {
		c.keyed = c.members.skipTo(c.keyed)
	}
	wasted := int64(0)
	for c.More = true; c.More; {
		switch {
		case c.first < c.end:
			c.Upcoming = c.first
			c.first++
		case len(c.keyed) > 0 && (len(c.wild) == 0 || c.keyed[0] < c.wild[0]):
			c.Upcoming, c.keyed = c.keyed[0], c.keyed[1:]
		case len(c.wild) > 0:
			c.Upcoming, c.wild = c.wild[0], c.wild[1:]
		default:
			c.More = false
			continue
		}
		if c.members != nil && !c.members.has(c.Upcoming) || c.filterKey != 0 && !c.Table.program.Keys.Match(c.filter.at(c.Upcoming), c.filterKey) {
			continue
		}
		if c.packed {
			return
		}
		candidate := c.clauses.at(c.Upcoming)
		if erased := candidate.Erased.Load(); erased != 0 && erased <= c.generation {
			wasted++
		} else if h := candidate.History.Load(); h != nil && !c.gathered && c.hides(h, c.generation) {
			continue
		} else if key := candidate.key; key == c.key || key == 0 || c.key == 0 || c.Table.program.Keys.Login && c.Table.program.Keys.Match(key, c.key) {
			break
		}
	}
	if wasted > 0 {
		c.Table.wasted.Add(wasted)
	}
}

// Connect ties a new reader to a heap.
func (r *Reader) Connect(h *heap.Heap) { r.h = h }
