package machine

import (
	"math/bits"
	"slices"

	"github.com/login-lang/loginc/runtime/symbol"
	"github.com/login-lang/loginc/runtime/term"
)

// Records with many optional features meet in more pairs of layouts than a
// processor's cache can hold plans for. Past hotPlans, a merge that needs no
// constraint is therefore worked out afresh, from a bit set of each side's labels.
const hotPlans = 1 << 12

// labelSets numbers the first 64 labels of a program, in the order of their slots.
type labelSets struct {
	labels  []Term
	sets    []labelSet // by the layout's number
	layouts map[uint64]term.Layout
	// scratch has the sources of the merge under way at each depth of recursion.
	scratch []*[64]source
	result  plan
}

type labelSet struct {
	bits          uint64
	known, usable bool
}

func (m *Machine) labelSet(layout term.Layout) labelSet {
	s, number := &m.plans.labelSets, int(layout/(term.MaxFeatures+1))
	if number < len(s.sets) && s.sets[number].known {
		return s.sets[number]
	}
	if s.layouts == nil {
		for _, features := range m.engine.Image.Symbols.Layouts {
			for _, f := range features {
				if len(s.labels) < 64 && !slices.Contains(s.labels, f.Label) {
					s.labels = append(s.labels, f.Label)
				}
			}
		}
		slices.SortFunc(s.labels, m.Symbols.CompareLabels)
		s.layouts = map[uint64]term.Layout{}
	}
	// Positional layouts share the number 0, and are few enough for the cache.
	set := labelSet{known: true, usable: number > 0}
	for slot := range layout.Size() {
		feature := m.Symbols.Feature(layout, slot)
		bit := slices.Index(s.labels, feature.Label)
		set.bits, set.usable = set.bits|1<<(bit&63), set.usable && bit >= 0 && !feature.Dormant
	}
	s.sets = append(s.sets, make([]labelSet, max(0, number+1-len(s.sets)))...)
	s.sets[number] = set
	return set
}

// quickPlan returns the plan for two shapes without caching it, or nil if it cannot.
func (m *Machine) quickPlan(a, b Term, depth int) (*plan, []source) {
	setA, setB := m.labelSet(a.Layout()), m.labelSet(b.Layout())
	if !setA.usable || !setB.usable {
		return nil, nil
	}
	sorts, _ := m.plan(term.Shape(a.Sort(), 0), term.Shape(b.Sort(), 0), depth)
	if sorts.shape == 0 {
		return sorts, nil
	}
	merged := sorts.shape.Sort()
	if m.Symbols.IsVague(merged) && merged != term.Top || m.Symbols.Has(merged, symbol.Defined) || sorts.constant {
		return nil, nil
	}
	s, union := &m.plans.labelSets, setA.bits|setB.bits
	for len(s.scratch) <= depth {
		s.scratch = append(s.scratch, new([64]source))
	}
	sources := s.scratch[depth][:bits.OnesCount64(union)]
	var nextA, nextB int16
	for i, rest := 0, union; i < len(sources); i, rest = i+1, rest&(rest-1) {
		bit := bits.TrailingZeros64(rest) & 63
		inA, inB := int16(setA.bits>>bit&1), int16(setB.bits>>bit&1)
		sources[i] = source{nextA | (inA - 1), nextB | (inB - 1)} // -1 where absent, without a branch
		nextA, nextB = nextA+inA, nextB+inB
	}
	layout, known := s.layouts[union]
	if !known {
		features := make(symbol.Layout, 0, len(sources))
		for rest := union; rest != 0; rest &= rest - 1 {
			features = append(features, symbol.Feature{Label: s.labels[bits.TrailingZeros64(rest)]})
		}
		layout = m.Symbols.Layout(features)
		s.layouts[union] = layout
	}
	s.result.shape = term.Shape(merged, layout)
	return &s.result, sources
}
