package sorts

import (
	"slices"

	"github.com/login-lang/loginc/frontend/syntax"
	"github.com/login-lang/loginc/lattice"
)

// constant is an atom or a number as a map key. Labels are constants too.
type constant struct {
	kind  syntax.Kind
	name  string
	value int64
}

type label = constant

func constantOf(t *syntax.Term) constant { return constant{t.Kind, t.Name, t.Int} }
func labelOf(t *syntax.Term) label       { return constantOf(t) }

func (c constant) term() *syntax.Term { return &syntax.Term{Kind: c.kind, Name: c.name, Int: c.value} }

func (h *Hierarchy) baseSort(c constant) lattice.Node {
	switch {
	case c.kind == syntax.Float:
		return h.byName["float"]
	case c.kind != syntax.Atom:
		return h.byName["integer"]
	case c.name == "[]":
		return h.byName["list"]
	}
	return h.byName["string"]
}

// domain is what a value's root may be. The zero domain is the top.
type domain struct {
	// root is the name of an undeclared root, if isRoot is set.
	root      string
	isRoot    bool
	nodes     []lattice.Node
	constants []constant
}

func (d domain) isTop() bool { return !d.isRoot && len(d.nodes)+len(d.constants) == 0 }

func (d domain) isConstant() bool { return len(d.nodes) == 0 && len(d.constants) == 1 }

// sort returns the one declared sort that d is.
func (d domain) sort() (lattice.Node, bool) {
	if len(d.nodes) == 1 && len(d.constants) == 0 {
		return d.nodes[0], true
	}
	return 0, false
}

func (h *Hierarchy) rootDomain(name string) domain {
	if node, declared := h.byName[name]; declared {
		return domain{nodes: []lattice.Node{node}}
	}
	return domain{root: name, isRoot: true}
}

// domainOf returns the domain of a constant, or of the name of a sort.
func (h *Hierarchy) domainOf(t *syntax.Term) domain {
	switch _, declared := h.byName[t.Name]; {
	case isTop(t):
		return domain{}
	case t.Open && (declared || t.Kind == syntax.Compound || t.Quote == syntax.BackQuoted):
		return h.rootDomain(t.Name)
	}
	return domain{constants: []constant{constantOf(t)}}
}

func (h *Hierarchy) admits(d domain, c constant) bool {
	node, listed := h.byMember[c]
	if !listed {
		node = h.baseSort(c)
	}
	return slices.Contains(d.constants, c) ||
		slices.ContainsFunc(d.nodes, func(above lattice.Node) bool { return h.Lattice.Subsumes(above, node) })
}

// meet returns what two domains have in common, and false if that is nothing.
func (h *Hierarchy) meet(a, b domain) (domain, bool) {
	switch {
	case a.isTop():
		return b, true
	case b.isTop():
		return a, true
	case a.isRoot || b.isRoot:
		return a, a.isRoot == b.isRoot && a.root == b.root
	}
	var both domain
	add := func(c constant) {
		if h.admits(a, c) && h.admits(b, c) && !h.admits(both, c) {
			both.constants = append(both.constants, c)
		}
	}
	if len(a.nodes) > 0 && len(b.nodes) > 0 {
		for _, node := range h.Lattice.Meet(a.nodes, b.nodes) {
			if member := h.Sorts[node].Member; member != nil {
				add(constantOf(member))
			} else {
				both.nodes = append(both.nodes, node)
			}
		}
	}
	for _, c := range slices.Concat(a.constants, b.constants) {
		add(c)
	}
	return both, !both.isTop()
}

// parts returns the sorts and constants of a domain as terms.
func (h *Hierarchy) parts(d domain) []*syntax.Term {
	switch {
	case d.isTop():
		return []*syntax.Term{{Kind: syntax.Atom, Open: true, Name: syntax.Top}}
	case d.isRoot:
		root := sortTerm(d.root)
		root.Quote = syntax.BackQuoted
		return []*syntax.Term{root}
	}
	var parts []*syntax.Term
	for _, node := range d.nodes {
		parts = append(parts, sortTerm(h.Sorts[node].Name))
	}
	for _, c := range d.constants {
		t := c.term()
		if t.Kind == syntax.Atom && t.Name != "[]" {
			t.Quote = syntax.SingleQuoted
		}
		parts = append(parts, t)
	}
	return parts
}
