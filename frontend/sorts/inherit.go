package sorts

import (
	"slices"

	"github.com/login-lang/loginc/lattice"
)

// group is features that tags tie together, as the lowest sort to say anything of them has them.
type group struct {
	owner    lattice.Node
	features []feature
}

// table lists every feature of a sort with its group.
type table []entry

type entry struct {
	label label
	group *group
}

func (t table) find(l label) *group {
	for _, e := range t {
		if e.label == l {
			return e.group
		}
	}
	return nil
}

// definer works out the definitions.
type definer struct {
	*builder
	own    [][]*group
	tables map[lattice.Node]table
	done   []bool
	faulty map[lattice.Node]bool
}

func (b *builder) define() *definer {
	d := &definer{builder: b, own: make([][]*group, len(b.Sorts)), done: make([]bool, len(b.Sorts)),
		tables: map[lattice.Node]table{}, faulty: map[lattice.Node]bool{}}
	for node := range b.Sorts {
		d.inherit(lattice.Node(node))
	}
	for node, groups := range d.own {
		for _, g := range groups {
			d.checkNested(lattice.Node(node), g)
		}
	}
	d.placeKeys()
	d.findRecursiveLabels()
	for node, groups := range d.own {
		for _, g := range groups {
			b.Sorts[node].Groups = append(b.Sorts[node].Groups, b.write(g))
		}
	}
	return d
}

// table returns all the features of a sort.
func (d *definer) table(node lattice.Node) table {
	if d.inherit(node); !d.Sorts[node].Defined {
		return nil
	}
	t, known := d.tables[node]
	if known {
		return t
	}
	if parents := d.Lattice.Parents(node); len(parents) == 1 && d.own[node] == nil {
		t = d.table(parents[0])
	} else {
		for _, g := range d.own[node] {
			for _, f := range g.features {
				t = append(t, entry{f.label, g})
			}
		}
		for _, parent := range parents {
			for _, e := range d.table(parent) {
				if t.find(e.label) == nil {
					t = append(t, entry{e.label, d.inherited(node, e.label)[0]})
				}
			}
		}
	}
	d.tables[node] = t
	return t
}

// inherited returns the groups that a sort's parents have for a label, less those that another already includes.
func (d *definer) inherited(node lattice.Node, l label) []*group {
	var groups []*group
	for _, parent := range d.Lattice.Parents(node) {
		g := d.table(parent).find(l)
		if g == nil || slices.ContainsFunc(groups, func(o *group) bool { return d.Lattice.Subsumes(g.owner, o.owner) }) {
			continue
		}
		groups = append(slices.DeleteFunc(groups, func(o *group) bool { return d.Lattice.Subsumes(o.owner, g.owner) }), g)
	}
	return groups
}

// inherit finds the groups that a sort must have of its own: those that its
// equations mention, and those on which its parents differ.
func (d *definer) inherit(node lattice.Node) {
	if d.done[node] {
		return
	}
	d.done[node] = true
	parents, s := d.Lattice.Parents(node), &d.Sorts[node]
	for _, parent := range parents {
		d.inherit(parent)
		s.Defined = s.Defined || d.Sorts[parent].Defined
		if d.faulty[parent] {
			d.faulty[node] = true
		}
	}
	if d.faulty[node] || d.equations[node] == nil && (len(parents) < 2 || !s.Defined) {
		return
	}
	root := &value{}
	for _, equation := range d.equations[node] {
		d.reportClash(node, d.readEquation(node, equation, root))
	}
	for _, parent := range parents[min(1, len(parents)):] {
		for _, e := range d.table(parent) {
			if root.feature(e.label) == nil && len(d.inherited(node, e.label)) > 1 {
				root.features = append(root.features, feature{e.label, &value{}})
			}
		}
	}
	var merged []*group
	for i := 0; i < len(root.features); i++ { // ties bring in further features
		for _, g := range d.inherited(node, root.features[i].label) {
			if !slices.Contains(merged, g) {
				merged = append(merged, g)
				d.reportClash(node, d.addFeatures(root, copyOf(&value{features: g.features}).features, nil))
			}
		}
	}
	if !d.faulty[node] {
		d.own[node], s.Defined = split(node, root.features), s.Defined || len(root.features) > 0
	}
}

func (d *definer) readEquation(node lattice.Node, equation Declaration, root *value) *clash {
	r := &reader{Hierarchy: &d.Hierarchy, file: equation.File, owner: node, tags: map[string]*value{}}
	t := equation.Term.Args[1]
	for ; isTag(t); t = t.Args[1] {
		r.tags[t.Args[0].Name] = &value{self: true}
	}
	own := &value{}
	if r.readFeatures(own, t); r.clash != nil {
		return r.clash
	}
	return d.addFeatures(root, own.features, nil)
}

func (h *Hierarchy) addFeatures(v *value, features []feature, path []label) *clash {
	for _, f := range features {
		if own := v.feature(f.label); own == nil {
			v.features = append(v.features, f)
		} else if c := h.unify(own, f.value, append(path, f.label)); c != nil {
			return c
		}
	}
	return nil
}

// split divides a sort's features into groups. Constants tie nothing, since they cannot change.
func split(owner lattice.Node, features []feature) []*group {
	var groups []*group
	var holders map[*value]*group
	for _, f := range features {
		g := &group{owner: owner}
		f.value.each(func(v *value) {
			if !v.tagged || v.isConstant() {
				return
			}
			if earlier := holders[v]; earlier != nil && earlier != g {
				g.features = append(g.features, earlier.features...)
				groups = slices.DeleteFunc(groups, func(o *group) bool { return o == earlier })
				for held, holder := range holders {
					if holder == earlier {
						holders[held] = g
					}
				}
			}
			if holders == nil {
				holders = map[*value]*group{}
			}
			holders[v] = g
		})
		g.features = append(g.features, f)
		groups = append(groups, g)
	}
	return groups
}
