package symbol

import (
	"encoding/binary"
	"slices"
	"sort"

	"github.com/login-lang/loginc/lattice"
	"github.com/login-lang/loginc/runtime/term"
)

// Constant is an atom or a number, apart from any heap.
type Constant struct {
	// Word is the atom, the integer, or a box's header.
	Word term.Term
	// Raw holds a box's other words.
	Raw string
}

// ConstantOf returns the constant spelled by one immediate word, or by the words of a box.
func ConstantOf(words ...term.Term) Constant {
	var raw []byte
	for _, word := range words[1:] {
		raw = binary.LittleEndian.AppendUint64(raw, uint64(word))
	}
	return Constant{words[0], string(raw)}
}

// Words is the inverse of ConstantOf.
func (c Constant) Words() []term.Term {
	words := []term.Term{c.Word}
	for raw := []byte(c.Raw); len(raw) > 0; raw = raw[8:] {
		words = append(words, term.Term(binary.LittleEndian.Uint64(raw)))
	}
	return words
}

// Set is a disjunction in normal form: no part is within another, and both lists are sorted.
type Set struct {
	Nodes []lattice.Node
	// Loose are the constants that no enumeration lists.
	Loose []Constant
}

// Union returns the sort made of some declared sorts and constants, of which there is at least one.
func (t *Table) Union(sorts []term.Sort, constants []Constant) term.Sort {
	var set Set
	for _, s := range sorts {
		set.Nodes = append(set.Nodes, s.Index())
	}
	for _, c := range constants {
		if node, listed := t.memberNodes[c]; listed {
			set.Nodes = append(set.Nodes, node)
		} else {
			set.Loose = append(set.Loose, c)
		}
	}
	set.Nodes = t.lattice.Maximal(set.Nodes)
	union, _ := t.normalise(set)
	return union
}

// normalise returns the sort of a set whose nodes are maximal, or false if it is empty.
func (t *Table) normalise(set Set) (term.Sort, bool) {
	set.Loose = slices.DeleteFunc(set.Loose, func(c Constant) bool { return t.admits(Set{Nodes: set.Nodes}, c) })
	// Not slices.SortFunc, which would add 20 KB to every program for this one type.
	sort.Slice(set.Loose, func(i, j int) bool {
		a, b := set.Loose[i], set.Loose[j]
		return a.Word < b.Word || a.Word == b.Word && a.Raw < b.Raw
	})
	set.Loose = slices.Compact(set.Loose)
	switch {
	case len(set.Loose) > 0 || len(set.Nodes) > 1:
		return t.setOf(set), true
	case len(set.Nodes) == 1:
		return term.Sort(set.Nodes[0]), true
	}
	return 0, false
}

func (t *Table) setOf(set Set) term.Sort {
	key := binary.AppendUvarint(nil, uint64(len(set.Nodes)))
	for _, node := range set.Nodes {
		key = binary.AppendUvarint(key, uint64(node))
	}
	for _, c := range set.Loose {
		key = append(binary.AppendUvarint(key, uint64(c.Word)), c.Raw...)
	}
	return term.Set | term.Sort(intern(&t.sets, t, string(key), set, term.MaxSymbols, "disjunctive sorts"))
}

// Parts returns a declared or disjunctive sort as a set, which the caller must not change.
func (t *Table) Parts(s term.Sort) Set {
	if s.Kind() == term.Set {
		return t.sets.at(int(s.Index())).value
	}
	return Set{Nodes: []lattice.Node{s.Index()}}
}

// Constant returns the one constant that s consists of, if it does.
func (t *Table) Constant(s term.Sort) (Constant, bool) {
	if t.Has(s, isMember) {
		return t.frozen.Members[t.frozen.SortInfo[s]%term.MaxSymbols].Constant, true
	}
	if s.Kind() == term.Set {
		if set := t.Parts(s); len(set.Nodes) == 0 && len(set.Loose) == 1 {
			return set.Loose[0], true
		}
	}
	return Constant{}, false
}

// Meet returns the greatest lower bound of two sorts, or false if nothing belongs to both.
func (t *Table) Meet(a, b term.Sort) (term.Sort, bool) {
	switch {
	case a == b || b == term.Top:
		return a, true
	case a == term.Top:
		return b, true
	case a.Kind() == term.Root || b.Kind() == term.Root:
		return 0, false
	case a.Kind() == term.Declared && b.Kind() == term.Declared:
		return t.normalise(Set{Nodes: t.lattice.GLB(a.Index(), b.Index())})
	case a.IsLeaf():
		return t.meetLeaf(a, b)
	case b.IsLeaf():
		return t.meetLeaf(b, a)
	}
	left, right := t.Parts(a), t.Parts(b)
	both := Set{Nodes: t.lattice.Meet(left.Nodes, right.Nodes)}
	for _, c := range slices.Concat(left.Loose, right.Loose) {
		if t.admits(left, c) && t.admits(right, c) {
			both.Loose = append(both.Loose, c)
		}
	}
	return t.normalise(both)
}

// Subsumes reports whether everything of sort below is of sort above.
func (t *Table) Subsumes(above, below term.Sort) bool {
	if above.Kind() == term.Declared && below.Kind() == term.Declared {
		return t.lattice.Subsumes(above.Index(), below.Index())
	}
	meet, ok := t.Meet(above, below)
	return ok && meet == below
}

// WithFeatures returns the part of s that can have features, which constants cannot.
// If it is gaining its first, numbers and strings cannot either; integer(N) as written is an ordinary compound.
func (t *Table) WithFeatures(s term.Sort, gaining bool) (term.Sort, bool) {
	barred := func(n lattice.Node) bool { return t.Has(term.Sort(n), isMember) || gaining && t.IsScalar(term.Sort(n)) }
	switch s.Kind() {
	case term.Declared:
		return s, !barred(s.Index())
	case term.Set:
		return t.normalise(Set{Nodes: slices.DeleteFunc(slices.Clone(t.Parts(s).Nodes), barred)})
	}
	return s, true
}

// IsScalar reports whether a sort holds only numbers or only strings, and no definition gives it features.
func (t *Table) IsScalar(s term.Sort) bool {
	return s.Kind() == term.Declared && !t.Has(s, Defined) &&
		(t.lattice.Subsumes(t.builtin.number.Index(), s.Index()) || t.lattice.Subsumes(t.builtin.text.Index(), s.Index()))
}

// Admits reports whether a constant belongs to a sort.
func (t *Table) Admits(s term.Sort, c Constant) bool {
	switch s.Kind() {
	case term.Declared:
		return s == t.BaseSort(c) || t.Has(s, vague) && t.admits(Set{Nodes: []lattice.Node{s.Index()}}, c)
	case term.Set:
		return t.admits(t.Parts(s), c)
	}
	return s == term.Top
}

func (t *Table) admits(set Set, c Constant) bool {
	if len(set.Nodes) == 0 {
		return slices.Contains(set.Loose, c)
	}
	node, listed := t.memberNodes[c]
	if !listed {
		node = t.BaseSort(c).Index()
	}
	for _, above := range set.Nodes {
		if t.lattice.Subsumes(above, node) {
			return true
		}
	}
	return slices.Contains(set.Loose, c)
}

// BaseSort returns the built-in sort that a constant belongs to.
func (t *Table) BaseSort(c Constant) term.Sort {
	switch {
	case c.Word == term.Nil:
		return t.builtin.list
	case c.Word.IsAtom():
		return t.builtin.text
	case c.Word == term.FloatHeader:
		return t.builtin.float
	}
	return t.builtin.integer
}
