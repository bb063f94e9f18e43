package unify

import (
	"github.com/login-lang/loginc/runtime/image"
	"github.com/login-lang/loginc/runtime/internal/heap"
	"github.com/login-lang/loginc/runtime/pattern"
	"github.com/login-lang/loginc/runtime/symbol"
	"github.com/login-lang/loginc/runtime/term"
)

// plan is how two shapes merge: all the work that does not depend on the slots.
type plan struct {
	shape Term // of the result, or 0 if there is none
	// left and right have the place of each slot of the two shapes.
	left, right []heap.Place
	// mask has a bit for each of the right places, unless one is too far for that.
	mask uint64
	// unusual is set if the plan cannot say all: see mergeUnusual.
	unusual bool
	// unconstrained is set if terms of the result's sort may have any features, with any values.
	unconstrained bool
	steps         []step
	// If the second shape is a pattern's, gains fill the slots that only it has, and rest is the steps that they leave.
	gains []gain
	rest  []step
	// stencil is what a term with no features becomes, once the plan has had enough uses.
	stencil *heap.Stencil
	uses    int
}

// gain is the value of a new slot: a constant, a featureless shape, a pattern to build, or else a fresh variable.
type gain struct {
	at     heap.Place
	simple Term
	code   pattern.Code
}

// planCache is an open-addressed table of plans, private to a machine.
type planCache struct {
	table       []planEntry
	count       int
	stencilled  int // the cells of the plans' stencils
	constraints map[term.Sort][]uint32
	ofLeaves    []image.Constraint
	labelSets
	names
}

type planEntry struct {
	a, b Term
	// bare is the plan's shape if it is just a sort, or noMeet if there is none. It spares a load from far away.
	bare Term
	*plan
}

// maxPlans bounds the cache, at a few tens of megabytes.
const maxPlans = 1 << 17

// TrimPlans empties a full cache. No merge may be under way.
func (u *Unifier) TrimPlans() {
	if u.plans.count > maxPlans {
		u.ForgetPlans()
	}
}

// ForgetPlans drops all that has been learnt of symbols, whose numbers may be about to change.
func (u *Unifier) ForgetPlans() { u.plans = planCache{} }

func planHash(a, b Term) uint64 { return uint64(a^a>>29+(b^b>>31)*0x9E37) * 0xD6E8FEB86659FD93 >> 40 }

func (c *planCache) insert(e planEntry) {
	for h := planHash(e.a, e.b); ; h++ {
		if free := &c.table[h&uint64(len(c.table)-1)]; free.a == 0 {
			*free = e
			return
		}
	}
}

// known returns a plan that is in its first place in the table, as most are, and otherwise nil. Go inlines it.
func (c *planCache) known(a, b Term) *plan {
	if i := planHash(a, b) & uint64(len(c.table)-1); i < uint64(len(c.table)) {
		if e := &c.table[i]; e.a == a && e.b == b {
			return e.plan
		}
	}
	return nil
}

const noMeet = term.Nil

// bareMeet returns the bare field of a plan that is in the table, and otherwise 0.
func (c *planCache) bareMeet(a, b Term) Term {
	for h := planHash(a, b); len(c.table) > 0; h++ {
		if e := &c.table[h&uint64(len(c.table)-1)]; e.a == a && e.b == b || e.a == 0 {
			return e.bare
		}
	}
	return 0
}

// plan returns how shapes a and b merge. If b is a pattern's word, b's definitions are taken as not yet applied.
func (u *Unifier) plan(a, b Term) *plan {
	c := &u.plans
	for h := planHash(a, b); len(c.table) > 0; h++ {
		if e := &c.table[h&uint64(len(c.table)-1)]; e.a == a && e.b == b {
			return e.plan
		} else if e.a == 0 {
			break
		}
	}
	return u.addPlan(a, b)
}

func (u *Unifier) addPlan(a, b Term) *plan {
	c, p := &u.plans, u.makePlan(a, b)
	if c.count++; 4*c.count > len(c.table) {
		old := c.table
		c.table = make([]planEntry, max(256, 2*len(old)))
		for _, e := range old {
			if e.a != 0 {
				c.insert(e)
			}
		}
	}
	if c.count > maxPlans {
		u.Alert()
	}
	e := planEntry{a: a, b: b, plan: p}
	if p.shape == 0 && a != term.FoldedShape && b != term.FoldedShape {
		e.bare = noMeet
	} else if p.shape.Slots() == 0 && !p.unusual {
		e.bare = p.shape
	}
	c.insert(e)
	return p
}

// impossible is the plan of all the shapes that do not merge.
var impossible = &plan{}

func (u *Unifier) makePlan(a, b Term) *plan {
	if a.IsComplete() || b.IsComplete() {
		return u.planComplete(a, b)
	}
	s, ok := u.Symbols.Meet(a.Sort(), b.Sort())
	if ok && a.Slots()+b.Slots() > 0 {
		s, ok = u.Symbols.WithFeatures(s, a.Slots() == 0 && a.Sort() != term.Top || b.Slots() == 0 && b.Sort() != term.Top)
	}
	if !ok {
		return impossible
	}
	p := &plan{}
	_, constant := u.Symbols.Constant(s)
	p.unusual = constant || u.IsListOf(a) && u.IsListOf(b)
	p.unconstrained = !constant && !u.Symbols.Has(s, symbol.Defined) && (s == term.Top || !u.Symbols.IsVague(s))
	p.shape = term.Shape(s, u.Symbols.Layout(u.mergeLayouts(p, a.Layout(), b.Layout())))
	if p.shape.Slots() > 0 {
		u.planConstraints(p, a, b)
	}
	if b.IsOpen() {
		u.planGains(p)
	}
	return p
}

// mergeLayouts returns the union of two layouts, and gives the plan their places.
func (u *Unifier) mergeLayouts(p *plan, a, b term.Layout) symbol.Layout {
	union, places := make(symbol.Layout, 0, a.Size()+b.Size()), make([]heap.Place, a.Size()+b.Size())
	p.left, p.right = places[:a.Size()], places[a.Size():]
	for i, j := 0, 0; i < a.Size() || j < b.Size(); {
		order := -1
		if i == a.Size() {
			order = 1
		} else if j < b.Size() {
			order = u.Symbols.CompareLabels(u.Symbols.Feature(a, i).Label, u.Symbols.Feature(b, j).Label)
		}
		feature := symbol.Feature{Dormant: true}
		if order <= 0 {
			feature, p.left[i] = u.Symbols.Feature(a, i), heap.Place(len(union))
			i++
		}
		if order >= 0 {
			other := u.Symbols.Feature(b, j)
			feature, p.right[j] = symbol.Feature{Label: other.Label, Dormant: feature.Dormant && other.Dormant}, heap.Place(len(union))
			p.mask |= 1 << len(union)
			j++
		}
		union = append(union, feature)
	}
	if b.Size() > 0 && p.right[b.Size()-1] >= 64 {
		p.mask = 0
	}
	return union
}

// planGains works out the new slots, so that most are written once, with nothing to bind or to trail.
func (u *Unifier) planGains(p *plan) {
	gainAt := make([]*gain, p.shape.Slots())
	p.gains = make([]gain, 0, p.shape.Slots()-len(p.left))
	for at, own := heap.Place(0), p.left; int(at) < p.shape.Slots(); at++ {
		if len(own) > 0 && own[0] == at {
			own = own[1:]
			continue
		}
		p.gains = append(p.gains, gain{at: at})
		gainAt[at] = &p.gains[len(p.gains)-1]
	}
	for _, s := range p.steps {
		if g := gainAt[s.slot]; g != nil && s.kind == constrain && s.alone {
			if gainAt[s.slot], g.simple = nil, s.simple; s.simple != 0 {
				continue
			}
			if g.code = u.prebuilt(s.code); g.code != nil {
				continue
			}
		}
		p.rest = append(p.rest, s)
	}
}

// prebuilt returns a constraint as a pattern that only needs building, or nil.
func (u *Unifier) prebuilt(code pattern.Code) pattern.Code {
	applied, hasVariables := u.Image.Definitions.Applied(u.Symbols, code, 0), false
	if applied.Variables(func(int) { hasVariables = true }); hasVariables {
		return nil
	}
	applied.Words(func(w Term) { hasVariables = hasVariables || pattern.Op(w) == pattern.Key })
	if hasVariables {
		return nil
	}
	return applied
}
