package lower

import (
	"github.com/login-lang/loginc/codegen/ir"
	"github.com/login-lang/loginc/runtime/pattern"
	"github.com/login-lang/loginc/runtime/term"
)

// Where floats are expected, the slow path first tries the whole expression on
// unboxed floats. An operand that is not a float reads as NaN, as does any
// error, so one test of the result says whether the machine must do it instead.

// floatPath is an expression on unboxed floats.
type floatPath struct {
	*ir.Expr
	// loose is set for a number that may also be an integer, where it meets a float.
	loose *ir.Expr
	// certain is set if the value is a float whenever it is a number.
	certain bool
}

// asFloat returns an expression on floats, or nil if the pattern has none.
func (c *calculation) asFloat(code pattern.Code) *floatPath {
	w := code[0]
	if w.IsInt() || w.IsVar() || w.Kind() == term.KindBox {
		v := c.slow.operand(c.scope, code)
		if v.hole != 0 {
			return nil
		}
		return &floatPath{ir.FloatOf.Of(v.expr()), ir.NumberOf.Of(v.expr()), w == term.FloatHeader}
	}
	name, parts := w.Name(), code.Parts()
	if w.IsOpen() && w.Layout().IsPositional() {
		name = c.slow.Symbols.SortName(w.Sort())
	} else if w.Kind() != term.KindFunctor {
		return nil
	}
	var args []*floatPath
	for _, part := range parts {
		if args = append(args, c.asFloat(part)); args[len(args)-1] == nil {
			return nil
		}
	}
	switch op := map[term.Term]*ir.Op{term.Plus: ir.Add, term.Minus: ir.Sub, term.Times: ir.Product, term.Slash: ir.Ratio}[name]; {
	case len(args) == 2 && op != nil:
		x, y := floatOperands(args[0], args[1], parts)
		return &floatPath{Expr: op.Of(x, y), certain: args[0].certain || args[1].certain}
	case len(args) == 1 && name == term.Minus:
		return &floatPath{Expr: ir.Negative.Of(args[0].Expr), certain: args[0].certain}
	case len(args) == 1 && name != 0 && c.slow.Symbols.Name(name) == "sqrt":
		return &floatPath{Expr: ir.Sqrt.Of(args[0].lenient()), certain: true}
	}
	return nil
}

func (p *floatPath) lenient() *ir.Expr {
	if p.loose != nil {
		return p.loose
	}
	return p.Expr
}

// floatOperands lets one side be an integer, since the other must then be a
// float, and so is the result. It picks the side that is the likelier to be one.
func floatOperands(x, y *floatPath, parts []pattern.Code) (left, right *ir.Expr) {
	if y.certain || parts[0][0].IsInt() || y.loose == nil {
		return x.lenient(), y.Expr
	}
	return x.Expr, y.lenient()
}

// slowly computes on the slow path: by an operation on floats if there is one
// and it gives anything but 0, and otherwise as general says.
func (c *calculation) slowly(g *pattern.Goal, onFloats *ir.Expr, general func() *ir.Expr) ir.Reg {
	result := c.slow.newReg()
	var floats *flow
	if onFloats != nil && c.scope.usesFloats {
		c.slow.set(result, onFloats)
		floats = c.slow.branch(ir.Ne.Of(result.Expr(), ir.Word(0)))
	}
	c.slow.site(g, nil)
	c.slow.set(result, general())
	c.slow = join(c.slow, floats)
	return result
}
