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
	// recent spares most look-ups in layouts.
	recent *[recentLayouts]labelLayout
	result plan
}

type labelSet struct {
	bits  uint64 // 0 if the layout has a label without a bit
	known bool
}

// placeBuffer has room for the places of a quick plan.
type placeBuffer [64]place

const recentLayouts = 1 << 10

type labelLayout struct {
	bits   uint64
	layout term.Layout
}

func (m *Machine) labelsOf(layout term.Layout) uint64 {
	if number := int(layout / (term.MaxFeatures + 1)); number < len(m.plans.sets) && m.plans.sets[number].known {
		return m.plans.sets[number].bits
	}
	return m.addLabelSet(layout)
}

func (m *Machine) addLabelSet(layout term.Layout) uint64 {
	s, number := &m.plans.labelSets, int(layout/(term.MaxFeatures+1))
	if s.layouts == nil {
		for _, features := range m.engine.Image.Symbols.Layouts {
			for _, f := range features {
				if len(s.labels) < 64 && !slices.Contains(s.labels, f.Label) {
					s.labels = append(s.labels, f.Label)
				}
			}
		}
		slices.SortFunc(s.labels, m.Symbols.CompareLabels)
		s.layouts, s.recent = map[uint64]term.Layout{}, new([recentLayouts]labelLayout)
	}
	// Positional layouts share the number 0, and are few enough for the cache.
	set, usable := labelSet{known: true}, number > 0
	for slot := range layout.Size() {
		feature := m.Symbols.Feature(layout, slot)
		bit := slices.Index(s.labels, feature.Label)
		set.bits, usable = set.bits|1<<(bit&63), usable && bit >= 0 && !feature.Dormant
	}
	if !usable {
		set.bits = 0
	}
	s.sets = append(s.sets, make([]labelSet, max(0, number+1-len(s.sets)))...)
	s.sets[number] = set
	return set.bits
}

// quickPlan returns the plan for two shapes without caching it, or nil if it cannot.
func (m *Machine) quickPlan(a, b Term, buffer *placeBuffer) (*plan, []place) {
	sorts := m.cachedPlan(term.Shape(a.Sort(), 0), term.Shape(b.Sort(), 0))
	if sorts.shape == 0 {
		return sorts, nil
	}
	inA, inB := m.labelsOf(a.Layout()), m.labelsOf(b.Layout())
	if !sorts.unconstrained || inA == 0 || inB == 0 || a.Slots()+b.Slots() > len(buffer) {
		return nil, nil
	}
	s, union := &m.plans.labelSets, inA|inB
	// Closing the gaps in the union turns a label's bit into its place.
	for rest := union; rest&(rest+1) != 0; {
		before := rest &^ (rest + 1)
		gap := bits.TrailingZeros64(rest&^before) - bits.Len64(before)
		rest, inA, inB = before|rest&^before>>gap, inA&before|inA&^before>>gap, inB&before|inB&^before>>gap
	}
	listBits(buffer[:a.Slots()], inA)
	listBits(buffer[a.Slots():][:b.Slots()], inB)
	recent := &s.recent[union*0x9E3779B97F4A7C15>>40%recentLayouts]
	if recent.bits != union {
		*recent = labelLayout{union, m.layoutOf(union)}
	}
	s.result.shape = term.Shape(sorts.shape.Sort(), recent.layout)
	return &s.result, buffer[:]
}

func listBits(places []place, set uint64) {
	for i := range places {
		places[i], set = place(bits.TrailingZeros64(set|1<<63)), set&(set-1)
	}
}

func (m *Machine) layoutOf(labels uint64) term.Layout {
	s := &m.plans.labelSets
	layout, known := s.layouts[labels]
	if !known {
		var features symbol.Layout
		for rest := labels; rest != 0; rest &= rest - 1 {
			features = append(features, symbol.Feature{Label: s.labels[bits.TrailingZeros64(rest)]})
		}
		layout = m.Symbols.Layout(features)
		s.layouts[labels] = layout
	}
	return layout
}
