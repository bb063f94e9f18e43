package analysis

import (
	"fmt"
	"slices"

	"github.com/login-lang/loginc/codegen/ir"
	"github.com/login-lang/loginc/runtime/pattern"
	"github.com/login-lang/loginc/runtime/term"
)

// Tree narrows down the clauses that a call may match, without binding anything.
// With no Branches it is a leaf, whose clauses are tried in order.
type Tree struct {
	Clauses []int
	// Subject is switched on by its key, or if Compares is set compared with Other.
	Subject, Other Operand
	Compares       bool
	Branches       []Branch
	// Unknown is taken when the subject is unbound or vague, or the operands are not both small integers.
	Unknown *Tree
}

// Branch is one outcome of a test. The last branch of a switch has no Keys, and takes all other keys.
type Branch struct {
	Keys   ir.Case
	Orders Orders
	// Narrows is set if the subject's sort is so general that several clauses would narrow it.
	// Like an unbound subject, that is not what a call is expected to bring.
	Narrows bool
	*Tree
}

const (
	maxTreeDepth = 4
	// maxSortRanges bounds a switch on sorts, and maxSortWork the search for its ranges.
	maxSortRanges, maxSortWork = 48, 1 << 20
)

type selector struct {
	*Program
	procedure *Procedure
	demands   []demands
}

// selectClauses returns the deepest tree that does not repeat clauses too often.
func (p *Program) selectClauses(procedure *Procedure) *Tree {
	s := &selector{Program: p, procedure: procedure}
	var all []int
	for i, clause := range procedure.Clauses {
		all, s.demands = append(all, i), append(s.demands, p.demandsOf(clause))
	}
	var inputs []Path
	for i, isOutput := range procedure.Outputs {
		if !isOutput {
			inputs = append(inputs, Path("").child(i))
		}
	}
	best := &Tree{Clauses: all}
	for depth := 1; depth <= maxTreeDepth && (depth == 1 || !procedure.Compact); depth++ {
		tree := s.build(all, reach{untested: inputs, loaded: inputs}, depth)
		chains := map[string]bool{}
		if tree.noteChains(chains, true); len(chains) > 4*len(all)+8 {
			break
		}
		best = tree
	}
	return best
}

// noteChains notes each clause with the ones to try after it, since each such chain is a copy of its head.
func (t *Tree) noteChains(chains map[string]bool, bound bool) {
	if t.Branches == nil {
		for i := range t.Clauses {
			chains[fmt.Sprint(bound, t.Clauses[i:])] = true
		}
		return
	}
	for _, b := range t.Branches {
		b.noteChains(chains, bound)
	}
	t.Unknown.noteChains(chains, false)
}

// reach is the paths that a place in a tree can load, and those still worth a switch.
type reach struct {
	untested, loaded []Path
	compared         bool
}

func (s *selector) build(clauses []int, r reach, depth int) *Tree {
	if len(clauses) < 2 || depth == 0 {
		return &Tree{Clauses: clauses}
	}
	if tree := s.compare(clauses, r, depth); tree != nil {
		return tree
	}
	for i, path := range r.untested {
		if s.worthSwitching(clauses, path) {
			r.untested = slices.Delete(slices.Clone(r.untested), i, i+1)
			if tree := s.switchOn(clauses, path, r, depth); tree != nil {
				return tree
			}
			return s.build(clauses, r, depth)
		}
	}
	return &Tree{Clauses: clauses}
}

// worthSwitching reports whether a path's key can save a choice point or several failed attempts.
func (s *selector) worthSwitching(clauses []int, path Path) bool {
	keyed, afterUncut := 0, false
	for _, i := range clauses {
		d := s.demands[i]
		if d.wanted(path) != nil {
			if keyed++; afterUncut || keyed > 1 {
				return true
			}
		}
		afterUncut = afterUncut || !d.commits
	}
	return false
}

func (s *selector) filter(clauses []int, keep func(demands) bool) []int {
	return slices.DeleteFunc(slices.Clone(clauses), func(i int) bool { return !keep(s.demands[i]) })
}

func (s *selector) switchOn(clauses []int, path Path, r reach, depth int) *Tree {
	tree := &Tree{Clauses: clauses, Subject: Operand{Path: path}}
	accepting := func(key term.Term) []int {
		return s.filter(clauses, func(d demands) bool { return d.accepts(s.Keys, path, key) })
	}
	var keys []term.Term
	for _, i := range clauses {
		for _, key := range s.demands[i].wanted(path) {
			if !slices.Contains(keys, key) {
				keys = append(keys, key)
			}
		}
	}
	// Keys that no head has, and that leave the same clauses, share a branch.
	isLoose := func(key term.Term) bool {
		return !HasParts(key) && !slices.ContainsFunc(clauses, func(i int) bool { return s.demands[i].keys[path] == key })
	}
	others := accepting(0)
	for _, key := range keys {
		if pattern.IsSortKey(key) {
			continue
		}
		matching := accepting(key)
		if isLoose(key) {
			at := slices.IndexFunc(tree.Branches, func(b Branch) bool {
				first := b.Keys[0].Low
				return key.Tag() == first.Tag() && slices.Equal(b.Clauses, matching) && isLoose(first)
			})
			if at >= 0 {
				tree.Branches[at].Keys = append(tree.Branches[at].Keys, ir.Range{Low: key, High: key})
				continue
			}
		}
		inside := r
		if HasParts(key) {
			var parts []Path
			for i := range min(pattern.Children(key), maxRules) {
				parts = append(parts, path.child(i))
			}
			inside.untested, inside.loaded = slices.Concat(r.untested, parts), slices.Concat(r.loaded, parts)
		}
		tree.Branches = append(tree.Branches, Branch{Keys: ir.Case{{Low: key, High: key}}, Tree: s.build(matching, inside, depth-1)})
	}
	if slices.ContainsFunc(keys, pattern.IsSortKey) {
		branches, ok := s.sortBranches(accepting, others, len(clauses))
		if !ok {
			return nil
		}
		for _, b := range branches {
			below := depth - 1
			if b.Narrows = s.narrowing(b, path) > 1; b.Narrows {
				below = min(below, 1)
			}
			b.Tree = s.build(b.Clauses, r, below)
			tree.Branches = append(tree.Branches, b)
		}
	}
	tree.Branches = append(tree.Branches, Branch{Tree: s.build(others, r, depth-1)})
	tree.Unknown = s.build(clauses, r, min(depth-1, 1))
	return tree
}

// narrowing counts the clauses of a branch that would narrow every sort in it.
func (s *selector) narrowing(b Branch, path Path) int {
	return len(s.filter(b.Clauses, func(d demands) bool {
		asked := d.keys[path]
		return pattern.IsShape(asked) && !slices.ContainsFunc(b.Keys, func(r ir.Range) bool {
			for node := r.Low.Sort(); node <= r.High.Sort(); node++ {
				if s.Symbols.Subsumes(asked.Sort(), node) {
					return true
				}
			}
			return false
		})
	}))
}

// sortBranches divides the declared sorts by the clauses that they overlap.
// Sorts are numbered depth-first, so each branch is a few ranges of numbers.
func (s *selector) sortBranches(accepting func(key term.Term) []int, others []int, clauses int) ([]Branch, bool) {
	count, ranges := s.Symbols.Lattice().Len(), 0
	if count*clauses > maxSortWork {
		return nil, false
	}
	var branches []Branch
	last := -1
	for node := range term.Sort(count) {
		key := s.Keys.OfSort(node)
		if key == 0 {
			last = -1 // a range must not take in a vague sort, which generated code does not test for first
			continue
		}
		matching := accepting(key)
		at := slices.IndexFunc(branches, func(b Branch) bool { return slices.Equal(b.Clauses, matching) })
		switch {
		case slices.Equal(matching, others):
		case at >= 0 && at == last:
			branches[at].Keys[len(branches[at].Keys)-1].High = key
		case at < 0:
			at, branches = len(branches), append(branches, Branch{Tree: &Tree{Clauses: matching}})
			fallthrough
		default:
			branches[at].Keys = append(branches[at].Keys, ir.Range{Low: key, High: key})
			ranges++
		}
		last = at
	}
	return branches, ranges <= maxSortRanges
}

// compare returns a three-way comparison that tells two clauses apart, where no cut does.
func (s *selector) compare(clauses []int, r reach, depth int) *Tree {
	available := func(o Operand) bool { return o.Path == "" || slices.Contains(r.loaded, o.Path) }
	if r.compared || !slices.ContainsFunc(clauses[:len(clauses)-1], func(i int) bool { return !s.demands[i].commits }) {
		return nil
	}
	for _, i := range clauses {
		for _, c := range s.demands[i].comparisons {
			if c.orders == Equal || !available(c.left) || !available(c.right) || c.left.Path+c.right.Path == "" || c.left == c.right {
				continue
			}
			// Several integers in heads are better told apart by a switch.
			if c.right.Path == "" && slices.Contains(r.untested, c.left.Path) && len(s.filter(clauses, func(d demands) bool { return d.keys[c.left.Path] != 0 })) > 1 {
				continue
			}
			if len(s.filter(clauses, func(d demands) bool { return d.orders(c.left, c.right) != Less|Equal|Greater })) > 1 {
				return s.threeWay(clauses, c, r, depth)
			}
		}
	}
	return nil
}

func (s *selector) threeWay(clauses []int, c comparison, r reach, depth int) *Tree {
	tree := &Tree{Clauses: clauses, Subject: c.left, Other: c.right, Compares: true, Unknown: &Tree{Clauses: clauses}}
	r.compared = true
	for _, order := range []Orders{Less, Equal, Greater} {
		matching := s.filter(clauses, func(d demands) bool { return d.orders(c.left, c.right)&order != 0 })
		if at := slices.IndexFunc(tree.Branches, func(b Branch) bool { return slices.Equal(b.Clauses, matching) }); at >= 0 {
			tree.Branches[at].Orders |= order
		} else {
			tree.Branches = append(tree.Branches, Branch{Orders: order, Tree: s.build(matching, r, depth-1)})
		}
	}
	return tree
}

// Tests reports whether the tree looks at an argument.
func (t *Tree) Tests(argument int) bool {
	is := func(o Operand) bool { return o.Path != "" && int(o.Path.Steps()[0]) == argument }
	return t.Branches != nil && (is(t.Subject) || is(t.Other) ||
		slices.ContainsFunc(t.Branches, func(b Branch) bool { return b.Tests(argument) }))
}
