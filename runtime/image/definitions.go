package image

import (
	"slices"

	"github.com/login-lang/loginc/lattice"
	"github.com/login-lang/loginc/runtime/pattern"
	"github.com/login-lang/loginc/runtime/symbol"
	"github.com/login-lang/loginc/runtime/term"
)

// Definitions holds what sorts say of their features. A constraint already
// includes everything inherited, and is stored only at the sort where it
// differs from what the parents have.
type Definitions struct {
	// Node n's own constraints are numbers Start[n] up to Start[n+1].
	// Start is empty if there are no definitions.
	Start []uint32
	// Entries has entryWords words for each constraint.
	Entries []uint32
	// Labels has each constraint's label, and Code its pattern.
	Labels, Code []term.Term
}

const (
	entryWords           = 6
	keyedFlag, wholeFlag = 1, 2
)

// Constraint is what a definition says of one feature. Variable 0 of its
// pattern is the term that has the feature.
type Constraint struct {
	Label term.Term
	pattern.Stored
	// Constraints First up to First+Tied, this one among them, share their variables.
	First, Tied uint32
	// Keyed is set if the pattern holds a record key, and so depends on the record.
	Keyed bool
	// Whole is set if a tie passes through a folded disjunction, and so cannot be
	// found again later. A term that has one feature of the group then gets them all.
	Whole bool
}

// Add appends a constraint.
func (d *Definitions) Add(c Constraint) {
	flags := uint32(0)
	if c.Keyed {
		flags |= keyedFlag
	}
	if c.Whole {
		flags |= wholeFlag
	}
	d.Entries = append(d.Entries, uint32(len(d.Code)), uint32(len(d.Code)+len(c.Code)), uint32(c.Vars), c.First, c.Tied, flags)
	d.Labels, d.Code = append(d.Labels, c.Label), append(d.Code, c.Code...)
}

// At returns constraint n.
func (d *Definitions) At(n uint32) Constraint {
	e := d.Entries[n*entryWords:][:entryWords]
	return Constraint{d.Labels[n], pattern.Stored{Code: d.Code[e[0]:e[1]], Vars: int(e[2])}, e[3], e[4], e[5]&keyedFlag != 0, e[5]&wholeFlag != 0}
}

// Of appends the numbers of the constraints on a sort. A disjunctive sort has
// those of the sorts above all its parts, perhaps several for one label.
func (d *Definitions) Of(found []uint32, symbols *symbol.Table, s term.Sort) []uint32 {
	if s.Kind() != term.Set {
		return d.ofDeclared(found, symbols, s)
	}
	parts := symbols.Parts(s)
	if len(parts.Loose) > 0 {
		return found
	}
	for _, above := range symbols.Lattice().LUB(parts.Nodes[0], parts.Nodes[1:]...) {
		for _, n := range d.ofDeclared(nil, symbols, term.Sort(above)) {
			if !slices.Contains(found, n) {
				found = append(found, n)
			}
		}
	}
	return found
}

// ofDeclared takes each label's constraint from the lowest sort that has one.
func (d *Definitions) ofDeclared(found []uint32, symbols *symbol.Table, s term.Sort) []uint32 {
	from := len(found)
	var owners []lattice.Node
	add := func(node lattice.Node) bool {
		for n := d.Start[node]; n < d.Start[node+1]; n++ {
			i := slices.IndexFunc(found[from:], func(other uint32) bool { return d.Labels[other] == d.Labels[n] })
			if i < 0 {
				found, owners = append(found, n), append(owners, node)
			} else if symbols.Lattice().Subsumes(owners[i], node) {
				found[from+i], owners[i] = n, node
			}
		}
		return symbols.Has(term.Sort(node), symbol.Defined)
	}
	if symbols.Has(s, symbol.Defined) {
		symbols.Lattice().Ascend(s.Index(), add)
	}
	return found
}

// Find returns a sort's constraint on a label.
func (d *Definitions) Find(symbols *symbol.Table, s term.Sort, label term.Term) (Constraint, bool) {
	if !symbols.Has(s, symbol.Defined) {
		return Constraint{}, false
	}
	if i := slices.Index(d.Labels[d.Start[s]:d.Start[s+1]], label); i >= 0 {
		return d.At(d.Start[s] + uint32(i)), true
	}
	for _, n := range d.ofDeclared(nil, symbols, s) {
		if d.Labels[n] == label {
			return d.At(n), true
		}
	}
	return Constraint{}, false
}
