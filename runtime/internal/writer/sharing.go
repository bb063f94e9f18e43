package writer

import (
	"github.com/login-lang/loginc/runtime/internal/machine"
	"github.com/login-lang/loginc/runtime/term"
)

// sharing is what must be known of a whole term before any of it is written.
type sharing struct {
	m *machine.Machine
	// shared has the open terms that are reached twice, and the compounds that contain themselves.
	shared map[Term]bool
	tags   map[Term]string
	// uses counts the references to variables and open terms.
	uses map[Term]int
	// shown has the slots to write, for open terms where some are left out.
	shown map[Term][]int
}

// findSharing examines a term. If brief is set, features that say only what
// their root's definition says are left out.
func findSharing(m *machine.Machine, t Term, brief bool) *sharing {
	s := &sharing{m: m}
	if isPlainTree(m, t) {
		return s
	}
	s.shared, s.tags, s.shown = map[Term]bool{}, map[Term]string{}, map[Term][]int{}
	if s.count(t); brief {
		for open := range s.uses {
			if open.IsOpen() {
				s.leaveOutImplied(open)
			}
		}
		if len(s.shown) > 0 {
			clear(s.shared)
			s.count(t)
		}
	}
	return s
}

// isPlainTree is the quick way out for most terms: no open term, and no cycle.
func isPlainTree(m *machine.Machine, t Term) bool {
	budget, plain := m.Top().Index(), true
	m.Walk(t, func(t Term) bool {
		budget -= len(m.Args(t))
		plain = !t.IsOpen() && budget >= 0
		return plain
	})
	return plain
}

// count fills uses and shared.
func (s *sharing) count(root Term) {
	onPath, entered := map[Term]bool{}, map[Term]int{}
	s.uses = map[Term]int{}
	type visit struct {
		t       Term
		leaving bool
	}
	for stack := []visit{{t: root}}; len(stack) > 0; {
		v := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		t := s.m.Deref(v.t)
		if v.leaving {
			delete(onPath, t)
			continue
		}
		if t.IsBindable() {
			s.uses[t]++
		}
		if t.IsOpen() && s.uses[t] > 1 || onPath[t] {
			s.shared[t] = true
			continue
		}
		// A closed compound is written out wherever it stands, so what is inside it is
		// used each time. Twice is enough to know.
		if parts := s.partsOf(t); len(parts) > 0 && entered[t] < 2 {
			entered[t]++
			onPath[t] = true
			stack = append(stack, visit{t, true})
			for _, part := range parts {
				stack = append(stack, visit{t: part})
			}
		}
	}
}

func (s *sharing) partsOf(t Term) []Term {
	var parts []Term
	switch slots, brief := s.shown[t]; {
	case s.m.IsFolded(t):
		for alternative := range s.m.Alternatives(t) {
			parts = append(parts, alternative)
		}
	case brief:
		for _, slot := range slots {
			parts = append(parts, s.m.Args(t)[slot])
		}
	default:
		return s.m.Args(t)
	}
	return parts
}

// shownSlots returns which of an open term's slots are written.
func (s *sharing) shownSlots(t Term) []int {
	slots, brief := s.shown[t]
	for slot := 0; !brief && slot < s.m.Shape(t).Slots(); slot++ {
		slots = append(slots, slot)
	}
	return slots
}

// leaveOutImplied hides the features whose value is just what the definition
// would give a fresh variable, and which nothing else refers into.
func (s *sharing) leaveOutImplied(t Term) {
	m := s.m
	if m.IsFolded(t) || len(m.Constraints(m.Shape(t).Sort())) == 0 {
		return
	}
	slots := []int{}
	for slot, value := range m.Args(t) {
		if !s.isImplied(t, m.LabelOf(t, slot), value) {
			slots = append(slots, slot)
		}
	}
	if len(slots) < m.Shape(t).Slots() {
		s.shown[t] = slots
	}
}

func (s *sharing) isImplied(t, label, value Term) (implied bool) {
	m := s.m
	m.Tentatively(func() {
		given, constrained := m.NewVar(), false
		for _, n := range m.Constraints(m.Shape(t).Sort()) {
			if c := m.Constraint(n); c.Label == label {
				if constrained = true; !m.MatchConstraint(c.Stored, t, given) {
					return
				}
			}
		}
		implied = constrained && s.sameAsGiven(value, given, t)
	})
	return implied
}

// sameAsGiven reports whether value has the shape of given, and is referred to only from within itself.
func (s *sharing) sameAsGiven(value, given, root Term) bool {
	m := s.m
	partner, inside := map[Term]Term{}, map[Term]int{}
	for todo := [][2]Term{{value, given}}; len(todo) > 0; {
		a, b := m.Deref(todo[len(todo)-1][0]), m.Deref(todo[len(todo)-1][1])
		todo = todo[:len(todo)-1]
		if a == b && (a == root || !a.IsBindable()) {
			continue
		}
		if a.IsBindable() {
			inside[a]++
		}
		if earlier, seen := partner[a]; seen {
			if earlier != b && a.IsBindable() {
				return false
			}
			continue
		}
		partner[a] = b
		if a.Tag() != b.Tag() || !sameRoot(m, a, b) {
			return false
		}
		left, right := s.wholeParts(a), s.wholeParts(b)
		if len(left) != len(right) {
			return false
		}
		for i := range left {
			todo = append(todo, [2]Term{left[i], right[i]})
		}
	}
	for t, count := range inside {
		if s.uses[t] > count {
			return false
		}
	}
	return true
}

func (s *sharing) wholeParts(t Term) []Term { return (&sharing{m: s.m}).partsOf(t) }

func sameRoot(m *machine.Machine, a, b Term) bool {
	switch a.Tag() {
	case term.TagRef, term.TagList:
		return true
	case term.TagOpen:
		return m.Shape(a) == m.Shape(b)
	case term.TagStruct:
		return m.Functor(a) == m.Functor(b)
	}
	return m.Same(a, b)
}
