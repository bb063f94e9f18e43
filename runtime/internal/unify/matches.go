package unify

import (
	"slices"

	"github.com/login-lang/loginc/frontend/syntax"
	"github.com/login-lang/loginc/lattice"
	"github.com/login-lang/loginc/runtime/internal/heap"
	"github.com/login-lang/loginc/runtime/symbol"
	"github.com/login-lang/loginc/runtime/term"
)

// matcher decides whether a term is already known to be all that a pattern
// says. The one relation serves matches/2, derived sorts and stated forms.
type matcher struct {
	u    *Unifier
	mode matchMode
	// ties has what each variable and open term of the pattern has met. index finds them once there are many.
	ties  []pair
	index map[Term]int
	// verdicts is false while a verdict is being reached, so that nothing is its own reason.
	verdicts map[lattice.Node][]verdict
	// visits, if set, counts how often each variable and open term of the pattern is reached.
	visits map[Term]int
	depth  int
}

type matchMode uint8

const (
	asking      matchMode = iota // matches/2
	defining                     // the pattern is a derived sort's definition, where a variable asks for nothing
	implication                  // the pattern is a record's own feature, and the term is what its definition gives
)

// verdict says whether a term meets a derived sort.
type verdict struct {
	term  Term
	meets bool
}

// question is a term to match. asksValue is set under a label.
type question struct {
	term, pattern Term
	asksValue     bool
}

// Matches is matches/2. It binds the pattern's variables. The term may gain features that its definition gives it.
func (u *Unifier) Matches(t, wanted Term) bool {
	var ties [fewTies]pair
	var todo [8]question
	c := matcher{u: u, ties: ties[:0]}
	if !c.solve(append(todo[:0], question{term: t, pattern: wanted})) {
		return false
	}
	for _, tie := range c.ties {
		if variable, value := u.Deref(tie.a), u.Deref(tie.b); tie.a.IsVar() && variable.IsVar() && variable != value {
			u.Bind(variable, value)
		}
	}
	return true
}

const fewTies = 16

func (c *matcher) tie(part, t Term) {
	if c.ties = append(c.ties, pair{part, t}); len(c.ties) <= fewTies {
		return
	}
	if c.index == nil {
		c.index = map[Term]int{}
	}
	c.index[part] = len(c.ties) - 1
}

// met returns what a part of the pattern has met, or 0.
func (c *matcher) met(part Term) Term {
	if i, found := c.index[part]; found && i < len(c.ties) && c.ties[i].a == part {
		return c.u.Deref(c.ties[i].b)
	}
	for _, tie := range c.ties[:min(len(c.ties), fewTies)] {
		if tie.a == part {
			return c.u.Deref(tie.b)
		}
	}
	return 0
}

// solve answers all the questions, last first. It recurses only for disjunctions and derived sorts.
func (c *matcher) solve(todo []question) bool {
	if c.depth++; c.depth > maxRecursion {
		panic(c.u.ResourceError("pattern nesting"))
	} else if c.depth > 1 {
		c.u.Poll()
	}
	ok := c.answer(todo)
	c.depth--
	return ok
}

func (c *matcher) answer(todo []question) bool {
	var seen map[pair]bool // closed compounds, once there have been enough to suspect a cycle
	for budget := c.u.WalkBudget(); len(todo) > 0; budget-- {
		c.u.Watch(len(todo) + len(seen) + len(c.ties))
		q := todo[len(todo)-1]
		todo = todo[:len(todo)-1]
		t, wanted := c.u.Deref(q.term), c.u.Deref(q.pattern)
		if q.asksValue && wanted.IsVar() && !c.u.IsValue(t) {
			return false
		}
		if t == wanted && !wanted.IsVar() {
			continue
		}
		if wanted.IsBindable() {
			if c.visits != nil && t != wanted {
				c.visits[wanted]++
			}
			if earlier := c.met(wanted); earlier != 0 {
				if !c.areOne(earlier, t) {
					return false
				}
				continue
			}
		}
		switch {
		case wanted.IsVar():
			c.tie(wanted, t)
			continue
		case c.u.isBoth(wanted):
			c.u.Poll()
			todo = append(todo, question{t, c.u.Arg(wanted, 2), q.asksValue}, question{t, c.u.Arg(wanted, 1), q.asksValue})
			continue
		case c.u.IsFolded(t), t.IsOpen() && c.u.SortOf(t).Kind() == term.Set && len(c.u.Args(wanted)) > 0 && c.differ(t, wanted):
			if !c.each(t, wanted) {
				return false
			}
			continue
		case c.u.IsFolded(wanted):
			return c.any(t, wanted, todo)
		case wanted.IsOpen():
			if c.tie(wanted, t); !c.isOf(t, c.u.SortOf(wanted)) {
				return false
			}
			if c.u.IsListOf(c.u.Shape(wanted)) && !t.IsBindable() {
				if !c.allItems(t, wanted) {
					return false
				}
				continue
			}
		case wanted.IsAtom() || wanted.IsNumber():
			if !c.u.Same(t, wanted) {
				return false
			}
			continue
		case c.u.AsFunctor(t) != c.u.AsFunctor(wanted) || t.IsOpen() && c.mode != asking:
			return false
		case budget < 0:
			if c.u.Poll(); seen[pair{t, wanted}] {
				continue
			} else if seen == nil {
				seen = map[pair]bool{}
			}
			seen[pair{t, wanted}] = true
		}
		for slot, part := range slices.Backward(c.u.Args(wanted)) {
			label := c.u.LabelOf(wanted, slot)
			value := c.dormantInBoth(t, wanted, slot)
			if value == 0 {
				value = c.u.Feature(t, label)
			}
			if value == 0 && c.mode == implication && c.u.Deref(t).IsOpen() && !c.u.IsFolded(c.u.Deref(t)) {
				value, _ = c.u.slotOfLabel(t, label) // a dormant one, which cannot be read without a choice
			}
			if value == 0 && c.mode == defining && c.u.Deref(t).IsOpen() {
				value = c.u.NewVar()
			} else if value == 0 {
				return false
			}
			todo = append(todo, question{value, part, c.mode == asking && label.IsAtom()})
		}
	}
	return true
}

// dormantInBoth returns t's value for a dormant feature of a record's own, without applying the definition that it waits for, or 0.
func (c *matcher) dormantInBoth(t, own Term, slot int) Term {
	if t = c.u.Deref(t); c.mode != implication || !t.IsOpen() || !own.IsOpen() || !c.u.Symbols.Feature(c.u.Shape(own).Layout(), slot).Dormant {
		return 0
	}
	if at := c.u.Symbols.Slot(c.u.Shape(t).Layout(), c.u.LabelOf(own, slot)); at >= 0 {
		return c.u.SlotAt(t, heap.Place(at))
	}
	return 0
}

// areOne reports whether two dereferenced values are known to be the same. Two that are both just string are not.
func (c *matcher) areOne(a, b Term) bool {
	if a == b || a.IsImmediate() || b.IsImmediate() {
		return a == b
	}
	known := true
	c.u.Walk(a, func(t Term) bool {
		known = !t.IsOpen() || c.mode == asking && c.u.IsValue(t) && (c.u.Shape(t).IsComplete() || c.u.namesOne(c.u.SortOf(t)) || c.u.SortOf(t).Kind() == term.Root)
		return known && !(t.IsOpen() && t == a && c.u.SortOf(t).Kind() != term.Root)
	})
	return known && c.u.Same(a, b)
}

// any goes on with the first alternative of a folded pattern that lets all the rest match too.
func (c *matcher) any(t, folded Term, todo []question) bool {
	c.tie(folded, t)
	for list, ties := c.u.Slot(folded, 1), len(c.ties); list.IsList(); list, c.ties = c.u.Tail(list), c.ties[:ties] {
		c.u.Watch(len(todo) * c.depth)
		rest := append(slices.Clone(todo), question{term: t, pattern: c.u.Arg(c.u.Head(list), 2)})
		if c.solve(rest) {
			return true
		}
	}
	return false
}

// differ reports whether the parts of t's disjunctive sort may differ on a feature that a pattern has.
func (c *matcher) differ(t, wanted Term) bool {
	return slices.ContainsFunc(c.u.Symbols.Parts(c.u.SortOf(t)).Nodes, func(n lattice.Node) bool { return c.u.Symbols.Has(term.Sort(n), symbol.Defined) })
}

// each matches every alternative of a term. A variable that meets several values stands for their disjunction.
func (c *matcher) each(t, wanted Term) bool {
	var variables []Term
	values, ties := map[Term][]Term{}, len(c.ties)
	for _, one := range c.alternativesOf(t) {
		if !c.solve([]question{{term: one, pattern: wanted}}) {
			return false
		}
		for _, tie := range c.ties[ties:] {
			c.u.Poll()
			if value := c.u.Deref(tie.b); tie.a.IsVar() && !slices.ContainsFunc(values[tie.a], func(o Term) bool { return c.areOne(o, value) }) {
				if values[tie.a] = append(values[tie.a], value); len(values[tie.a]) == 1 {
					variables = append(variables, tie.a)
				}
			}
		}
		c.ties = c.ties[:ties]
	}
	for _, variable := range variables {
		c.tie(variable, c.u.NewDisjunction(values[variable]))
	}
	if wanted.IsOpen() {
		c.tie(wanted, t)
	}
	return true
}

// alternativesOf returns those of a folded disjunction, or t as each part of its disjunctive sort.
func (c *matcher) alternativesOf(t Term) (all []Term) {
	if c.u.IsFolded(t) {
		return slices.Collect(c.u.Alternatives(t))
	}
	set := c.u.Symbols.Parts(c.u.SortOf(t))
	for _, node := range set.Nodes {
		one := c.u.NewSorted(term.Sort(node))
		if len(c.u.Args(t)) > 0 {
			one = c.u.NewMerged(term.Shape(term.Sort(node), c.u.Shape(t).Layout())&^term.KindShape | c.u.Shape(t).Kind())
			copy(c.u.Args(one), c.u.Args(t))
		}
		all = append(all, one)
	}
	for _, constant := range set.Loose {
		all = append(all, c.u.NewConstant(constant))
	}
	return all
}

// allItems matches a list against a typed list.
func (c *matcher) allItems(list, typed Term) bool {
	item := c.u.Args(typed)[len(c.u.Args(typed))-1]
	for ties, left := len(c.ties), c.u.Free.Index(); list.IsList() && left > 0; list, left = c.u.Deref(c.u.Tail(list)), left-1 {
		if !c.solve([]question{{term: c.u.Head(list), pattern: item}}) {
			return false
		}
		c.ties = c.ties[:ties]
	}
	if list.IsOpen() && c.u.IsListOf(c.u.Shape(list)) {
		return c.solve([]question{{term: c.u.Feature(list, c.u.Atom(syntax.EachLabel)), pattern: item}})
	}
	return list == term.Nil || list.IsList()
}
