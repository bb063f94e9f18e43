package lower

import (
	"math/bits"
	"slices"

	"github.com/login-lang/loginc/codegen/analysis"
	"github.com/login-lang/loginc/codegen/ir"
	"github.com/login-lang/loginc/runtime/pattern"
	"github.com/login-lang/loginc/runtime/term"
)

// Arithmetic has a fast path on unboxed int64s, and a slow path that evaluates
// the whole goal again through the machine. The fast path tracks how many bits
// each result can take, and tests only where 64 might not be enough.

const wordBits = 61

// integer is an unboxed expression.
type integer struct {
	*ir.Expr
	bits int // with the sign
}

func literal(n int64) integer { return integer{ir.Int(n), bits.Len64(uint64(n^n>>63)) + 1} }

func (i integer) literal() (int64, bool) { return i.N, i.Op == ir.Number }

func mayBeSmall(v value) bool { return v.hole == 0 && v.key == 0 && (v.reg != 0 || v.word.IsInt()) }

// areSmall returns the test that dereferenced values are small integers, or nil if that is known.
func areSmall(values ...value) *ir.Expr {
	var all *ir.Expr
	tested := map[ir.Reg]bool{}
	for _, v := range values {
		if v.state != small && !tested[v.reg] {
			tested[v.reg], all = true, both(all, ir.IsInt.Of(v.expr()))
		}
	}
	return all
}

func both(a, b *ir.Expr) *ir.Expr {
	if a == nil {
		return b
	}
	return ir.And.Of(a, b)
}

func signed(v value) *ir.Expr {
	if v.reg == 0 {
		return ir.Int(int64(v.word))
	}
	return ir.Signed.Of(v.expr())
}

func relation(orders analysis.Orders) *ir.Op {
	const less, equal, greater = analysis.Less, analysis.Equal, analysis.Greater
	return map[analysis.Orders]*ir.Op{less: ir.Lt, equal: ir.Eq, greater: ir.Gt,
		less | equal: ir.Le, greater | equal: ir.Ge, less | greater: ir.Ne}[orders]
}

// calculation is the two paths of one arithmetic goal.
type calculation struct {
	fast  *flow // nil if there is none
	slow  *flow // nil until something needs it
	scope *scope
	// before is the flow from which the slow path starts.
	before *flow
	leaves []value
}

func (f *flow) calculate(s *scope, expressions ...pattern.Code) *calculation {
	c := &calculation{scope: s}
	possible := true
	for _, code := range expressions {
		possible = possible && analysis.IsIntegerExpression(code)
		code.Variables(func(number int) { possible = possible && mayBeSmall(f.best(s.variable(number))) })
	}
	if !possible {
		c.slow = f
		return c
	}
	for _, code := range expressions {
		code.Variables(func(number int) {
			v := f.best(s.variable(number))
			if v.state == unexamined && !slices.Contains(c.leaves, v) {
				v = f.deref(v)
			}
			c.leaves = append(c.leaves, v)
		})
	}
	c.fast, c.before = f, f.fork()
	if test := areSmall(c.leaves...); test != nil {
		c.assume(test)
	}
	for _, v := range c.leaves {
		f.refine(v, small, 0)
	}
	return c
}

// assume leaves the fast path unless a condition holds. A direct function that
// expects only integers gives up instead, and so knows more afterwards.
func (c *calculation) assume(condition *ir.Expr) {
	target := c.before.block
	if c.fast.direct() && !c.scope.usesFloats {
		target = c.fast.exit(ir.GiveUp)
	} else {
		c.slow = c.before
	}
	c.fast.leaveIf(ir.Negate(condition), target)
}

// abandon leaves the fast path for good, where an operation is sure not to suit it.
func (c *calculation) abandon() integer {
	if c.fast != nil {
		c.fast.jump(c.before.block)
		c.fast, c.slow = nil, c.before
	}
	return literal(0)
}

func (c *calculation) unboxed(code pattern.Code) integer {
	if c.fast == nil {
		return literal(0)
	}
	switch w := code[0]; {
	case w.IsInt():
		return literal(w.Int())
	case w.IsVar():
		v := c.fast.best(c.scope.variable(w.Index()))
		if v.reg == 0 {
			return literal(v.word.Int())
		}
		return integer{ir.Unbox.Of(v.expr()), wordBits}
	}
	parts, name := code.Parts(), code[0].Name()
	x := c.unboxed(parts[0])
	switch {
	case len(parts) == 2:
		return c.binary(name, x, c.unboxed(parts[1]))
	case name == term.Minus:
		return c.binary(name, literal(0), x)
	case name == term.Abs:
		if n, isLiteral := x.literal(); isLiteral {
			return c.fold(term.Max, n, -n)
		}
		x = c.within(x, 63)
		return integer{ir.Abs.Of(x.Expr), x.bits + 1}
	}
	return x
}

// within returns x, having made sure that it takes no more than that many bits, which is at least wordBits.
func (c *calculation) within(x integer, limit int) integer {
	if _, isLiteral := x.literal(); x.bits <= limit || c.fast == nil {
		return x
	} else if isLiteral {
		return c.abandon()
	}
	x = c.keep(x)
	c.assume(ir.Fits.Of(x.Expr))
	return integer{x.Expr, wordBits}
}

// keep puts an expression that will be used twice in a register.
func (c *calculation) keep(x integer) integer {
	if x.Op == ir.Number || x.Op == ir.Unbox || x.Op == ir.Signed {
		return x
	}
	return integer{ir.Signed.Of(c.fast.compute(ir.Unsigned.Of(x.Expr)).Expr()), x.bits}
}

func (c *calculation) binary(name term.Term, x, y integer) integer {
	a, leftLiteral := x.literal()
	b, rightLiteral := y.literal()
	x, y = c.within(x, 63), c.within(y, 63)
	isShift := name == term.ShiftLeft || name == term.ShiftRight
	isDivision := name >= term.Quotient && name <= term.Div
	switch {
	case c.fast == nil, rightLiteral && (isDivision && b == 0 || isShift && (b < 0 || b >= wordBits)):
		return c.abandon()
	case leftLiteral && rightLiteral:
		return c.fold(name, a, b)
	case isShift:
		return c.shift(name, x, y)
	case isDivision:
		return c.divide(name, x, y)
	case name == term.Times:
		if x.bits+y.bits <= 64 {
			return integer{ir.Mul.Of(x.Expr, y.Expr), x.bits + y.bits}
		}
		x, y = c.keep(x), c.keep(y)
		c.assume(ir.ProductFits.Of(x.Expr, y.Expr))
		return integer{ir.Mul.Of(x.Expr, y.Expr), 63}
	}
	op := map[term.Term]*ir.Op{term.Plus: ir.Add, term.Minus: ir.Sub, term.And: ir.BitAnd, term.Or: ir.BitOr,
		term.Xor: ir.Xor, term.Min: ir.Min, term.Max: ir.Max}[name]
	if op == ir.Add || op == ir.Sub {
		return integer{op.Of(x.Expr, y.Expr), max(x.bits, y.bits) + 1}
	}
	return integer{op.Of(x.Expr, y.Expr), max(x.bits, y.bits)}
}

// fold computes at compile time, which Go would otherwise do with rules of its own.
func (c *calculation) fold(name term.Term, a, b int64) integer {
	if n, ok := term.Calculate(name, a, b); ok && term.FitsInt(n) {
		return literal(n)
	}
	return c.abandon()
}

func (c *calculation) shift(name term.Term, x, y integer) integer {
	if _, isLiteral := y.literal(); !isLiteral {
		y = c.keep(y)
		c.assume(ir.Lt.Of(ir.Unsigned.Of(y.Expr), ir.Int(wordBits)))
	}
	if _, isLiteral := x.literal(); isLiteral {
		x.Expr = ir.Signed.Of(x.Expr) // or Go would infer its type from the context
	}
	if name == term.ShiftRight {
		return integer{ir.Right.Of(x.Expr, y.Expr), x.bits}
	}
	x = c.keep(x)
	shifted := c.keep(integer{ir.Left.Of(x.Expr, y.Expr), 64})
	c.assume(ir.Eq.Of(ir.Right.Of(shifted.Expr, y.Expr), x.Expr))
	return shifted
}

func (c *calculation) divide(name term.Term, x, y integer) integer {
	divisor, isLiteral := y.literal()
	if !isLiteral {
		y = c.keep(y)
		c.assume(ir.Ne.Of(y.Expr, ir.Int(0)))
	}
	quotientBits := x.bits + 1 // the most negative number, divided by -1
	if isLiteral && divisor > 0 {
		quotientBits = max(2, x.bits-y.bits+2)
	}
	switch name {
	case term.Quotient:
		return integer{ir.Quo.Of(x.Expr, y.Expr), quotientBits}
	case term.Rem:
		return integer{ir.Rem.Of(x.Expr, y.Expr), y.bits}
	case term.Mod:
		return integer{ir.Mod.Of(x.Expr, y.Expr), y.bits}
	}
	return integer{ir.Div.Of(x.Expr, y.Expr), quotientBits}
}

// boxed evaluates an expression through the machine, in the order that the interpreter does.
func (c *calculation) boxed(code pattern.Code) *ir.Expr {
	if w := code[0]; w.Kind() == term.KindFunctor && term.IsOperator(w) {
		args := []*ir.Expr{ir.Word(w.Name())}
		for _, part := range code.Parts() {
			args = append(args, c.boxed(part))
		}
		return []*ir.Op{1: ir.Apply1, 2: ir.Apply2}[w.Arity()].Of(args...)
	}
	v := c.slow.force(c.slow.operand(c.scope, code))
	if v.state == small || v.word.IsBox() {
		return v.expr()
	}
	return ir.Eval.Of(v.expr())
}

// finish joins the two paths.
func (c *calculation) finish() *flow {
	if c.slow != nil {
		for _, v := range c.leaves {
			c.slow.refine(v, c.slow.boundState(), 0)
		}
	}
	return join(c.fast, c.slow)
}

func (f *flow) is(s *scope, g *pattern.Goal) *flow {
	c, result := f.calculate(s, g.Args[1]), f.newVariables(1)[0]
	x := c.within(c.unboxed(g.Args[1]), wordBits)
	if n, isLiteral := x.literal(); c.fast != nil && isLiteral {
		c.fast.values[result] = constant(term.Int(n))
	} else if c.fast != nil {
		c.fast.values[result] = value{reg: c.fast.compute(ir.Box.Of(x.Expr)), state: small}
	}
	if c.slow != nil {
		var onFloats *ir.Expr
		if x := c.asFloat(g.Args[1]); x != nil && x.loose == nil {
			onFloats = ir.BoxFloat.Of(x.Expr)
		}
		r := c.slowly(g, onFloats, func() *ir.Expr { return c.boxed(g.Args[1]) })
		c.slow.values[result] = value{reg: r, state: settled}
	}
	f = c.finish()
	computed := f.valueOf(result)
	delete(f.values, result)
	return f.match(s, g.Args[0], computed)
}

func (f *flow) compare(s *scope, g *pattern.Goal) *flow {
	c, orders := f.calculate(s, g.Args...), analysis.OrdersOf(g.Functor.Name())
	x, y := c.unboxed(g.Args[0]), c.unboxed(g.Args[1])
	a, leftLiteral := x.literal()
	b, rightLiteral := y.literal()
	switch {
	case c.fast == nil:
	case leftLiteral && rightLiteral:
		if orders&analysis.Order(term.Int(a), term.Int(b)) == 0 {
			c.fast = c.fast.fail()
		}
	case isWord(x) && isWord(y):
		c.fast.require(relation(orders).Of(tagged(x), tagged(y)))
	default:
		c.fast.require(relation(orders).Of(x.Expr, y.Expr))
	}
	if c.slow != nil {
		var onFloats *ir.Expr
		name := ir.Word(g.Functor.Name())
		if x, y := c.asFloat(g.Args[0]), c.asFloat(g.Args[1]); x != nil && y != nil {
			onFloats = ir.FloatHolds.Of(name, x.lenient(), y.lenient())
		}
		holds := c.slowly(g, onFloats, func() *ir.Expr { return ir.Truth.Of(ir.Holds.Of(name, c.boxed(g.Args[0]), c.boxed(g.Args[1]))) })
		c.slow.require(ir.Eq.Of(holds.Expr(), ir.Word(term.True)))
	}
	return c.finish()
}

// isWord reports whether an integer can be compared as it is, tag and all.
func isWord(x integer) bool { return x.Op == ir.Unbox || x.Op == ir.Number }

func tagged(x integer) *ir.Expr {
	if n, isLiteral := x.literal(); isLiteral {
		return ir.Int(int64(term.Int(n)))
	}
	return ir.Signed.Of(x.Args[0])
}
