package clauses

import (
	"slices"

	"github.com/login-lang/loginc/lattice"
	"github.com/login-lang/loginc/runtime/pattern"
	"github.com/login-lang/loginc/runtime/term"
)

// A column files a run-time record under its own shape, and under beneath of each parent.

// beneath is the key of the run-time records that have a parent. It matches as the parent's own key does.
func beneath(parent lattice.Node) Term { return term.Shape(term.Sort(parent), 1) }

// leafKeysAt is keysAt for a run-time record with no features but those of its definition.
func (p *Program) leafKeysAt(keys []Term, s term.Sort, path []Term) []Term {
	leaf := p.Symbols.Leaf(s)
	if len(path) == 0 {
		for _, parent := range leaf.Parents {
			keys = append(keys, beneath(parent))
		}
		return append(keys, term.Shape(s, 0))
	}
	for _, f := range leaf.Features {
		if code := pattern.Code(leaf.Code); f.Label == path[0] {
			return p.keysAt(keys, code[f.From:f.To], path[1:], code[:f.From])
		}
	}
	return append(keys, 0)
}

// probeLeaf is probe for a run-time record, which meets only itself and the sorts above it.
func (r *Reader) probeLeaf(f *focus, depth int, s term.Sort) {
	c := f.column(depth)
	if c == nil {
		return
	}
	clauses := slices.Clone(c.exactly(f.table, term.Shape(s, 0)))
	for _, parent := range r.h.Symbols.Leaf(s).Parents {
		r.h.Symbols.Lattice().Ascend(parent, func(above lattice.Node) bool {
			clauses = append(clauses, c.exactly(f.table, term.Shape(term.Sort(above), 0))...)
			return true
		})
	}
	slices.Sort(clauses)
	f.consider(&probe{c, 0, slices.Compact(clauses), c.anyKey.live(f.table), nil})
}
