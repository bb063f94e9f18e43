package invent

import (
	"fmt"
	"slices"
	"strings"
)

// A predicate calls only earlier ones, and itself on a smaller first argument, so every goal ends.
type predicate struct {
	name    string
	params  []parameter
	descent descent
	element Kind // of the list that it descends
	pure    bool
	// matching is set if its clauses are rules with =>.
	matching bool
	cost     int
}

type parameter struct {
	kind     Kind
	isOutput bool
}

type descent int

const (
	notRecursive descent = iota
	overCounter
	overList
)

// maxDescent is the largest counter and the longest list that a recursion starts from.
const maxDescent = 3

type program struct {
	*Inventor
	predicates  []*predicate
	text, goals strings.Builder
}

// MaxMemory is the limit to run a program under.
const MaxMemory = "1MB"

// driver prints variables by their place in the term, since their addresses differ between the modes.
// Its last predicates only unify their arguments. Under MaxMemory, one nests
// deeper than direct calls may, and the other sets off the collector.
const driver = `
main :- goal(G), write('?- '), show(G), catch(answers(G), Ball, (write('raised '), show(Ball))), fail.
main.
answers(G) :- nb_setval(count, 0), call(G), show(G), nb_getval(count, M), N is M + 1, nb_setval(count, N), N >= 12, !.
answers(_).
show(T) :- \+ \+ (numbervars(T, 0, _), writeq(T), nl).

deeply(X, Y) :- nested(600, X, Y).
nested(0, X, X) :- !.
nested(N, X, Y) :- M is N - 1, nested(M, X, Z), Y = Z.
wastefully(X, Y) :- wasted(3000, w(X, X), Y).
wasted(0, w(X, _), Y) :- !, X = Y.
wasted(N, w(X, _), Y) :- M is N - 1, wasted(M, w(X, w(N, N, N, N, N, N, N, N, N, N)), Y).
`

// Program returns the clauses of about that many predicates. Its main/0 calls
// each in several modes, and prints "?- Goal" and then that goal's output,
// answers and error.
func (v *Inventor) Program(predicates int) string { return v.Programs(1, predicates, 12) }

// Programs is Program for several in one text, each with that many goals for each predicate. They
// share only their sorts and main/0, and are quicker to load together.
func (v *Inventor) Programs(count, predicates, goals int) string {
	p := &program{Inventor: v}
	for number := range count * predicates {
		i, next := number%predicates, p.signature(fmt.Sprint("p", number))
		if i == 0 {
			p.predicates = nil
		}
		switch n := v.IntN(20); {
		case number == 0:
			p.facts(next, 70+v.IntN(30))
		case number == 1 || n < 2:
			p.facts(next, 2+v.IntN(10))
		case number == count*predicates-2:
			p.rules(next, 8)
		case v.sorts != nil && (number == 2 || n == 2):
			p.nesting(next)
		case n < 8:
			p.recursion(next)
		case n < 11:
			p.comparisons(next)
		case n >= 18:
			next.matching = true
			p.rules(next, 2+v.IntN(3))
		case n < 12:
			fmt.Fprintf(&p.text, ":- dynamic(%s/%d).\n", next.name, len(next.params))
			fallthrough
		default:
			p.rules(next, 1+v.IntN(4))
		}
		p.predicates = append(p.predicates, next)
		for range goals {
			fmt.Fprintf(&p.goals, "goal(%s).\n", compound(next.name, p.newClause(next).arguments(next, 20)...))
		}
		p.text.WriteString("\n")
	}
	return p.text.String() + p.goals.String() + driver
}

func (p *program) signature(name string) *predicate {
	next := &predicate{name: name, pure: p.Chance(65)}
	kind := p.Kind()
	for _, isOutput := range []bool{false, true} {
		for range 1 + p.IntN(2) + p.IntN(5)/4 {
			if p.Chance(50) { // arguments of one kind can change places
				kind = p.Kind()
			}
			next.params = append(next.params, parameter{kind, isOutput})
		}
	}
	return next
}

func (p *program) newClause(of *predicate) *clause {
	return &clause{program: p, pure: of.pure, cost: 1}
}

func (p *program) facts(of *predicate, count int) {
	for range count {
		c := p.newClause(of)
		var args []string
		for _, param := range of.params {
			args = append(args, c.Term(param.kind, 2, func(kind Kind) string {
				if c.Chance(20) {
					return c.matched(kind)
				}
				return ""
			}))
		}
		p.text.WriteString(compound(of.name, args...) + ".\n")
	}
	of.cost = count
}

// rule writes a clause whose first arguments are given. The body's last goals may bind its outputs.
func (c *clause) rule(of *predicate, first []string, keyed int, body func(head []string) []string) {
	head := slices.Clone(first)
	for _, param := range of.params[len(first):] {
		switch {
		case param.isOutput:
			head = append(head, c.fresh(param.kind, false))
		case c.Chance(keyed):
			head = append(head, c.structure(param.kind, 1+c.IntN(2), c.matched))
		default:
			head = append(head, c.fresh(param.kind, true))
		}
	}
	goals := body(head)
	for i, param := range of.params {
		isOpen := slices.Contains(c.variables, variable{head[i], param.kind, false})
		switch {
		case !param.isOutput || !isOpen || c.Chance(10):
		case c.Chance(50):
			head[i] = c.input(param.kind)
		default:
			goals = append(goals, head[i]+" = "+c.input(param.kind))
		}
	}
	if goals = slices.DeleteFunc(goals, func(g string) bool { return g == "true" }); len(goals) == 0 {
		goals = []string{"true"}
	}
	neck := ":-"
	if of.matching {
		neck = "=>"
	}
	fmt.Fprintf(&c.program.text, "%s %s\n    %s.\n", compound(of.name, head...), neck, strings.Join(goals, ",\n    "))
	of.cost += c.cost
}

func (p *program) rules(of *predicate, count int) {
	cuts := []int{0, 50, 100}[p.IntN(3)]
	for i := range count {
		c, keyed := p.newClause(of), 60
		if i == count-1 {
			keyed = 10
		}
		c.rule(of, nil, keyed, func([]string) []string {
			var goals []string
			if i < count-1 && c.Chance(cuts) {
				goals = []string{c.Pick("true", c.test()), "!"}
			}
			return append(goals, c.Several(0, 3, func() string { return c.goal(2) })...)
		})
	}
}

// comparisons writes clauses that guards tell apart.
func (p *program) comparisons(of *predicate) {
	of.params = slices.Insert(of.params[1:], 0, parameter{kind: Number}, parameter{kind: Number})
	constant := p.Chance(40)
	for range 2 + p.IntN(2) {
		c := p.newClause(of)
		first := []string{c.fresh(Number, true), c.fresh(Number, true)}
		left, right := first[0], first[1]
		if constant {
			right = c.Pick("1", "1", "2")
		}
		if c.Chance(20) {
			left, right = right, left
		}
		guard := left + c.comparison() + right
		if c.Chance(15) {
			first[0], guard = c.Pick("1", first[1]), "true"
		}
		c.rule(of, first, 10, func([]string) []string {
			return []string{c.Pick("true", "true", "true", "true", c.test()), guard, c.goals(0, 2, 1)}
		})
	}
}

func (p *program) recursion(of *predicate) {
	of.descent, of.element = overCounter+descent(p.IntN(2)), p.Kind()
	of.params = slices.Insert(of.params, 0, parameter{kind: List})
	base := func() {
		c := p.newClause(of)
		c.rule(of, []string{map[descent]string{overCounter: "0", overList: "[]"}[of.descent]}, 5, func([]string) []string {
			return []string{c.Pick("true", "true", "!"), c.goals(0, 1, 0)}
		})
	}
	step := func() {
		c := p.newClause(of)
		const reserved = maxCost / 6 // a step's cost is raised to the power of the descent
		c.cost = reserved
		first, guard := "_N", "_N > 0, _Rest is _N - 1"
		if c.variables = []variable{{"_N", Number, true}}; of.descent == overList {
			c.variables = nil
			first, guard = "["+c.Term(of.element, 1, c.matched)+"|_Rest]", "true"
		}
		c.rule(of, []string{first}, 5, func(head []string) []string {
			goals := []string{guard, c.Pick("true", "true", c.test()+", !"), c.goals(0, 2, 1)}
			args := append([]string{"_Rest"}, c.arguments(of, 3)[1:]...)
			if c.Chance(55) {
				return append(goals, compound(of.name, args...), c.goals(0, 2, 1))
			}
			for i, param := range of.params { // a last call, which passes its outputs on or fills in their tails
				if at := slices.IndexFunc(c.variables, func(v variable) bool { return v.name == head[i] }); param.isOutput && at >= 0 {
					if c.variables[at].bound, args[i] = true, head[i]; param.kind == List {
						head[i] = "[" + c.input(Number) + "|" + args[i] + "]"
					}
				}
			}
			return append(goals, compound(of.name, args...))
		})
		of.cost += c.cost/reserved - c.cost
	}
	clauses := [][]func(){{base, step}, {step, base}, {base, step, step}}[p.IntN(3)]
	for _, write := range clauses {
		write()
	}
	of.cost = min(of.cost*of.cost*of.cost, maxCost) / 2
}

// nesting writes a recursion that fills the features of the record that it gives, whose sort may have types for them.
func (p *program) nesting(of *predicate) {
	of.descent, of.cost = overCounter, 8
	of.params = []parameter{{kind: List}, {kind: Record, isOutput: true}}
	fmt.Fprintf(&p.text, `%[1]s(_N, _Whole) :- %[1]s_nest(_N, _Built), _Whole = _Built.
%[1]s_nest(0, %[2]s) :- !.
%[1]s_nest(_N, %[3]s(m => _M, q => _Inner)) :- _N > 0, _Rest is _N - 1, %[1]s_nest(_Rest, _Inner), _M is %[4]s.
`, of.name, p.record(1, Ground), p.Pick("s0", "s1", p.sort()), p.Pick("_N", "_N mod 3", "_N / 2"))
}
