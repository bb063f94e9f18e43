package symbol

import (
	"encoding/binary"
	"slices"
	"sync/atomic"

	"github.com/login-lang/loginc/lattice"
	"github.com/login-lang/loginc/runtime/term"
)

// Leaf is a named record that was added at run time. It hangs beneath the
// encoded hierarchy, which does not know of it. Equal leaves are one sort.
type Leaf struct {
	Name term.Term
	// Given is the sort that the record was added with. Parents are the lowest
	// among that and the derived sorts whose definitions it meets.
	Given   lattice.Node
	Parents []lattice.Node
	// Code has a pattern for each feature, in order. Variable 0 is the record itself.
	Features []LeafFeature
	Code     []term.Term
	Vars     int

	// touched is one more than the epoch in which the symbols of Code were last stamped.
	touched atomic.Uint64
}

// LeafFeature is Code[From:To]. It shares variables with the features First up to First+Tied.
type LeafFeature struct {
	Label                 term.Term
	From, To, First, Tied uint32
}

// LeafSort returns the sort of a leaf, which the caller must not change afterwards.
func (t *Table) LeafSort(leaf *Leaf) term.Sort {
	key := make([]byte, 0, 4*len(leaf.Code)+64)
	add := func(n uint64) { key = binary.AppendUvarint(key, n) }
	add(uint64(leaf.Name))
	add(uint64(leaf.Given))
	add(uint64(len(leaf.Parents)))
	for _, parent := range leaf.Parents {
		add(uint64(parent))
	}
	for _, f := range leaf.Features {
		add(uint64(f.Label))
		for _, w := range leaf.Code[f.From:f.To] {
			add(uint64(w))
		}
	}
	const limit = term.MaxSymbols - int(term.FirstLeaf-term.Top)
	s := term.FirstLeaf + term.Sort(intern(&t.leaves, t, string(key), leaf, limit, "run-time records"))
	t.touchLeaf(s, nil)
	return s
}

// Leaf returns the leaf of a sort that IsLeaf.
func (t *Table) Leaf(s term.Sort) *Leaf { return t.leaves.at(int(s - term.FirstLeaf)).value }

// meetLeaf is Meet for a leaf and a different sort, which is not a root or the top.
func (t *Table) meetLeaf(leaf, other term.Sort) (term.Sort, bool) {
	if other.IsLeaf() {
		return 0, false
	}
	parents := t.Leaf(leaf).Parents
	return leaf, slices.ContainsFunc(t.Parts(other).Nodes, func(above lattice.Node) bool {
		return slices.ContainsFunc(parents, func(parent lattice.Node) bool { return t.lattice.Subsumes(above, parent) })
	})
}

// touchLeaf stamps a leaf and all that it mentions.
func (t *Table) touchLeaf(s term.Sort, l *Lease) {
	now := t.Epoch()
	e := t.leaves.reclaimable(int(s - term.FirstLeaf))
	if e == nil || !e.use(now) {
		return
	}
	leaf := e.value
	isNew := leaf.touched.Swap(uint64(now)+1) != uint64(now)+1
	if l != nil && l.leaves[s] == nil && !l.has(leafPool, e.number) {
		if l.admits(leafPool, e.number, shapeWeight(e.key)) {
			note(&l.leaves, s, leaf)
		}
	} else if !isNew {
		return
	}
	t.touch(leaf.Name, l)
	for _, w := range leaf.Code {
		t.touch(w, l)
	}
	for _, f := range leaf.Features {
		t.touch(f.Label, l)
	}
}

// renewLeaf interns one of a lease's leaves again, after the leaves that it mentions.
func (r *Renaming) renewLeaf(t *Table, old term.Sort, due map[term.Sort]*Leaf) {
	leaf := due[old]
	if leaf == nil {
		return
	}
	delete(due, old)
	for _, w := range leaf.Code {
		if isShape(w) {
			r.renewLeaf(t, w.Sort(), due)
		}
	}
	renewed := &Leaf{Name: r.word(leaf.Name), Given: leaf.Given, Parents: leaf.Parents,
		Features: slices.Clone(leaf.Features), Code: r.Code(leaf.Code), Vars: leaf.Vars}
	for i, f := range leaf.Features {
		renewed.Features[i].Label = r.word(f.Label)
	}
	if now := t.LeafSort(renewed); now != old {
		note(&r.sorts, old, now)
	}
}
