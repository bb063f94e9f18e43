package lower

import (
	"github.com/login-lang/loginc/codegen/analysis"
	"github.com/login-lang/loginc/codegen/ir"
	"github.com/login-lang/loginc/runtime/pattern"
	"github.com/login-lang/loginc/runtime/term"
)

// A call of member/2 or between/3 becomes a loop. Its choice stays pending, so a test that fails
// after it jumps back to the top. What the loop cannot walk, such as a partial list, is left to
// the library, and each of those answers then passes for the loop's last turn.

// turn is a loop's flow once it has its next item.
type turn struct {
	*flow
	top *ir.Block
	// item is a variable, so that the flow from the library can join.
	item variable
}

// startLoop goes on in a block that failure can come back to.
func (f *flow) startLoop() turn {
	top := &ir.Block{}
	f.jump(top)
	f.block = top
	clear(f.parts) // a choice point would have to save them
	clear(f.facts)
	return turn{f, top, f.newVariables(1)[0]}
}

// repeat makes the choice of another turn, which is pushed only if more holds.
func (t turn) repeat(more *ir.Expr) (*flow, value) {
	c := t.try()
	c.loop, c.more = t.top, more
	if t.direct() {
		t.top.Escape = t.exit(ir.GiveUp)
		c.before.leaveIf(overdue(), t.top.Escape)
	} else {
		due := c.before.branch(ir.Due.Of())
		due.pending, t.top.Escape = []pending{{choice: c}}, due.block
		due.push()
		due.emit(ir.Backtrack)
	}
	c.before.jump(t.top)
	item := t.valueOf(t.item)
	delete(t.values, t.item)
	return t.flow, item
}

// leaveTo has the library find the items for a flow, and joins it to the loop with its cursor at the end.
func (t turn) leaveTo(g *pattern.Goal, other *flow, args []value, cursor ir.Reg, end *ir.Expr) turn {
	if t.direct() {
		other.jump(t.exit(ir.GiveUp))
		return t
	}
	other = other.callGeneral(g, t.Callee(g), args, place{})
	other.set(cursor, end)
	t.flow = join(t.flow, other)
	return t
}

func (f *flow) enumerate(g *pattern.Goal, s *scope) *flow {
	if !f.direct() {
		f.push()
	}
	switch f.Callee(g).Generator {
	case analysis.Items:
		return f.eachItem(g, s, 0, 1)
	case analysis.ItemsListFirst:
		return f.eachItem(g, s, 1, 0)
	}
	return f.eachInteger(g, s)
}

func (f *flow) eachItem(g *pattern.Goal, s *scope, itemAt, listAt int) *flow {
	wanted, unrolled := value{}, isClosed(g.Args[itemAt])
	if !unrolled {
		wanted = f.operand(s, g.Args[itemAt])
	}
	rest := f.compute(f.deref(f.operand(s, g.Args[listAt])).expr())
	t := f.startLoop()
	other := t.branch(ir.Not.Of(ir.IsList.Of(rest.Expr())))
	t.values[t.item] = value{reg: t.compute(ir.Head.Of(rest.Expr()))}
	t.set(rest, ir.Deref.Of(ir.Tail.Of(rest.Expr())))
	more := ir.IsList.Of(rest.Expr())
	if isProperList(g.Args[listAt]) {
		other.fail()
	} else {
		other.require(ir.IsBindable.Of(rest.Expr()))
		args := make([]value, 2)
		args[itemAt], args[listAt] = value{hole: t.item}, value{reg: other.compute(rest.Expr())}
		t, more = t.leaveTo(g, other, args, rest, ir.Word(term.Nil)), ir.Ne.Of(rest.Expr(), ir.Word(term.Nil))
	}
	f, item := t.repeat(more)
	if !unrolled {
		return f.unify(item, wanted)
	}
	asArgument := *s
	asArgument.isArgument = true
	return f.match(&asArgument, g.Args[itemAt], item)
}

// isClosed reports whether a pattern is a compound with no open term in it.
func isClosed(code pattern.Code) bool {
	closed := analysis.HasParts(code[0])
	code.Words(func(w term.Term) { closed = closed && !pattern.IsShape(w) && (!w.IsStruct() || w == pattern.Void) })
	return closed
}

func isProperList(code pattern.Code) bool {
	for code[0] == pattern.Cons {
		code = code[code.Skip(1):]
	}
	return code[0] == term.Nil
}

func (f *flow) eachInteger(g *pattern.Goal, s *scope) *flow {
	args := f.operands(s, g.Args)
	low, high := f.inRegister(f.deref(args[0])), f.inRegister(f.deref(args[1]))
	// One past the last integer must fit in a word too.
	usual := both(areSmall(low, high), ir.Lt.Of(signed(high), signed(constant(term.Int(term.MaxInt)))))
	wanted := f.best(args[2])
	isFresh := wanted.hole != 0 && wanted.bound == 0
	if !isFresh {
		wanted = f.inRegister(f.deref(wanted))
		usual = both(usual, ir.IsVar.Of(wanted.expr()))
	}
	other := f.branch(ir.Negate(usual))
	next, last := value{reg: f.compute(low.expr())}, value{reg: f.compute(high.expr())}
	t := f.startLoop()
	more := ir.Le.Of(signed(next), signed(last))
	t.require(more)
	t.values[t.item] = value{reg: t.compute(next.expr()), state: small}
	t.set(next.reg, next.reg.Plus(term.Int(1)-term.Int(0)))
	if !isFresh {
		other.values[t.item] = wanted
	}
	other.set(last.reg, ir.Word(term.Int(0)))
	f, item := t.leaveTo(g, other, []value{low, high, {hole: t.item}}, next.reg, ir.Word(term.Int(1))).repeat(more)
	return f.unify(item, wanted)
}
