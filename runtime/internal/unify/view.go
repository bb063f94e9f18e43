package unify

import (
	"math/bits"

	"github.com/login-lang/loginc/runtime/internal/heap"
	"github.com/login-lang/loginc/runtime/pattern"
	"github.com/login-lang/loginc/runtime/symbol"
	"github.com/login-lang/loginc/runtime/term"
)

// Open unifies t with an open term of that shape whose slots are fresh, without
// building that term if it can. It returns 0 on failure, and otherwise a term
// from which Slot reads the shape's features.
func (u *Unifier) Open(t, shape Term) Term { return u.View(t, shape, 0) }

// View is open for a reader that expects the features in the slots that a mask has bits for, unless that is 0.
func (u *Unifier) View(t, shape Term, mask uint64) Term {
	t = u.Deref(t)
	var p *plan
	if t.IsOpen() {
		p = u.plans.known(u.Shape(t), pattern.Open(shape))
	}
	if p == nil && t.IsOpen() && u.Shape(t) != term.FoldedShape {
		p = u.plan(u.Shape(t), pattern.Open(shape))
	}
	switch {
	case p == nil || p.unusual:
		if t = u.openOther(t, shape); t == 0 || mask == 0 {
			return t
		}
		p = u.plan(bare, shape)
	case p.shape == 0:
		return 0
	case p.shape != u.Shape(t):
		if t = u.extend(t, p); t == 0 {
			return 0
		}
	}
	if mask == 0 {
		if p.mask&(p.mask+1) == 0 && (p.mask != 0 || len(p.right) == 0) {
			return t
		}
		u.Need(len(p.right))
	} else if mask == p.mask {
		return t
	} else if by := bits.TrailingZeros64(p.mask) - bits.TrailingZeros64(mask); p.mask>>bits.TrailingZeros64(p.mask) == mask>>bits.TrailingZeros64(mask) {
		return t + Term(by)*cellSize // the same slots, further along
	} else {
		u.Need(64)
	}
	// Slot reads only the slots, so a view needs no header.
	view := u.Free - 2*cellSize | term.TagOpen
	for i, at := range p.right {
		if mask != 0 {
			i, mask = bits.TrailingZeros64(mask), mask&(mask-1)
		}
		address := heap.SlotAddress(view, heap.Place(i))
		for ; u.Free < address; u.Free += cellSize {
			*u.Cell(u.Free) = term.Nil // whatever scans the heap must find no stale word
		}
		*u.Cell(address), u.Free = u.SlotAt(t, at), address+cellSize
	}
	return view
}

// openOther is open for a dereferenced term that no plan serves.
func (u *Unifier) openOther(t, shape Term) Term {
	switch {
	case t.IsVar():
		node := u.instance(shape)
		if node != 0 {
			u.Bind(t, node)
		}
		return node
	case u.isBaseOf(shape, t):
		return t
	case t.IsAtom() || t.IsNumber():
		if u.admits(shape, t) {
			return t
		}
		return 0
	case t.IsStruct() && !u.mayClose(shape, u.Functor(t)):
		return 0
	case t.IsStruct() && shape.Layout().IsPositional() && !u.Symbols.Has(u.SortOf(t), symbol.Defined):
		return t - term.TagStruct - cellSize | term.TagOpen // a view whose slots are the arguments
	}
	if node := u.instance(shape); node != 0 && u.UnifyAll(t, node) {
		return node
	}
	return 0
}

// instance returns a new open term of that shape, with all that its definition says of its features, or 0.
func (u *Unifier) instance(shape Term) Term {
	if shape.Slots() == 0 || !u.Symbols.Has(shape.Sort(), symbol.Defined) {
		return u.NewShaped(shape)
	}
	return u.extend(u.NewBare(bare), u.plan(bare, pattern.Open(shape)))
}

// extend carries out a plan that changes an open term, and whose second shape
// is a pattern's. It returns what the term becomes, or 0 on failure.
func (u *Unifier) extend(t Term, p *plan) Term {
	if p.stencil != nil && !u.unfinished {
		merged := u.Print(p.stencil)
		u.Forward(t, merged)
		return merged
	}
	u.Need(2 + p.shape.Slots() + 2*len(p.gains))
	merged := u.Header(p.shape)
	u.scatter(merged, p.left, t)
	for i := range p.gains {
		g := &p.gains[i]
		address, value := heap.SlotAddress(merged, g.at), g.simple
		switch {
		case value.Tag() == term.TagHeader:
			value = u.Header(value)
		case g.code != nil:
			value, _ = u.Stamp(g.code, 0, nil)
			u.Need(2 * len(p.gains))
		case value == 0:
			value = address
		}
		*u.Cell(address) = value
	}
	if u.Forward(t, merged); len(p.rest) > 0 && !u.takeRest(p, merged) {
		return 0
	}
	return merged
}

// takeRest takes the steps that a plan's gains leave. A term with no features always
// becomes the same, unless a disjunction wakes, so after some uses the plan keeps that.
func (u *Unifier) takeRest(p *plan, merged Term) bool {
	const usesBeforeStencil, maxStencilled = 4, 1 << 18
	woken, isNested := u.Waking, u.unfinished
	if u.schedule(p.rest, merged, merged) && !u.finish(true) {
		return false
	}
	if len(p.left) == 0 && !isNested && u.Waking == woken && u.Deref(merged) == merged {
		if p.uses++; p.uses == usesBeforeStencil {
			if p.stencil = u.StencilOf(merged, maxStencilled-u.plans.stencilled); p.stencil != nil {
				u.plans.stencilled += p.stencil.Size()
			}
		}
	}
	return true
}
