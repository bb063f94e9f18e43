package symbol

import (
	"math/bits"
	"sync/atomic"
)

// pool numbers values by key. Finding a value takes no lock; the table's lock guards changes.
// What changes it is functions, since Go compiles a generic type's methods again in every package that can reach the type.
type pool[T any] struct {
	// byNumber has nil for a free number. byKey is open-addressed, and at most half full.
	byNumber, byKey atomic.Pointer[slots[T]]
	// The numbers below fixed come from the image, and are never freed.
	count, fixed int
	free         []int32
	// born has the epoch in which each number was last given out.
	born []Epoch
}

type slots[T any] []atomic.Pointer[entry[T]]

type entry[T any] struct {
	key    string
	value  T
	number int32
	hash   uint32
	// stamp is the last epoch in which the value was in use, or freed.
	stamp atomic.Uint64
}

const freed = 1<<64 - 1

// entryBytes is what an entry takes besides its key, with its slots.
const entryBytes = 64

// weight is roughly the memory of the entry with that key.
func weight(key string) int64 { return entryBytes + int64(len(key)) }

// use stamps an entry, and reports false if it has been freed.
func (e *entry[T]) use(now Epoch) bool {
	for {
		if stamp := e.stamp.Load(); stamp >= uint64(now) || e.stamp.CompareAndSwap(stamp, uint64(now)) {
			return stamp != freed
		}
	}
}

func startPool[T any](p *pool[T]) {
	p.byNumber.Store(&slots[T]{})
	rehash(p)
}

func (p *pool[T]) len() int           { return p.count }
func (p *pool[T]) at(i int) *entry[T] { return (*p.byNumber.Load())[i].Load() }

// reclaimable returns the entry of any number, or nil if it has none that could be freed.
func (p *pool[T]) reclaimable(i int) *entry[T] {
	if all := *p.byNumber.Load(); i >= p.fixed && i < len(all) {
		return all[i].Load()
	}
	return nil
}

func find[T any, S text](p *pool[T], key S, hash uint32, now Epoch) *entry[T] {
	table := *p.byKey.Load()
	for slot := hash; ; slot++ {
		e := table[int(slot)&(len(table)-1)].Load()
		if e == nil || e.hash == hash && e.key == string(key) && e.use(now) {
			return e
		}
	}
}

// intern returns a key's number, and stamps it. A new key gets the value.
func intern[T any](p *pool[T], t *Table, key string, value T, limit int, what Overflow) int {
	return internHashed(p, t, key, Hash(key), value, limit, what)
}

func internHashed[T any](p *pool[T], t *Table, key string, hash uint32, value T, limit int, what Overflow) int {
	if e := find(p, key, hash, t.Epoch()); e != nil {
		return int(e.number)
	}
	t.mu.Lock()
	defer t.mu.Unlock()
	if e := find(p, key, hash, t.Epoch()); e != nil {
		return int(e.number)
	}
	e := &entry[T]{key: key, value: value, number: newNumber(p, limit, what), hash: hash}
	e.stamp.Store(uint64(t.Epoch()))
	p.born[e.number] = t.Epoch()
	(*p.byNumber.Load())[e.number].Store(e)
	if table := *p.byKey.Load(); 2*p.count < len(table) {
		insert(table, e)
	} else {
		rehash(p)
	}
	t.noteAddition(weight(key))
	return int(e.number)
}

func newNumber[T any](p *pool[T], limit int, what Overflow) (number int32) {
	if last := len(p.free) - 1; last >= 0 {
		number, p.free = p.free[last], p.free[:last]
		return number
	}
	if p.count >= limit {
		panic(what)
	}
	if old := *p.byNumber.Load(); p.count == len(old) {
		grown := make(slots[T], 2*p.count+16)
		for i := range old {
			grown[i].Store(old[i].Load())
		}
		p.byNumber.Store(&grown)
	}
	p.count, p.born = p.count+1, append(p.born, 0)
	return int32(p.count - 1)
}

func insert[T any](s slots[T], e *entry[T]) {
	slot := int(e.hash) & (len(s) - 1)
	for s[slot].Load() != nil {
		slot = (slot + 1) & (len(s) - 1)
	}
	s[slot].Store(e)
}

func rehash[T any](p *pool[T]) {
	table := make(slots[T], 2<<bits.Len(uint(p.count|8)))
	for i := range p.count {
		if e := p.at(i); e != nil {
			insert(table, e)
		}
	}
	p.byKey.Store(&table)
}

// sweep frees the entries last used before an epoch, except those that a resting query may hold.
func sweep[T any](p *pool[T], before Epoch, resting []Span) (units int64) {
	all, had := *p.byNumber.Load(), len(p.free)
	for i := p.count - 1; i >= p.fixed; i-- {
		if e := all[i].Load(); e != nil {
			if stamp := e.stamp.Load(); stamp < uint64(before) && !isInAny(resting, p.born[i], Epoch(stamp)) && e.stamp.CompareAndSwap(stamp, freed) {
				all[i].Store(nil)
				units += weight(e.key) / AddedUnit
				p.free = append(p.free, e.number)
			}
		}
	}
	if len(p.free) > had {
		rehash(p)
	}
	return units
}
