package bytecode

import (
	"slices"

	"github.com/login-lang/loginc/runtime/internal/wordmap"
	"github.com/login-lang/loginc/runtime/pattern"
	"github.com/login-lang/loginc/runtime/term"
)

// maxSwitches is how many of a procedure's arguments can choose its clauses.
const maxSwitches = 4

// Switch gives the chain of clauses that may match an argument.
type Switch struct {
	Argument int
	Then     *Switch
	// List is the chain for a list cell.
	List *Instruction

	cases                wordmap.Map[*Instruction]
	others, sorts, vague *Instruction
}

// Exactly returns the chain for a key that matches only itself.
func (s *Switch) Exactly(key term.Term) *Instruction {
	if chain := s.cases.Find(key); chain != nil {
		return *chain
	}
	return s.others
}

// Chain returns the chain for any key.
func (s *Switch) Chain(key term.Term) *Instruction {
	switch {
	case key == 0:
		return s.vague
	case pattern.IsSortKey(key):
		return s.sorts
	}
	return s.Exactly(key)
}

// selector makes a procedure's chains.
type selector struct {
	*Program
	*Procedure
	heads        [][]pattern.Code
	longestChain int
	search       *Instruction
	saved        []Operand // the arguments and the cut level
}

func (s *selector) addSwitches() {
	for register := range s.Arity + 1 {
		s.saved = append(s.saved, reads(register))
	}
	everyClause := make([]int, len(s.heads))
	for i := range everyClause {
		everyClause[i] = i
	}
	s.All = s.link(everyClause)
	indexed, vague := len(s.heads) > s.longestChain, s.All
	if indexed {
		vague = s.search
	}
	last, count := &s.Switch, 0
	for argument := range s.Arity {
		keys := make([]term.Term, len(s.heads))
		for i, head := range s.heads {
			keys[i] = s.Keys.Of(head[argument])
		}
		// An index can look below a root that all the clauses share.
		if slices.Min(keys) == slices.Max(keys) && (keys[0] == 0 && !s.Keys.Login || !indexed) {
			continue
		}
		if count++; count > maxSwitches {
			s.All = vague
			return
		}
		*last = s.newSwitch(argument, keys)
		(*last).vague, last = vague, &(*last).Then
	}
}

func (s *selector) newSwitch(argument int, keys []term.Term) *Switch {
	var wild, sorted []int
	keyed := map[term.Term][]int{}
	for i, key := range keys {
		switch {
		case key == 0:
			wild = append(wild, i)
		case pattern.IsSortKey(key):
			sorted = append(sorted, i)
		default:
			keyed[key] = append(keyed[key], i)
		}
	}
	w := &Switch{Argument: argument, others: s.chain(nil, wild)}
	for i, key := range keys {
		if clauses := keyed[key]; clauses != nil && clauses[0] == i {
			w.cases.Add(key, s.chain(clauses, wild))
		}
	}
	w.List, w.sorts = w.Exactly(pattern.Cons), w.others
	if len(sorted) > 0 {
		w.sorts = s.chain(sorted, wild)
	}
	if len(sorted) > 0 && w.sorts != s.search {
		clause := w.sorts
		for _, i := range merged(sorted, wild) {
			clause.BySort, clause.A, clause.B = keys[i] != 0, reads(argument), keys[i]
			clause = clause.Other
		}
	}
	return w
}

func merged(keyed, wild []int) []int {
	clauses := slices.Concat(keyed, wild)
	slices.Sort(clauses)
	return clauses
}

func (s *selector) chain(keyed, wild []int) *Instruction {
	if len(keyed)+len(wild) > s.longestChain {
		return s.search
	}
	return s.link(merged(keyed, wild))
}

// link returns the chain of these clauses, which is nil if there are none.
func (s *selector) link(clauses []int) (first *Instruction) {
	chain := make([]Instruction, len(clauses))
	for i, n := range slices.Backward(clauses) {
		chain[i] = Instruction{Op: Resume, Parts: s.saved, Next: s.Clauses[n], Other: first}
		if first = &chain[i]; i > 0 {
			s.enrol(first)
		}
	}
	return first
}
