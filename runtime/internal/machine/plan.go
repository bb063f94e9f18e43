package machine

import (
	"slices"

	"github.com/login-lang/loginc/runtime/image"
	"github.com/login-lang/loginc/runtime/pattern"
	"github.com/login-lang/loginc/runtime/symbol"
	"github.com/login-lang/loginc/runtime/term"
)

// plan is how two shapes merge: all the work that does not depend on the slots.
type plan struct {
	a, b  Term
	shape Term // of the result, or 0 if there is none
	// The plan's places start at firstPlace: one for each slot of a, and then of b.
	firstPlace, firstStep uint32
	steps                 uint32
	constant              bool // the result's sort is one constant
	// unconstrained is set if terms of the result's sort may have any features, with any values.
	unconstrained bool
}

// place is the slot of a merged term that a feature goes to.
type place uint16

// step applies a constraint to a slot of the result.
type step struct {
	code pattern.Code
	vars int32
	slot int16
	// first starts a group of tied constraints. again says that the constraint
	// already holds, and is repeated for its ties or its record keys.
	first, again bool
	// complete only gives the term the rest of a group that is applied whole.
	complete bool
	// separable says that an alternative of a disjunction in the code can be matched without the others.
	separable bool
	group     uint32 // its first constraint
}

// planCache is an open-addressed table of plans, private to a machine.
type planCache struct {
	table       []plan
	count       int
	allPlaces   []place
	allSteps    []step
	constraints map[term.Sort][]uint32
	ofLeaves    []image.Constraint
	labelSets
	names
}

// maxPlans bounds the cache, at a few tens of megabytes.
const maxPlans = 1 << 18

func (c *planCache) places(p *plan) []place {
	return c.allPlaces[p.firstPlace:]
}

// trim empties a full cache. No merge may be under way.
func (c *planCache) trim() {
	if c.count > maxPlans {
		*c = planCache{}
	}
}

func planHash(a, b Term) uint64 {
	return (uint64(a>>5)*0x9E3779B97F4A7C15 ^ uint64(b>>5)) * 0xD6E8FEB86659FD93 >> 36
}

func (c *planCache) insert(p plan) *plan {
	for h := planHash(p.a, p.b); ; h++ {
		if free := &c.table[h&uint64(len(c.table)-1)]; free.a == 0 {
			*free = p
			return free
		}
	}
}

// plan returns how shapes a and b merge. The plan lasts until the next call, and
// its places may be in the buffer. If b is a pattern's word, b's definitions
// are taken as not yet applied.
func (m *Machine) plan(a, b Term, buffer *placeBuffer) (*plan, []place) {
	c := &m.plans
	if c.count >= hotPlans && a.Slots() > 0 && b.Slots() > 0 && !m.Symbols.Has(b.Sort(), symbol.Defined) {
		if p, places := m.quickPlan(a, b, buffer); p != nil {
			return p, places
		}
	}
	p := m.cachedPlan(a, b)
	return p, c.places(p)
}

func (m *Machine) cachedPlan(a, b Term) *plan {
	c := &m.plans
	for h := planHash(a, b); len(c.table) > 0; h++ {
		if p := &c.table[h&uint64(len(c.table)-1)]; p.a == a && p.b == b {
			return p
		} else if p.a == 0 {
			break
		}
	}
	return m.addPlan(a, b)
}

func (m *Machine) addPlan(a, b Term) *plan {
	c := &m.plans
	if c.count++; 2*c.count > len(c.table) {
		old := c.table
		c.table = make([]plan, max(64, 2*len(old)))
		for _, p := range old {
			if p.a != 0 {
				c.insert(p)
			}
		}
	}
	if c.count > maxPlans {
		m.due.Store(0)
	}
	return c.insert(m.makePlan(a, b))
}

func (m *Machine) makePlan(a, b Term) plan {
	c := &m.plans
	p := plan{a: a, b: b, firstPlace: uint32(len(c.allPlaces)), firstStep: uint32(len(c.allSteps))}
	s, ok := m.Symbols.Meet(a.Sort(), b.Sort())
	if ok && a.Slots()+b.Slots() > 0 {
		s, ok = m.Symbols.WithFeatures(s)
	}
	if !ok {
		return p
	}
	_, p.constant = m.Symbols.Constant(s)
	p.unconstrained = !p.constant && !m.Symbols.Has(s, symbol.Defined) && (s == term.Top || !m.Symbols.IsVague(s))
	p.shape = term.Shape(s, m.Symbols.Layout(m.mergeLayouts(a.Layout(), b.Layout())))
	if p.shape.Slots() > 0 {
		m.planConstraints(&p)
	}
	return p
}

// mergeLayouts returns the union of two layouts, and appends their places to the cache.
func (m *Machine) mergeLayouts(a, b term.Layout) symbol.Layout {
	union, places := make(symbol.Layout, 0, a.Size()+b.Size()), make([]place, a.Size()+b.Size())
	for i, j := 0, 0; i < a.Size() || j < b.Size(); {
		order := -1
		if i == a.Size() {
			order = 1
		} else if j < b.Size() {
			order = m.Symbols.CompareLabels(m.Symbols.Feature(a, i).Label, m.Symbols.Feature(b, j).Label)
		}
		feature := symbol.Feature{Dormant: true}
		if order <= 0 {
			feature, places[i] = m.Symbols.Feature(a, i), place(len(union))
			i++
		}
		if order >= 0 {
			other := m.Symbols.Feature(b, j)
			feature, places[a.Size()+j] = symbol.Feature{Label: other.Label, Dormant: feature.Dormant && other.Dormant}, place(len(union))
			j++
		}
		union = append(union, feature)
	}
	m.plans.allPlaces = append(m.plans.allPlaces, places...)
	return union
}

// Constraints returns the numbers of the constraints on a sort, in ascending order.
func (m *Machine) Constraints(s term.Sort) []uint32 {
	if s.Kind() != term.Set && !m.Symbols.Has(s, symbol.Defined) {
		return nil
	}
	found, known := m.plans.constraints[s]
	if !known {
		if s.IsLeaf() {
			found = m.leafConstraints(m.Symbols.Leaf(s))
		} else {
			found = m.engine.Image.Definitions.Of(nil, m.Symbols, s)
			slices.Sort(found)
		}
		if m.plans.constraints == nil {
			m.plans.constraints = map[term.Sort][]uint32{}
		}
		m.plans.constraints[s] = found
	}
	return found
}

// activeSlot returns where a layout keeps a feature that is not dormant, or -1.
func (m *Machine) activeSlot(layout term.Layout, label Term) int {
	if slot := m.Symbols.Slot(layout, label); slot >= 0 && !m.Symbols.Feature(layout, slot).Dormant {
		return slot
	}
	return -1
}

// planConstraints finds the constraints that hold of neither side yet.
func (m *Machine) planConstraints(p *plan) {
	layout := p.shape.Layout()
	isRecord := m.Symbols.Has(p.shape.Sort(), symbol.Record)
	holds := func(side Term, n uint32) bool {
		c := m.Constraint(n)
		needs := []Term{c.Label}
		if c.Whole {
			needs = m.groupLabels(c)
		}
		return !side.IsOpen() && slices.Contains(m.Constraints(side.Sort()), n) &&
			!slices.ContainsFunc(needs, func(label Term) bool { return m.activeSlot(side.Layout(), label) < 0 })
	}
	all := m.Constraints(p.shape.Sort())
	for len(all) > 0 {
		leader := m.Constraint(all[0])
		var repeated, fresh []step
		// The group is settled if one side had all its features, and had its keys too.
		settledInA, settledInB := true, true
		for ; len(all) > 0 && all[0] < leader.First+leader.Tied; all = all[1:] {
			constraint := m.Constraint(all[0])
			slot := m.activeSlot(layout, constraint.Label)
			if slot < 0 {
				continue
			}
			inA, inB, needsKeys := holds(p.a, all[0]), holds(p.b, all[0]), constraint.Keyed && isRecord
			settledInA = settledInA && inA && (!needsKeys || p.a.Sort() == p.shape.Sort())
			settledInB = settledInB && inB && (!needsKeys || p.b.Sort() == p.shape.Sort())
			next := step{code: constraint.Code, vars: int32(constraint.Vars), slot: int16(slot), again: inA || inB}
			if next.separable = m.isSeparable(all[0]); next.again {
				repeated = append(repeated, next)
			} else {
				fresh = append(fresh, next)
			}
		}
		switch present := len(repeated) + len(fresh); {
		case settledInA || settledInB:
		case leader.Whole && present < int(leader.Tied):
			m.plans.allSteps = append(m.plans.allSteps, step{group: leader.First, complete: true})
			p.steps++
		default:
			group := append(repeated, fresh...)
			group[0].first = true
			m.plans.allSteps = append(m.plans.allSteps, group...)
			p.steps += uint32(len(group))
		}
	}
}

// Constrain applies its sort's definition to an open term that was built without it.
func (m *Machine) Constrain(t Term) bool {
	if shape := m.Shape(t); shape.Slots() > 0 && m.Symbols.Has(shape.Sort(), symbol.Defined) {
		m.schedule(m.cachedPlan(bare, pattern.Open(shape)), t, t)
		return m.finish(true)
	}
	return true
}
