package sorts

import (
	"slices"

	"github.com/login-lang/loginc/frontend/syntax"
	"github.com/login-lang/loginc/lattice"
)

// checkNested holds the terms inside a definition to the definitions of their own sorts.
func (d *definer) checkNested(node lattice.Node, g *group) {
	seen := map[*value]bool{}
	var check func(v *value, path []label, optional bool)
	check = func(v *value, path []label, optional bool) {
		if v = v.resolved(); len(v.features)+len(v.alternatives) == 0 || seen[v] {
			return
		}
		seen[v] = true
		if c := d.breach(v, path); c != nil && (c.a.origin.owner == node || c.b.origin.owner == node) {
			d.reportClash(node, c)
			if optional {
				last := d.diagnostics[len(d.diagnostics)-1]
				last.Warning, last.Message = true, last.Message+", so this alternative never holds"
			}
			delete(d.faulty, node)
			return
		}
		for _, f := range v.features {
			check(f.value, append(path, f.label), optional)
		}
		for _, alternative := range v.alternatives {
			check(alternative, path, true)
		}
	}
	for _, f := range g.features {
		check(f.value, []label{f.label}, false)
	}
}

// breach returns how a value breaks its sort's definition, if it does.
func (d *definer) breach(v *value, path []label) *clash {
	s, declared := v.sort()
	if !declared || v.closed != nil || !d.Sorts[s].Defined {
		return nil
	}
	trial := copyOf(v)
	for _, f := range v.features {
		if g := d.table(s).find(f.label); g != nil {
			if c := d.addFeatures(trial.resolved(), copyOf(&value{features: g.features}).features, path); c != nil && !c.tied {
				c.nested = len(path)
				return c
			}
		}
	}
	return nil
}

func (d *definer) reportClash(node lattice.Node, c *clash) {
	if c == nil || d.faulty[node] {
		return
	}
	d.faulty[node] = true
	own, other := &c.a, &c.b
	if own.origin.owner != node || other.origin.owner == node && other.origin.span.Start > own.origin.span.Start {
		own, other = other, own
	}
	spell := func(path []label, after string) string {
		if len(path) == 0 {
			return ""
		}
		return spellPath(path, " => ") + after
	}
	prefix := spell(c.path, ": ")
	note := func(v *value) *syntax.Diagnostic {
		requirement := spell(c.path, " => ")
		if v == &c.b {
			requirement = spell(c.path[min(c.nested, len(c.path)):], " => ")
		}
		return v.origin.span.Errorf("%s requires %s%s here", spellSort(d.Sorts[v.origin.owner].Name), requirement, d.describe(v))
	}
	switch {
	case c.tied:
		d.errorf(c.a.origin.span, "%sa disjunction cannot be combined with a value that has a tag inside it", prefix).Notes = []*syntax.Diagnostic{note(&c.b)}
	case own.origin.owner != node:
		d.errorf(d.declaredAt(node), "%s%s inherits both %s and %s, which clash", prefix, spellSort(d.Sorts[node].Name),
			d.describe(other), d.describe(own)).Notes = []*syntax.Diagnostic{note(other), note(own)}
	case other.origin.owner == node:
		d.errorf(own.origin.span, "%s%s clashes with %s", prefix, d.describe(own), d.describe(other)).Notes = []*syntax.Diagnostic{note(other)}
	default:
		d.errorf(own.origin.span, "%s%s clashes with inherited %s", prefix, d.describe(own), d.describe(other)).Notes = []*syntax.Diagnostic{note(other)}
	}
}

// declaredAt returns the last place where a sort is put below another.
func (b *builder) declaredAt(node lattice.Node) syntax.Span {
	for i, e := range slices.Backward(b.edges) {
		if b.renumbered[e.Child] == node && b.edgeSpans[i].File != nil {
			return b.edgeSpans[i]
		}
	}
	return syntax.Span{}
}
