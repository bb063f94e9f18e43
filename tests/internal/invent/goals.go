package invent

import (
	"fmt"
	"slices"
	"strings"
)

// variable is one of a clause. Whether it is bound is a guess that makes goals
// succeed more often; nothing depends on it.
type variable struct {
	name  string
	kind  Kind
	bound bool
}

// clause is one being invented.
type clause struct {
	*program
	variables []variable
	named     int
	// pure clauses have no effects and leave few choices, so they can become direct functions.
	pure bool
	// cost bounds the work of the goals so far, which multiplies with their answers.
	cost int
}

func (c *clause) fresh(kind Kind, bound bool) string {
	c.named++
	c.variables = append(c.variables, variable{fmt.Sprint("_V", c.named), kind, bound})
	return c.variables[len(c.variables)-1].name
}

// existing returns a variable that fits, which is bound from now on, or "".
func (c *clause) existing(kind Kind, bound bool) string {
	careless := c.Chance(3)
	for _, i := range c.Perm(len(c.variables)) {
		if v := &c.variables[i]; careless || v.kind == kind && v.bound == bound {
			v.bound = true
			return v.name
		}
	}
	return ""
}

// used is the Leaves of a term that is built.
func (c *clause) used(kind Kind) string {
	switch {
	case c.Chance(55):
		return c.existing(kind, true)
	case c.Chance(12):
		return c.fresh(kind, false)
	}
	return ""
}

// matched is the Leaves of a term that takes another apart.
func (c *clause) matched(kind Kind) string {
	switch {
	case c.Chance(8):
		return c.existing(kind, true)
	case c.Chance(10):
		return "_"
	case c.Chance(70):
		return c.fresh(kind, true)
	}
	return ""
}

func (c *clause) input(kind Kind) string { return c.Term(kind, 2, c.used) }

func (c *clause) output(kind Kind) string {
	if c.Chance(8) {
		return c.Term(kind, 1, c.matched)
	}
	if name := c.existing(kind, false); name != "" {
		return name
	}
	return c.fresh(kind, true)
}

func (c *clause) anyVariable() (string, Kind) {
	if len(c.variables) == 0 || c.Chance(5) {
		c.fresh(c.Kind(), false)
	}
	v := c.variables[c.IntN(len(c.variables))]
	return v.name, v.kind
}

func (c *clause) expression(depth int) string {
	if depth == 0 || c.Chance(25) {
		if c.Chance(70) {
			if name := c.existing(Number, true); name != "" {
				return name
			}
		}
		return "(" + c.number() + ")"
	}
	left := c.expression(depth - 1)
	switch n := c.IntN(20); {
	case n < 11:
		return "(" + left + c.Pick(" + ", " + ", " - ", " * ") + c.expression(depth-1) + ")"
	case n < 13:
		return "(" + left + c.Pick(" // ", " mod ", " rem ", " div ") + c.Pick("2", "3", "(-1)", "(-4)", "8", c.expression(0)) + ")"
	case n < 14:
		return "(" + left + c.Pick(" << ", " >> ") + c.Pick("1", "3", "31", "59", "60", "63", "64", "("+c.expression(0)+" rem 70)") + ")"
	case n < 16:
		return "(" + left + c.Pick(` /\ `, ` \/ `, " xor ", " / ") + c.expression(depth-1) + ")"
	case n < 18:
		return compound(c.Pick("min", "max"), left, c.expression(depth-1))
	}
	return compound(c.Pick("-", "-", "abs", "abs", "sign", "truncate", `\`), left)
}

func (c *clause) comparison() string { return c.Pick(" < ", " > ", " =< ", " >= ", " =:= ", ` =\= `) }

func (c *clause) test() string {
	if c.Chance(12) {
		return c.matching()
	}
	name, kind := c.anyVariable()
	switch c.IntN(8) {
	case 0, 1, 2:
		return c.expression(c.IntN(2)) + c.comparison() + c.expression(0)
	case 3, 4:
		return compound(c.Pick("var", "nonvar", "nonvar", "nonvar", "atom", "number", "integer", "float", "atomic", "compound", "callable"), name)
	case 5:
		return name + c.Pick(" == ", ` \== `, ` \== `, ` \= `) + c.input(kind)
	}
	return c.unification()
}

func (c *clause) matching() string {
	name, kind := c.anyVariable()
	if c.Chance(25) {
		name = c.input(kind)
	}
	return compound("matches", name, c.structure(kind, 1+c.IntN(2), c.matched))
}

// text invents a call of one of the built-ins that generated code has a shortcut for.
func (c *clause) text() string {
	args := []string{c.input(Text), c.input(Text), c.Pick("ab", "ba", "a", c.input(Text))}
	switch c.IntN(4) {
	case 0:
		return compound("atom_length", args[0], c.output(Number))
	case 1:
		return compound("char_type", c.Pick("a", "'1'", "'é'", "97", args[2]), c.Pick("alpha", "digit", "lower"))
	}
	args[c.IntN(3)] = c.output(Text)
	return compound("atom_concat", args...)
}

func (c *clause) unification() string {
	name, kind := c.anyVariable()
	switch c.IntN(8) {
	case 0:
		return c.input(kind) + " = " + c.Term(kind, 2, c.matched)
	case 1:
		return c.Term(kind, 2, c.matched) + " = " + name
	case 2:
		return name + " = " + c.input(kind)
	case 3, 4:
		return name + " = " + c.structure(kind, 2, c.matched)
	}
	value := c.input(kind)
	return c.output(kind) + " = " + value
}

func (c *clause) goals(least, most, depth int) string {
	goals := c.Several(least, most, func() string { return c.goal(depth) })
	if len(goals) == 0 {
		return "true"
	}
	return strings.Join(goals, ", ")
}

// either invents two branches that start from the same variables, and often bind the same one.
func (c *clause) either(first func() string, depth int) string {
	kind := c.Kind()
	shared := c.fresh(kind, false)
	before := slices.Clone(c.variables)
	finish := func(goals string) string {
		if c.Chance(60) {
			goals += ", " + shared + " = " + c.input(kind)
		}
		return goals
	}
	left := finish(first())
	other := c.variables
	c.variables = before
	right := finish(c.goals(0, 2, depth))
	if c.variables[len(before)-1].bound = true; c.Chance(30) {
		c.variables = other
	}
	return "(" + left + " ; " + right + ")"
}

func (c *clause) condition(depth int) string {
	if c.Chance(55) {
		return c.test()
	}
	return c.goals(1, 2, depth)
}

func (c *clause) goal(depth int) string {
	n := c.IntN(100)
	switch {
	case n < 26:
		return c.call()
	case n < 38:
		value := c.expression(2)
		return c.output(Number) + " is " + value
	case n < 50:
		return c.unification()
	case n < 55:
		return c.test()
	case n < 60:
		return "!"
	case n < 63:
		return c.call() + ", !"
	case n < 70:
		return c.builtin()
	case n < 73 && c.affords(6):
		return c.loop()
	case depth == 0:
		return c.call()
	case n < 80:
		return c.either(func() string { return c.condition(depth-1) + " -> " + c.goals(0, 2, depth-1) }, depth-1)
	case n < 83:
		return `\+ (` + c.condition(depth-1) + ")"
	case n < 88 && c.affords(2):
		return c.either(func() string { return c.goals(1, 2, depth-1) + c.Pick("", "", "", ", !", ", fail") }, depth-1)
	case c.pure:
		return c.call()
	}
	return c.effect(depth - 1)
}

// loop returns a goal that is compiled as one, in its usual case or in one that is left to the library.
func (c *clause) loop() string {
	if c.Chance(25) {
		low, high := c.Pick("0", "1", "3", "1152921504606846974"), c.Pick("0", "2", "3", "3")
		if len(low) > 1 {
			high = c.Pick("1152921504606846975", "1152921504606846976")
		}
		return compound("between", low, high, c.output(Number))
	}
	kind, paired := c.Kind(), c.Chance(40)
	item := func(value func(Kind) string) string {
		if paired {
			return compound("g", c.Pick("0", "1", "_"), value(kind))
		}
		return value(kind)
	}
	list := func() string {
		return "[" + strings.Join(c.Several(0, 3, func() string { return item(c.input) }), ", ") + "]"
	}
	whole := list()
	if c.login && c.Chance(25) {
		whole = "[" + item(c.input) + "|{" + whole + "; " + list() + "}]"
	}
	if c.Chance(50) {
		return compound("member", item(c.output), whole)
	}
	c.named++
	named := fmt.Sprint("_V", c.named)
	return named + " = " + whole + ", " + compound("member", item(c.output), named)
}

func (c *clause) builtin() string {
	name, kind := c.anyVariable()
	switch n := c.IntN(16); {
	case n >= 14 && c.login:
		return compound("complete", c.input(Record), c.output(Record))
	case n >= 12 && c.affords(3):
		return c.text()
	case n == 0:
		return compound("copy_term", name, c.output(kind))
	case n == 1:
		return compound("functor", c.input(Tree), c.output(Text), c.output(Number))
	case n == 2:
		return compound("functor", c.output(Tree), c.Pick("f", "g", c.input(Text)), c.Pick("0", "1", "2"))
	case n == 3:
		return compound("arg", c.Pick("1", "2", c.input(Number)), c.Pick(c.input(Tree), compound("g", "0", name)), c.output(kind))
	case n == 4: // variables are ordered by their addresses, so one side has none
		return compound("compare", c.output(Text), name, c.Term(kind, 0, Ground))
	case n == 5 && c.login:
		return compound("feature", c.input(Record), "n", c.output(Number))
	case n == 6 && c.login:
		return compound("subsort", c.input(Record), c.sort())
	case n == 7:
		return compound("ground", c.input(kind))
	case n < 10 && c.affords(40):
		return compound("deeply", name, c.output(kind))
	case c.affords(40):
		return compound("wastefully", name, c.output(kind))
	}
	return c.test()
}

func (c *clause) effect(depth int) string {
	inner := func() string { return "(" + c.goals(1, 2, depth) + ")" }
	switch n := c.IntN(13); {
	case n == 0:
		return c.either(func() string { return c.goals(1, 2, depth) + " *-> " + c.goals(0, 1, depth) }, depth)
	case n == 1:
		goal := inner()
		name, _ := c.anyVariable()
		return compound("findall", name, goal, c.output(List))
	case n == 2:
		return compound("forall", inner(), inner())
	case n == 3:
		return compound(c.Pick("once", "call", "ignore"), inner())
	case n < 6:
		return compound("catch", inner(), c.Pick("error(_, _)", "ball("+c.fresh(Tree, true)+")", "_"), inner())
	case n == 6:
		return "(" + c.test() + " -> throw(ball(" + c.input(Tree) + ")) ; true)"
	case n < 11:
		return "garbage_collect"
	}
	name, _ := c.anyVariable()
	return compound("show", name)
}

// maxCost keeps every goal's search small.
const maxCost = 3000

func (c *clause) affords(cost int) bool {
	if c.cost*cost > maxCost {
		return false
	}
	c.cost *= cost
	return true
}

func (c *clause) call() string {
	for _, i := range c.Perm(len(c.predicates)) {
		if p := c.predicates[i]; (p.pure || !c.pure) && c.affords(p.cost) {
			return compound(p.name, c.arguments(p, 8)...)
		}
	}
	return c.unification()
}

// arguments invents those of a call. That many in a hundred go against the predicate's usual mode.
func (c *clause) arguments(p *predicate, contrary int) []string {
	args := make([]string, len(p.params))
	for i, param := range p.params {
		switch {
		case i == 0 && p.descent == overCounter:
			args[i] = fmt.Sprint(c.IntN(maxDescent + 1))
		case i == 0 && p.descent == overList:
			args[i] = "[" + strings.Join(c.Several(0, maxDescent, func() string { return c.input(p.element) }), ", ") + "]"
		case i > 0 && c.Chance(contrary/2) && strings.HasPrefix(args[i-1], "_V"):
			args[i] = args[i-1]
		case param.isOutput != c.Chance(contrary):
			args[i] = c.output(param.kind)
		default:
			args[i] = c.input(param.kind)
		}
	}
	return args
}
