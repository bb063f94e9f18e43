package tracer

import (
	"fmt"
	"strings"

	"github.com/login-lang/loginc/runtime/image"
	"github.com/login-lang/loginc/runtime/term"
)

// A call looks at no more than maxExamined clauses, and explains no more than maxExplained.
const maxExamined, maxExplained = 1000, 5

// explain works out, while a goal is as it was called, what it will not unify with.
func (s Step) explain(b *box, obligations, goal Term) {
	m := s.m
	if reason := s.reason(func(c *comparison) *clash {
		if found := c.obligations(obligations); found != nil || m.AsFunctor(goal) != term.Functor(term.Unify, 2) {
			return found
		}
		return c.unify(m.Args(goal)[0], m.Args(goal)[1])
	}); reason != "" {
		b.excuses = []string{reason}
		return
	}
	p := s.predicateOf(goal)
	if p.Traits&image.Dynamic != 0 {
		return
	}
	for n := p.First; n < p.First+p.Count; n++ {
		if !s.consider(b, s.Clauses[n], func(c *comparison) *clash {
			head := m.New("v", m.Args(goal)...)
			if head.IsStruct() {
				head = m.Fresh(m.Functor(head))
			}
			if !s.matchPatterns(m.Engine().Image.Clause(n), head) {
				return &clash{text: "the head's own terms do not unify", sorted: true}
			}
			return c.arguments(goal, head)
		}) {
			return
		}
	}
}

// general is '$trace_general'(Head), which matches every clause of the running goal. It fails unless ports are wanted.
func (s Step) general(args []Term) bool {
	if !s.Ports || !s.isNode(s.m.Kept()) {
		return false
	}
	functor := s.m.AsFunctor(s.leaf(s.innermost().call))
	return functor.Arity() > 0 && s.m.Unify(args[0], s.m.Fresh(functor))
}

// clauseNumber names a dynamic clause by its place in the database, from 1.
type clauseNumber int

func (n clauseNumber) String() string { return fmt.Sprint("clause ", int(n)) }

// enough is '$trace_enough'(Head), which considers a dynamic clause, and fails to ask for the next.
func (s Step) enough(args []Term) bool {
	b := s.innermost()
	goal, head := s.leaf(b.call), s.m.Deref(args[0])
	return s.m.AsFunctor(goal) != s.m.AsFunctor(head) ||
		!s.consider(b, clauseNumber(b.examined+1), func(c *comparison) *clash { return c.arguments(goal, head) })
}

// consider compares a goal with one clause, and reports whether to go on to the next.
// A clash between records is said at once. One between plain terms is how clauses
// are normally chosen, so it waits to see whether the goal finds no clause at all.
func (s Step) consider(b *box, clause fmt.Stringer, compare func(*comparison) *clash) bool {
	const more = "and so on; the other clauses are not explained"
	if b.examined++; b.examined > maxExamined || b.explained == maxExplained {
		if b.explained > 0 {
			s.notes(b, more)
		}
		return false
	}
	sorted := false
	reason := s.reason(func(c *comparison) *clash {
		found := compare(c)
		sorted = found != nil && found.sorted
		return found
	})
	switch {
	case reason == "":
	case sorted:
		b.explained++
		s.notes(b, fmt.Sprintf("not %s: %s", clause, reason))
	case len(b.excuses) < maxExplained:
		b.excuses = append(b.excuses, fmt.Sprintf("not %s: %s", clause, reason))
	case len(b.excuses) == maxExplained:
		b.excuses = append(b.excuses, more)
	}
	return true
}

func (c *comparison) arguments(goal, head Term) *clash {
	for i, arg := range c.m.Args(goal) {
		if found := c.unify(arg, c.m.Args(head)[i]); found != nil {
			found.argument = i + 1
			return found
		}
	}
	return nil
}

// reason runs a comparison and takes back its bindings. It returns the clash in words, or nothing.
func (s Step) reason(compare func(*comparison) *clash) (text string) {
	s.m.Tentatively(func() {
		found := compare(&comparison{Step: s, budget: maxCompared, seen: map[[2]Term]bool{}})
		if found == nil {
			return
		}
		var place []string
		if found.argument > 0 {
			place = append(place, fmt.Sprint("argument ", found.argument))
		}
		if found.path != nil {
			place = append(place, strings.Join(found.path, " => "))
		}
		if text = found.text; place != nil {
			text = "at " + strings.Join(place, ", ") + ": " + text
		}
	})
	return text
}
