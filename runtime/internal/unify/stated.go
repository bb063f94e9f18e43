package unify

import (
	"slices"

	"github.com/login-lang/loginc/runtime/internal/heap"
	"github.com/login-lang/loginc/runtime/symbol"
	"github.com/login-lang/loginc/runtime/term"
)

// Reading a feature copies what the definition says of it into the record. That
// must not change which record it is. So whatever compares, prints or takes
// apart a term looks at its stated form, which leaves out all that is implied.

// mayImply reports whether a dereferenced open term may differ from its stated form, parts aside.
func (u *Unifier) mayImply(t Term) bool {
	shape := u.Shape(t)
	if shape.Slots() == 0 || !u.mayBeDefined(shape.Sort()) {
		return false
	}
	steps := u.stepsOf(shape)
	for i := range steps {
		if !u.isSurelyStated(&steps[i], t) {
			return true
		}
	}
	return u.hasDormant(shape)
}

// stepsOf returns all that a shape's definition asks of its features.
func (u *Unifier) stepsOf(shape Term) []step {
	return u.plan(bare, term.Shape(shape.Sort(), shape.Layout())-term.TagHeader+term.TagOpen).steps
}

func (u *Unifier) hasDormant(shape Term) bool {
	for slot := range shape.Slots() {
		if u.Symbols.Feature(shape.Layout(), slot).Dormant {
			return true
		}
	}
	return false
}

func (u *Unifier) isSurelyStated(s *step, t Term) bool {
	value := u.Deref(u.SlotAt(t, s.slot))
	return s.simple.Tag() == term.TagHeader && (!value.IsOpen() || u.Shape(value).Sort() != s.simple.Sort())
}

// IsBare reports whether a dereferenced open term says no more than its sort.
func (u *Unifier) IsBare(t Term) (isBare bool) {
	if shape := u.Shape(t); shape.Slots() == 0 || shape.Layout().IsPositional() || !u.mayImply(t) {
		return shape.Slots() == 0
	}
	u.Tentatively(func() { isBare = len(u.Args(u.Deref(u.Stated(t, false)))) == 0 })
	return isBare
}

// Stated returns a term without the features that its records' definitions imply.
// It has the same variables. If keepSharing is set, a feature stays when
// something else in the term refers into its value. The caller should undo the bindings.
func (u *Unifier) Stated(t Term, keepSharing bool) Term {
	return u.stated(t, stater{keepSharing: keepSharing})
}

// StatedCall is Stated for a term that will be unified with the original. They share their folded disjunctions, so that none wakes.
func (u *Unifier) StatedCall(t Term) Term {
	return u.stated(t, stater{keepSharing: true, shareFolded: true})
}

// statedWhole is Stated for a term that is to be complete, and so can have no dormant feature.
func (u *Unifier) statedWhole(t Term) Term { return u.stated(t, stater{whole: true}) }

func (u *Unifier) stated(t Term, options stater) Term {
	needed := false
	if u.Keys.Login {
		u.Walk(t, func(t Term) bool {
			needed = t.IsOpen() && (u.mayImply(t) || len(u.recursiveLabels()) > 0 && u.Shape(t).Slots() > 0 && u.mayBeDefined(u.SortOf(t)))
			return !needed
		})
	}
	if !needed {
		return t
	}
	s := new(options) // only here, since most terms need no stating
	s.u, s.implied = u, map[Term][]bool{}
	r := unroller{stater: s, seen: map[Term]bool{}}
	u.apart(func() {
		if s.completeAllTies(t); len(u.recursiveLabels()) > 0 {
			s.survey(t, u.Subterms)
			r.unroll(t, 0, false, 0)
			s.completeAllTies(t)
		}
		for _, node := range s.survey(t, u.Subterms) {
			u.Poll()
			s.findImplied(node)
		}
	})
	given := u.slotsOf(r.given)
	return u.rebuild(t, func(t Term) (Term, []Term) {
		if t.IsVar() || u.Shape(t).Slots() == 0 || s.shareFolded && u.IsFolded(t) {
			return 0, nil
		} else if u.IsFolded(t) {
			return term.FoldedShape, u.Args(t)
		}
		has := func(slots []bool, slot int) bool { return slots != nil && slots[slot] }
		return u.reshaped(t, func(slot int) (kept, dormant bool) {
			return !has(s.implied[t], slot) && !has(given[t], slot), r.mayLeadToGiven(t, slot)
		}, u.Shape(t).IsComplete())
	})
}

type stater struct {
	u                               *Unifier
	keepSharing, shareFolded, whole bool

	uses    map[Term]int    // the references to each variable and compound
	ways    map[Term]int    // those that are not from inside it
	implied map[Term][]bool // by slot
}

func (s *stater) completeAllTies(t Term) {
	for _, node := range s.survey(t, s.u.argumentsOutsideAlternatives) {
		s.u.completeTies(node)
	}
}

// survey counts uses, and returns the open terms that may imply something, each after those inside it.
func (s *stater) survey(root Term, parts func(Term) []Term) (nodes []Term) {
	type visit struct {
		t    Term
		rest []Term
	}
	s.uses, s.ways = map[Term]int{}, map[Term]int{}
	inside := map[Term]bool{}
	for path := []visit{{rest: []Term{root}}}; len(path) > 0; s.u.Watch(len(s.uses) + len(path)) {
		last := &path[len(path)-1]
		if len(last.rest) == 0 {
			if last.t.IsOpen() && s.u.mayImply(last.t) {
				nodes = append(nodes, last.t)
			}
			path, inside[last.t] = path[:len(path)-1], false
			continue
		}
		t := s.u.Deref(last.rest[0])
		if last.rest = last.rest[1:]; t.IsImmediate() {
			continue
		}
		if !inside[t] {
			s.ways[t]++
		}
		// A closed compound is written out wherever it stands, so what is inside it is used each time. Twice is enough to know.
		if s.uses[t]++; s.uses[t] == 1 || s.uses[t] == 2 && !t.IsOpen() {
			path, inside[t] = append(path, visit{t, parts(t)}), true
		}
	}
	return nodes
}

// Subterms is Args, but a folded disjunction has its alternatives.
func (u *Unifier) Subterms(t Term) []Term {
	if u.IsFolded(t) {
		return slices.Collect(u.Alternatives(t))
	}
	return u.Args(t)
}

// argumentsOutsideAlternatives leaves alone what definitions have yet to be applied to.
func (u *Unifier) argumentsOutsideAlternatives(t Term) []Term {
	if u.IsFolded(t) {
		return nil
	}
	return u.Args(t)
}

// findImplied drops from each group of tied features, last first, those that follow from the rest.
func (s *stater) findImplied(t Term) {
	shape, implied := s.u.Shape(t), make([]bool, s.u.Shape(t).Slots())
	done := make([]bool, len(implied))
	for _, n := range s.u.constraintsOfAll(shape.Sort()) {
		c := s.u.Constraint(n)
		var slots []int
		for _, label := range s.u.groupLabels(c) {
			if slot := s.u.Symbols.Slot(shape.Layout(), label); slot >= 0 && !done[slot] {
				slots, done[slot] = append(slots, slot), true
			}
		}
		slices.Sort(slots)
		if simple := c.Simple(); len(slots) == 1 && simple != 0 && !shape.Sort().IsLeaf() {
			value := s.u.Deref(s.u.SlotAt(t, heap.Place(slots[0])))
			// What refers to the value may lie inside it, which only the long way finds out.
			if implied[slots[0]] = simple.IsImmediate() || s.isJust(value, simple); implied[slots[0]] || !s.keepSharing || s.uses[value] < 2 || s.implied[value] == nil {
				continue
			}
		}
		var dropped []int
		for _, slot := range slices.Backward(slots) {
			kept := slices.DeleteFunc(slices.Clone(slots), func(other int) bool { return other == slot || implied[other] })
			if implied[slot] = s.follows(t, append(dropped, slot), kept); implied[slot] {
				dropped = append(dropped, slot)
			}
		}
	}
	for slot := range implied {
		// A complete record lacks what it does not state, unless the definition gives a value.
		implied[slot] = implied[slot] && (!shape.IsComplete() || s.u.mayGiveValue(shape.Sort(), s.u.LabelOf(t, slot)))
	}
	s.implied[t] = implied
}

// constraintsOfAll is Constraints, but for a set it goes on with those that every part has alike.
func (u *Unifier) constraintsOfAll(s term.Sort) []uint32 {
	if s.Kind() != term.Set || len(u.Symbols.Parts(s).Loose) > 0 {
		return u.Constraints(s)
	}
	parts := u.Symbols.Parts(s).Nodes
	alike := slices.DeleteFunc(slices.Clone(u.Constraints(term.Sort(parts[0]))), func(n uint32) bool {
		return slices.ContainsFunc(parts, func(part uint32) bool {
			return !u.Symbols.Has(term.Sort(part), symbol.Record) || !slices.ContainsFunc(u.Constraints(term.Sort(part)), func(other uint32) bool {
				return u.Constraint(n).Label == u.Constraint(other).Label && sameDemand(u.stepOf(n, 0), u.stepOf(other, 0))
			})
		})
	})
	return append(alike, u.Constraints(s)...)
}

// isJust reports whether a dereferenced value says no more than a featureless shape.
func (s *stater) isJust(value, shape Term) bool {
	return value.IsOpen() && s.u.Shape(value).Sort() == shape.Sort() && (!s.keepSharing || s.uses[value] == 1) &&
		(s.u.Shape(value).Slots() == 0 || s.implied[value] != nil && !slices.Contains(s.implied[value], false))
}

// follows reports whether some features of t follow from its sort and from others of its features.
func (s *stater) follows(t Term, slots, given []int) (follows bool) {
	s.u.Tentatively(func() {
		shape, values := s.u.reshaped(t, func(slot int) (kept, dormant bool) { return slices.Contains(given, slot), false }, false)
		skeleton := s.u.NewMerged(shape)
		copy(s.u.Args(skeleton), values)
		c := matcher{u: s.u, mode: implication, visits: map[Term]int{}}
		c.tie(t, skeleton)
		var todo []question
		for _, slot := range slots {
			value := s.u.Feature(skeleton, s.u.LabelOf(t, slot))
			if value == 0 {
				return
			}
			todo = append(todo, question{term: value, pattern: s.u.SlotAt(t, heap.Place(slot))})
		}
		follows = c.solve(todo)
		for part, visits := range c.visits {
			follows = follows && (!s.keepSharing || part == t || s.uses[part] <= visits)
		}
	})
	return follows
}

// reshaped returns the shape and the values that an open term has with only some of its slots.
func (u *Unifier) reshaped(t Term, keep func(slot int) (kept, dormant bool), complete bool) (shape Term, values []Term) {
	var layout symbol.Layout
	for slot, value := range u.Args(t) {
		if kept, dormant := keep(slot); kept {
			layout, values = append(layout, symbol.Feature{Label: u.LabelOf(t, slot), Dormant: dormant}), append(values, value)
		}
	}
	if shape = term.Shape(u.Shape(t).Sort(), u.Symbols.Layout(layout)); complete {
		shape = shape.Completed()
	}
	return shape, values
}

// rebuild copies a term with its sharing. For each variable and open term, change
// gives the shape and the slots of what replaces it, or 0 to keep it as it is.
func (u *Unifier) rebuild(root Term, change func(Term) (shape Term, slots []Term)) Term {
	copies, result := map[Term]Term{}, u.NewVar()
	*u.Cell(result) = root
	for cells := []Term{result}; len(cells) > 0; u.Watch(len(copies)) {
		at := cells[len(cells)-1]
		t := u.Deref(*u.Cell(at))
		if cells = cells[:len(cells)-1]; t.IsImmediate() || t.IsBox() {
			*u.Cell(at) = t
			continue
		}
		copied := copies[t]
		if copied == 0 {
			if !t.IsBindable() {
				copied = u.NewCompound(u.AsFunctor(t).Name(), u.Args(t)...)
			} else if shape, slots := change(t); shape != 0 {
				copied = u.NewMerged(shape)
				copy(u.Args(copied), slots)
			} else {
				copied = t
			}
			first, count := u.CellsOf(copied)
			for i := count - 1; i >= 0 && copied != t; i-- {
				cells = append(cells, first+Term(i)*cellSize)
			}
			copies[t] = copied
		}
		*u.Cell(at) = copied
	}
	return *u.Cell(result)
}
