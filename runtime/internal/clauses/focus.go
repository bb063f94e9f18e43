package clauses

import (
	"slices"

	"github.com/login-lang/loginc/lattice"
	"github.com/login-lang/loginc/runtime/pattern"
	"github.com/login-lang/loginc/runtime/symbol"
	"github.com/login-lang/loginc/runtime/term"
)

const (
	// A search looks at no more than maxProbes keys, down to maxPath labels
	// deep, and stops once it has as few candidates as fewEnough.
	maxProbes, MaxPath, fewEnough = 8, 4, 2
	// A table of hugeTable facts is scanned once before it is indexed, so
	// that a program which asks one question does not pay for an index.
	hugeTable = 1 << 16
)

// probe is the clauses that one key of a goal leaves.
type probe struct {
	column      *column
	key         Term
	keyed, wild []int32
	members     clauseBits // keyed as a set, if the search has been cached
}

func (p *probe) size() int { return len(p.keyed) + len(p.wild) }

// focus finds the two keys of a goal that leave the fewest clauses.
type focus struct {
	table        *Table
	best, second probe
	probes       int
	// The term being probed is at a path into an argument. The columns of the path's first steps have been reached.
	argument, reached int
	path              [MaxPath]Term
	columns           [MaxPath + 1]*column
}

// column returns the column that many labels along the path, or nil if the table has too many.
func (f *focus) column(depth int) *column {
	for ; f.reached <= depth; f.reached++ {
		if f.reached == 0 {
			f.columns[0] = f.table.column(f.argument, nil, 0)
		} else if parent := f.columns[f.reached-1]; parent != nil {
			f.columns[f.reached] = f.table.column(f.argument, parent, f.path[f.reached-1])
		} else {
			return nil
		}
	}
	return f.columns[depth]
}

// focusOn narrows a search to the clauses that can match the arguments. The
// best key gives the candidates, and the second best filters them.
func (r *Reader) focusOn(c *Search, args []Term) {
	t := c.Table
	size := int(t.end - t.first)
	if t.packed && size > hugeTable && !t.scanned.Load() && !t.scanned.Swap(true) {
		return
	}
	f := focus{table: t}
	for i, arg := range args {
		if arg = r.h.Deref(arg); !arg.IsVar() {
			f.argument, f.reached = i, 0
			r.probe(&f, 0, arg)
		}
	}
	if f.best.column == nil {
		return
	}
	c.first, c.keyed, c.wild = c.end, f.best.keyed, f.best.wild
	switch {
	case f.second.column == nil || f.second.size() >= size:
	case f.second.members != nil && len(f.second.wild) == 0:
		c.members = f.second.members
	default:
		c.filter, c.filterKey = f.second.column.only, f.second.key
	}
}

// probe considers the keys of a dereferenced term, which is not a variable.
func (r *Reader) probe(f *focus, depth int, t Term) {
	if f.probes == maxProbes || f.best.column != nil && f.best.size() <= fewEnough {
		return
	}
	if key := r.h.Key(t); key != 0 {
		f.probes++
		c := f.column(depth)
		if c == nil {
			return
		}
		keyed, members := r.clausesWith(f.table, c, key)
		f.consider(&probe{c, key, keyed, c.anyKey.live(f.table), members})
	} else if t.IsOpen() && r.h.Shape(t).Sort().IsLeaf() {
		r.probeLeaf(f, depth, r.h.Shape(t).Sort())
		return
	}
	if depth == MaxPath || t.IsImmediate() || r.h.IsFolded(t) || t.IsOpen() && r.h.IsListOf(r.h.Shape(t)) {
		return
	}
	for slot, part := range r.h.Args(t) {
		if part = r.h.Deref(part); part.IsVar() {
			continue
		}
		feature := symbol.Feature{Label: term.Int(int64(slot + 1))}
		if t.IsOpen() {
			feature = r.h.Symbols.Feature(r.h.Shape(t).Layout(), slot)
		}
		if !feature.Dormant {
			f.path[depth], f.reached = feature.Label, min(f.reached, depth+1)
			r.probe(f, depth+1, part)
		}
	}
}

func (f *focus) consider(found *probe) {
	if f.best.column == nil || found.size() < f.best.size() {
		f.second = f.best
		f.best = *found
	} else if f.second.column == nil || found.size() < f.second.size() {
		f.second = *found
	}
}

// searchCache remembers which clauses overlap a sort. It is private to a reader, and so needs no lock.
type searchCache struct {
	found map[sortSearch]sortResult
	size  int
}

type sortSearch struct {
	column *column
	key    Term
}

type sortResult struct {
	clauses []int32
	members clauseBits
	version uint64
}

// Cached returns the size of what the reader has cached, which may keep indexes alive.
func (r *Reader) Cached() int { return r.searches.size }

// ForgetSearches empties the cache.
func (r *Reader) ForgetSearches() { r.searches = searchCache{} }

// clauseBits is a set of clause numbers that are not negative.
type clauseBits []uint64

func (b clauseBits) has(n int32) bool {
	return uint32(n)/64 < uint32(len(b)) && b[uint32(n)/64]>>(n&63)&1 != 0
}

// skipTo returns a list of clauses from the first that is in the set.
func (b clauseBits) skipTo(clauses []int32) []int32 {
	for i, n := range clauses {
		if b.has(n) {
			return clauses[i:]
		}
	}
	return nil
}

// bitsOf returns sorted clause numbers as a set, unless that would take more room than they do.
func bitsOf(clauses []int32) clauseBits {
	if len(clauses) == 0 || clauses[0] < 0 || int(clauses[len(clauses)-1])/64 > len(clauses) {
		return nil
	}
	set := make(clauseBits, clauses[len(clauses)-1]/64+1)
	for _, n := range clauses {
		set[n/64] |= 1 << (n & 63)
	}
	return set
}

const maxCachedClauses = 1 << 22

func (r *Reader) clausesWith(t *Table, c *column, key Term) ([]int32, clauseBits) {
	if !pattern.IsSortKey(key) {
		return c.exactly(t, key), nil
	}
	result, known := r.searches.found[sortSearch{c, key}]
	if known && result.version == t.version {
		return result.clauses, result.members
	}
	var clauses []int32
	if l, node := r.h.Symbols.Lattice(), key.Sort().Index(); l.IsLeaf(node) {
		clauses = append(clauses, c.exactly(t, beneath(node))...)
		l.Ascend(node, func(above lattice.Node) bool {
			clauses = append(clauses, c.exactly(t, term.Shape(term.Sort(above), 0))...)
			return true
		})
	} else {
		for _, own := range c.sortKeys {
			if r.h.Keys.Match(own, key) {
				clauses = append(clauses, c.exactly(t, own)...)
			}
		}
	}
	slices.Sort(clauses)
	clauses = slices.Compact(clauses)
	const entryCost = 16
	if r.searches.size += len(clauses) + entryCost; r.searches.found == nil || r.searches.size > maxCachedClauses {
		r.searches = searchCache{found: map[sortSearch]sortResult{}}
	}
	result = sortResult{clauses, bitsOf(clauses), t.version}
	r.searches.found[sortSearch{c, key}] = result
	return clauses, result.members
}
