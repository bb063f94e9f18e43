package sorts

import (
	"maps"
	"slices"
	"strconv"

	"github.com/login-lang/loginc/frontend/syntax"
)

// writer turns a group's graph back into terms.
type writer struct {
	*Hierarchy
	uses     map[*value]int
	names    map[*value]string
	keyPaths map[*value]string
}

// write returns a group's constraints. Unless they hold only together, each describes
// in full whatever it shares with the others, since a term may have just that feature.
func (h *Hierarchy) write(g *group) Group {
	w := &writer{h, map[*value]int{}, map[*value]string{}, map[*value]string{}}
	for _, f := range g.features {
		f.value.walk(func(v *value) bool {
			w.uses[v]++
			return w.uses[v] == 1
		})
	}
	var written Group
	whole, described := tiesAnAlternative(g), map[*value]bool{}
	for _, f := range g.features {
		if !whole {
			clear(described)
		}
		written = append(written, Constraint{f.label.term(), w.term(f.value, []label{f.label}, described), whole})
	}
	return written
}

func tiesAnAlternative(g *group) bool {
	outside, root := map[*value]bool{}, &value{features: g.features}
	var mark func(*value)
	mark = func(v *value) {
		if v = v.resolved(); !outside[v] {
			outside[v] = true
			for _, f := range v.features {
				mark(f.value)
			}
		}
	}
	mark(root)
	tied := false
	for v := range outside {
		for _, alternative := range v.alternatives {
			alternative.each(func(v *value) { tied = tied || outside[v] && !v.self && !v.isConstant() })
		}
	}
	return tied
}

func (w *writer) term(v *value, path []label, described map[*value]bool) *syntax.Term {
	if v = v.resolved(); !v.self && (w.uses[v] == 1 || v.isConstant()) {
		return w.content(v, path, described)
	}
	if v.self {
		w.names[v] = Self
	} else if w.names[v] == "" {
		w.names[v] = "T" + strconv.Itoa(len(w.names))
	}
	tag := &syntax.Term{Kind: syntax.Var, Name: w.names[v]}
	if described[v] || v.saysNothing() {
		return tag
	}
	described[v] = true
	return &syntax.Term{Kind: syntax.Tagged, Args: []*syntax.Term{tag, w.content(v, path, described)}}
}

func (w *writer) content(v *value, path []label, described map[*value]bool) *syntax.Term {
	switch {
	case v.saysNothing():
		return &syntax.Term{Kind: syntax.Var, Name: "_"}
	case v.alternatives != nil:
		var alternatives []*syntax.Term
		for _, alternative := range v.alternatives {
			alternatives = append(alternatives, w.term(alternative, path, maps.Clone(described)))
		}
		return choiceOf(alternatives)
	case w.isKey(v):
		if w.keyPaths[v] == "" {
			w.keyPaths[v] = spellPath(path, ".")
		}
		at := &syntax.Term{}
		return at.Derive(syntax.KeyMarker, at.Derive(w.keyPaths[v]))
	case len(v.features) == 0:
		return choiceOf(w.parts(v.domain))
	case v.closed != nil:
		return w.closedTerm(v, path, described)
	}
	roots := w.parts(v.domain)
	t := roots[0]
	if len(roots) > 1 {
		t = w.parts(domain{})[0]
	}
	t.Kind = syntax.Compound
	for _, f := range v.features {
		t.Args = append(t.Args, &syntax.Term{Kind: syntax.Feature,
			Args: []*syntax.Term{f.label.term(), w.term(f.value, append(path, f.label), described)}})
	}
	if len(roots) > 1 {
		return &syntax.Term{Kind: syntax.Tagged, Args: []*syntax.Term{choiceOf(roots), t}}
	}
	return t
}

func (w *writer) closedTerm(v *value, path []label, described map[*value]bool) *syntax.Term {
	t := &syntax.Term{Kind: syntax.Compound, Name: *v.closed}
	for i := range v.features {
		l := label{kind: syntax.Int, value: int64(i + 1)}
		t.Args = append(t.Args, w.term(v.feature(l), append(path, l), described))
	}
	if t.Is(".", 2) {
		t.Kind, t.Name = syntax.List, ""
	}
	return t
}

// findRecursiveLabels finds the labels that can be reached from themselves,
// going from a constraint's label to the labels of the open terms inside it.
func (d *definer) findRecursiveLabels() {
	inner := map[label][]label{}
	for _, groups := range d.own {
		for _, g := range groups {
			for _, outer := range g.features {
				outer.value.each(func(v *value) {
					for _, f := range v.features {
						if v.closed == nil && !slices.Contains(inner[outer.label], f.label) {
							inner[outer.label] = append(inner[outer.label], f.label)
						}
					}
				})
			}
		}
	}
	d.recursive = map[label]bool{}
	for start := range inner {
		reached := map[label]bool{}
		for todo := []label{start}; len(todo) > 0 && !reached[start]; todo = todo[1:] {
			for _, l := range inner[todo[0]] {
				if !reached[l] {
					reached[l], todo = true, append(todo, l)
				}
			}
		}
		d.recursive[start] = reached[start]
	}
}
