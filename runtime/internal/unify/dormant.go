package unify

import (
	"slices"

	"github.com/login-lang/loginc/runtime/internal/heap"
	"github.com/login-lang/loginc/runtime/term"
)

// Under a recursive label, a record stands for a term without end, and reading
// unrolls it. So there the stated form also leaves out what the records around
// it imply. The features that may lead there become dormant, which loses nothing.

// maxUnrolled bounds the dormant features that are read inside one another.
const maxUnrolled = 4

// feature names one of a record, which may have moved since.
type feature struct{ record, label Term }

// unroller walks a term from the root down, beside what its definitions alone would give.
type unroller struct {
	*stater
	seen map[Term]bool
	// around has the records on the way down, each with what is implied of it.
	around []pair
	// given is what is left out.
	given []feature
}

// isRecursive reports whether a definition leaves a label dormant.
func (u *Unifier) isRecursive(label Term) bool { return slices.Contains(u.recursiveLabels(), label) }

func (u *Unifier) recursiveLabels() []Term {
	if u.plans.recursive == nil {
		u.plans.recursive = []Term{}
		for _, layout := range u.Image.Symbols.Layouts {
			for _, f := range layout {
				if f.Dormant && !slices.Contains(u.plans.recursive, f.Label) {
					u.plans.recursive = append(u.plans.recursive, f.Label)
				}
			}
		}
	}
	return u.plans.recursive
}

// unroll reads the dormant features that say more than is implied. The context is what the records around t imply of it, or 0.
func (r *unroller) unroll(t, context Term, recursive bool, unrolled int) {
	if t = r.u.Deref(t); r.seen[t] || len(r.u.Args(t)) == 0 || r.u.IsFolded(t) || len(r.around) > maxRecursion {
		return
	}
	if r.seen[t] = true; !t.IsOpen() || r.u.Shape(t).IsComplete() {
		r.unrollParts(t, unrolled)
		return
	}
	implied := r.impliedOf(t, context)
	r.around = append(r.around, pair{t, implied})
	var following []question
	var labels []Term
	for slot := range r.u.Shape(t).Slots() {
		label := r.u.LabelOf(t, slot)
		value, dormant := r.u.slotOfLabel(t, label)
		given, below := r.impliedFeature(implied, label), recursive || r.u.isRecursive(label)
		follows, depth := false, unrolled
		if below && given != 0 {
			follows, _ = r.followFrom(question{term: given, pattern: value})
		}
		if follows && !r.whole {
			following, labels = append(following, question{term: given, pattern: value}), append(labels, label)
			continue
		}
		if dormant || follows && r.u.isRecursive(label) {
			if depth++; depth <= maxUnrolled && r.u.Feature(t, label) != 0 {
				r.seen[r.u.Deref(t)] = true
			}
		}
		if _, again := r.u.constraintOn(t, label); r.ways[value] > r.u.slotsHolding(t, value) || !again {
			given = 0 // what is left out below could not be had back
		}
		r.unroll(value, given, below, depth)
	}
	// Features that are tied to each other can only go together.
	_, allUnshared := r.followFrom(following...)
	for i, label := range labels {
		if _, unshared := r.followFrom(following[i]); allUnshared || unshared {
			r.given = append(r.given, feature{t, label})
		}
	}
	r.around = r.around[:len(r.around)-1]
}

func (u *Unifier) slotsHolding(t, value Term) (count int) {
	for _, slot := range u.Args(u.Deref(t)) {
		if u.Deref(slot) == u.Deref(value) {
			count++
		}
	}
	return count
}

// constraintOn reports whether a record's definition speaks of a label, and whether it could be applied to it again unnoticed.
func (u *Unifier) constraintOn(t, label Term) (found, again bool) {
	again = label.IsAtom()
	for _, n := range u.constraintsOfAll(u.SortOf(u.Deref(t))) {
		if c := u.Constraint(n); c.Label == label {
			c.Code.Words(func(w Term) { again = again && w != term.FoldedShape })
			found = true
		}
	}
	return found, again
}

// mayLeadToGiven reports whether a slot is to be dormant in the stated form. That does not depend on what has been read.
func (r *unroller) mayLeadToGiven(t Term, slot int) bool {
	if r.whole || len(r.u.recursiveLabels()) == 0 || r.u.Shape(t).IsComplete() {
		return false
	}
	value := r.u.Deref(r.u.SlotAt(t, heap.Place(slot)))
	found, again := r.u.constraintOn(t, r.u.LabelOf(t, slot))
	return found && again && value.IsOpen() && !r.u.IsFolded(value)
}

// unrollParts goes along the last arguments in a loop, since a list may be long.
func (r *unroller) unrollParts(t Term, unrolled int) {
	r.around = append(r.around, pair{})
	for parts := r.u.Args(t); len(parts) > 0; {
		r.u.Poll()
		part := r.u.Deref(parts[0])
		if parts = parts[1:]; len(parts) > 0 || part.IsOpen() || r.seen[part] {
			r.unroll(part, 0, false, unrolled)
		} else {
			r.seen[part], parts = true, r.u.Args(part)
		}
	}
	r.around = r.around[:len(r.around)-1]
}

func (u *Unifier) slotOfLabel(t, label Term) (value Term, dormant bool) {
	t = u.Deref(t)
	slot := u.Symbols.Slot(u.Shape(t).Layout(), label)
	if slot < 0 {
		return 0, false
	}
	return u.Deref(u.SlotAt(t, heap.Place(slot))), u.Symbols.Feature(u.Shape(t).Layout(), slot).Dormant
}

// impliedOf returns a new term of a record's sort, with all that the records around it say of it.
func (r *unroller) impliedOf(t, context Term) Term {
	implied := r.u.NewBare(term.Shape(r.u.SortOf(t), 0))
	if mark, waking := r.u.Mark(), r.u.Waking; context != 0 && (!r.u.Unify(implied, context) || r.u.Waking != waking) {
		r.u.Undo(mark)
		r.u.Waking = waking
	}
	return implied
}

// impliedFeature is Feature, or else the dormant value of one that cannot be read without a choice.
func (r *unroller) impliedFeature(implied, label Term) Term {
	value := r.u.Feature(implied, label)
	if implied = r.u.Deref(implied); value == 0 && implied.IsOpen() && !r.u.IsFolded(implied) {
		value, _ = r.u.slotOfLabel(implied, label)
	}
	return value
}

// followFrom reports whether values say no more than what is given for them, and whether nothing else refers into them besides.
func (r *unroller) followFrom(values ...question) (follow, unshared bool) {
	r.u.Tentatively(func() {
		c := matcher{u: r.u, mode: implication, visits: map[Term]int{}}
		for _, p := range r.around {
			if p.a != 0 {
				c.tie(r.u.Deref(p.a), p.b)
			}
		}
		ties := len(c.ties)
		follow = c.solve(slices.Clone(values))
		unshared = follow
		for _, tie := range c.ties[ties:] {
			unshared = unshared && (!r.keepSharing || r.uses[tie.a] <= c.visits[tie.a])
		}
	})
	return follow, unshared
}

// slotsOf returns some features by record and slot, as they are now.
func (u *Unifier) slotsOf(features []feature) map[Term][]bool {
	slots := map[Term][]bool{}
	for _, f := range features {
		t := u.Deref(f.record)
		if !t.IsOpen() {
			continue
		}
		if slots[t] == nil {
			slots[t] = make([]bool, u.Shape(t).Slots())
		}
		slots[t][u.Symbols.Slot(u.Shape(t).Layout(), f.label)] = true
	}
	return slots
}
