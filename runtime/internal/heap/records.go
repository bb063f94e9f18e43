package heap

import (
	"math/bits"

	"github.com/login-lang/loginc/runtime/term"
)

func SlotAddress(open Term, at Place) Term {
	return open + Term(at)*cellSize + (2*cellSize - term.TagOpen)
}

func (h *Heap) SlotAt(open Term, at Place) Term { return *h.Cell(SlotAddress(open, at)) }

// NewMerged returns an open term whose slots the caller fills.
func (h *Heap) NewMerged(shape Term) Term {
	h.Need(2 + shape.Slots())
	return h.Header(shape)
}

// Header is newMerged for a caller that has made room.
func (h *Heap) Header(shape Term) Term {
	merged := h.Free | term.TagOpen
	*h.Cell(h.Free), *h.Cell(h.Free + cellSize) = merged, shape
	h.Free += shape>>2&(term.MaxFeatures*cellSize) + 2*cellSize
	return merged
}

// Place is the slot of a merged term that a feature goes to.
type Place uint16

// Sorts are numbered depth-first, so those beneath one are a range, or else a few bits, counted
// from the sort of a shape. The tests below take dereferenced terms, and complete records too.
const eitherKind = term.KindShape | term.KindComplete

// Is reports whether t is a record with the layout of a shape, and with its sort or one of the next span.
func (r *Registers) Is(t, shape Term, span uint64) bool {
	// Any difference in the layout is turned into the high bits.
	return t&7 == term.TagOpen && bits.RotateLeft64(uint64(*r.Cell(t + 7)|eitherKind-(shape|eitherKind)), -36) <= span
}

// IsAmong is Is for the sorts that have a bit in a set.
func (r *Registers) IsAmong(t, shape Term, set uint64) bool {
	return t&7 == term.TagOpen && set>>bits.RotateLeft64(uint64(*r.Cell(t + 7)|eitherKind-(shape|eitherKind)), -36)&1 != 0
}

// HasLayout is Is for any sort. The layout is not positional.
func (r *Registers) HasLayout(t, shape Term) bool {
	return t&7 == term.TagOpen && (*r.Cell(t + 7)^shape)>>5<<33 == 0
}

// Under is Is for any layout.
func (r *Registers) Under(t, shape Term, span uint64) bool {
	return t&7 == term.TagOpen && uint64(*r.Cell(t + 7)>>36-shape>>36) <= span
}

// UnderAny is IsAmong for any layout.
func (r *Registers) UnderAny(t, shape Term, set uint64) bool {
	return t&7 == term.TagOpen && set>>(*r.Cell(t + 7)>>36-shape>>36)&1 != 0
}

// IsDeclared reports whether t is an open term of a declared sort, which Under and UnderAny can decide.
func (r *Registers) IsDeclared(t Term) bool {
	return t&7 == term.TagOpen && r.Cell(t+7).Sort().Kind() == term.Declared
}

// IsJust reports whether t is an open term of exactly that shape.
func (r *Registers) IsJust(t, shape Term) bool { return t&7 == term.TagOpen && *r.Cell(t + 7) == shape }

// Become binds a variable, or an open term that says nothing which the value does not.
func (r *Registers) Become(t, value Term) {
	*r.Trailed(r.TrailTop) = t
	r.TrailTop += cellSize
	*r.Cell(t &^ 7) = value
}

// Bare returns a new open term whose shape has no features.
func (r *Registers) Bare(shape Term) (t Term) {
	w, t := r.window(r.Free), r.Free|term.TagOpen
	w[0], w[1] = t, shape
	r.Free += 2 * cellSize
	return
}

// SortKey returns the key that an open term has unless its sort is vague, and 0 for any other term.
func (r *Registers) SortKey(t Term) Term {
	if t&7 != term.TagOpen {
		return 0
	}
	return *r.Cell(t + 7)>>36<<36 | term.KindShape
}
