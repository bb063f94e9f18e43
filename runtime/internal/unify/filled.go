package unify

import (
	"github.com/login-lang/loginc/runtime/symbol"
	"github.com/login-lang/loginc/runtime/term"
)

// Absent stands for a feature that NewFilled is to leave out.
const Absent = term.TagHeader

// MaxFilled is the most slots that NewFilled takes.
const MaxFilled = 32

// NewFilled returns an open term with those values in the slots of a shape, and its definition not applied. If a value is 0, so is the term.
func (u *Unifier) NewFilled(shape Term, values []Term) Term {
	u.Need(2 + len(values))
	t, slots := u.Free|term.TagOpen, u.Cells(u.Free+2*cellSize, len(values))
	for i, value := range values {
		if value == 0 || value == Absent {
			return u.newWithout(shape, values)
		}
		slots[i] = value
	}
	u.Put2(t, shape)
	u.Free += Term(len(values)) * cellSize
	return t
}

func (u *Unifier) newWithout(shape Term, values []Term) Term {
	var absent Term
	t, next := u.Free|term.TagOpen, u.Free+2*cellSize
	for i, value := range values {
		switch value {
		case 0:
			return 0
		case Absent:
			absent |= 1 << i
		default:
			*u.Cell(next), next = value, next+cellSize
		}
	}
	shape = term.Shape(shape.Sort(), u.layoutWithout(shape.Layout(), absent))
	*u.Cell(u.Free), *u.Cell(u.Free + cellSize), u.Free = t, shape, next
	return t
}

func (u *Unifier) layoutWithout(l term.Layout, slots Term) term.Layout {
	key := Term(l)<<MaxFilled | slots
	if known := u.plans.partLayouts.Find(key); known != nil {
		return *known
	}
	var rest symbol.Layout
	for slot := range l.Size() {
		if slots>>slot&1 == 0 {
			rest = append(rest, u.Symbols.Feature(l, slot))
		}
	}
	l = u.Symbols.Layout(rest)
	u.plans.partLayouts.Add(key, l)
	return l
}
