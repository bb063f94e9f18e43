package symbol

import (
	"cmp"
	"encoding/binary"

	"github.com/login-lang/loginc/runtime/term"
)

// Layout lists an open term's features, in the order of CompareLabels.
type Layout []Feature

// Feature is a label, which is an atom or a positive integer.
type Feature struct {
	Label term.Term
	// Dormant marks a feature that only a definition has mentioned, under a
	// label that definitions use recursively. The term's own definition leaves
	// it alone until the program mentions it, or expansion would never end.
	Dormant bool
}

// CompareLabels orders positions before names, and names alphabetically.
func (t *Table) CompareLabels(a, b term.Term) int {
	switch {
	case a == b:
		return 0
	case a.IsAtom() && b.IsAtom():
		return cmp.Compare(t.Name(a), t.Name(b))
	}
	return cmp.Or(cmp.Compare(a.Tag(), b.Tag()), cmp.Compare(a.Int(), b.Int()))
}

// Layout returns the number of a layout, which the caller must not change afterwards.
func (t *Table) Layout(features Layout) term.Layout {
	if len(features) > term.MaxFeatures {
		panic(Overflow("features in one term"))
	}
	positional, key := true, make([]byte, 0, 128)
	for i, f := range features {
		positional = positional && f == Feature{Label: term.Int(int64(i + 1))}
		word := uint64(f.Label) << 1
		if f.Dormant {
			word++
		}
		key = binary.AppendUvarint(key, word)
	}
	if positional {
		return term.Layout(len(features))
	}
	i := intern(&t.layouts, t, string(key), features, term.MaxLayouts-1, "combinations of features")
	return term.Layout((i+1)*(term.MaxFeatures+1) + len(features))
}

// layoutNumber returns a layout's place in the pool, or -1 if it is positional.
func layoutNumber(l term.Layout) int { return int(l/(term.MaxFeatures+1)) - 1 }

// Feature returns the feature that a layout keeps in a slot.
func (t *Table) Feature(l term.Layout, slot int) Feature {
	if l.IsPositional() {
		return Feature{Label: term.Int(int64(slot + 1))}
	}
	return t.layouts.at(layoutNumber(l)).value[slot]
}

// Slot returns where a layout keeps a label, or -1.
func (t *Table) Slot(l term.Layout, label term.Term) int {
	for slot := range l.Size() {
		if t.Feature(l, slot).Label == label {
			return slot
		}
	}
	return -1
}
