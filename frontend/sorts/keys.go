package sorts

import (
	"slices"

	"github.com/login-lang/loginc/lattice"
)

// placeKeys decides which sorts are named records. Nothing in the syntax says
// so: a record is a leaf, unless it is derived or a part.
//
// A part, such as a loan table, is a leaf that declares keys itself and that
// other definitions use as a value. Its keys belong to the record around it, so
// they are written out wherever it is used.
func (d *definer) placeKeys() {
	p := &partFinder{definer: d, parts: map[lattice.Node]bool{}}
	for _, groups := range d.own {
		for _, g := range groups {
			for _, f := range g.features {
				p.expand(f.value)
			}
		}
	}
	for node := range d.Sorts {
		d.Sorts[node].Record = d.Lattice.IsLeaf(lattice.Node(node)) && !p.parts[lattice.Node(node)] && !d.Sorts[node].Derived
	}
}

type partFinder struct {
	*definer
	parts map[lattice.Node]bool // for each sort used as a value
}

func (h *Hierarchy) isKey(v *value) bool {
	s, declared := v.sort()
	return declared && len(v.features) == 0 && s == h.byName["record_key"]
}

func (p *partFinder) hasKeys(g *group) bool {
	found := false
	for _, f := range g.features {
		p.expand(f.value)
		f.value.each(func(v *value) { found = found || p.isKey(v) })
	}
	return found
}

func (p *partFinder) isPart(s lattice.Node) bool {
	if _, decided := p.parts[s]; !decided && p.Lattice.IsLeaf(s) && p.own[s] != nil {
		p.parts[s] = false // a sort that contains itself is not expanded inside itself
		inherits := slices.ContainsFunc(p.Lattice.Parents(s), func(parent lattice.Node) bool {
			return slices.ContainsFunc(p.table(parent), func(e entry) bool { return p.hasKeys(e.group) })
		})
		p.parts[s] = !inherits && slices.ContainsFunc(p.own[s], p.hasKeys)
	}
	return p.parts[s]
}

// expand gives each part in v the features that hold its keys.
func (p *partFinder) expand(v *value) {
	v.each(func(v *value) {
		s, declared := v.sort()
		if !declared || v.closed != nil || v.expanded {
			return
		}
		if v.expanded = true; !p.isPart(s) {
			return
		}
		for _, g := range p.own[s] {
			if p.hasKeys(g) {
				p.addFeatures(v, copyOf(&value{features: g.features}).features, nil) // checkNested has reported any clash
			}
		}
	})
}
