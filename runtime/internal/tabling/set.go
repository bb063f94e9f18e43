package tabling

import (
	"math/bits"
	"slices"

	"github.com/login-lang/loginc/runtime/pattern"
	"github.com/login-lang/loginc/runtime/term"
)

// Set holds distinct patterns, numbered in the order added. Its memory has no
// pointers for Go's collector to follow. The zero value is empty.
type Set struct {
	words   pattern.Code
	entries []entry
	// slots is a hash table of entry numbers plus one. A small set has none.
	slots []uint32
}

type entry struct {
	end        int
	hash, vars uint32
}

// smallSet is the most entries that are searched one by one.
const smallSet = 8

// Len returns the number of patterns.
func (s *Set) Len() int { return len(s.entries) }

// At returns a pattern by its number.
func (s *Set) At(n int) pattern.Stored {
	start := 0
	if n > 0 {
		start = s.entries[n-1].end
	}
	return pattern.Stored{Code: s.words[start:s.entries[n].end], Vars: int(s.entries[n].vars)}
}

// Add returns the number of a pattern, and whether it is new. It keeps a copy.
func (s *Set) Add(p pattern.Stored) (n int, added bool) {
	h := hash(p.Code)
	holds := func(n int) bool { return s.entries[n].hash == h && slices.Equal(s.At(n).Code, p.Code) }
	if n = len(s.entries); n < smallSet {
		for i := range n {
			if holds(i) {
				return i, false
			}
		}
	} else {
		if 2*n >= len(s.slots) {
			s.rehash()
		}
		mask := uint32(len(s.slots) - 1)
		slot := h & mask
		for ; s.slots[slot] != 0; slot = (slot + 1) & mask {
			if i := int(s.slots[slot] - 1); holds(i) {
				return i, false
			}
		}
		s.slots[slot] = uint32(n + 1)
	}
	s.words = append(s.words, p.Code...)
	s.entries = append(s.entries, entry{len(s.words), h, uint32(p.Vars)})
	return n, true
}

func (s *Set) rehash() {
	s.slots = make([]uint32, 2<<bits.Len(uint(len(s.entries))))
	mask := uint32(len(s.slots) - 1)
	for n, e := range s.entries {
		slot := e.hash & mask
		for s.slots[slot] != 0 {
			slot = (slot + 1) & mask
		}
		s.slots[slot] = uint32(n + 1)
	}
}

// bytes is about how much memory the set takes.
func (s *Set) bytes() int64 {
	const perEntry = 24 // with its slots
	return int64(len(s.words))*term.CellSize + int64(len(s.entries))*perEntry
}

func hash(code pattern.Code) uint32 {
	const golden = 0x9e3779b97f4a7c15
	h := uint64(golden)
	for _, w := range code {
		high, low := bits.Mul64(h^uint64(w), golden)
		h = high ^ low
	}
	return uint32(h ^ h>>32)
}
