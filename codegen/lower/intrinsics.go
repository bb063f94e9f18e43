package lower

import (
	"unicode/utf8"

	"github.com/login-lang/loginc/codegen/analysis"
	"github.com/login-lang/loginc/codegen/ir"
	"github.com/login-lang/loginc/frontend/syntax"
	"github.com/login-lang/loginc/runtime/pattern"
	"github.com/login-lang/loginc/runtime/term"
	"github.com/login-lang/loginc/runtime/wam"
)

// builtin lowers a call of a deterministic built-in. Those that programs use to
// take terms apart have their common case in line, so that outputs stay in registers.
func (f *flow) builtin(g *pattern.Goal, callee *analysis.Procedure, args []value) *flow {
	var general *flow
	// shortcut computes what the machine gives as 0 for a case that it leaves to the built-in.
	shortcutOf := func(e *ir.Expr) value {
		result := f.compute(e)
		general = f.branch(ir.Eq.Of(result.Expr(), ir.Word(0))).callBuiltin(g, callee, args)
		return value{reg: result}
	}
	shortcut := func(op *ir.Op, operands ...value) value {
		exprs := make([]*ir.Expr, len(operands))
		for i, operand := range operands {
			exprs[i] = f.deref(operand).expr()
		}
		return shortcutOf(op.Of(exprs...))
	}
	found := func(v value) value {
		f.require(ir.Ne.Of(v.expr(), ir.Named("None", wam.None)))
		return f.refine(v, settled, 0)
	}
	isFresh := func(v value) bool { return f.best(v).hole != 0 && f.best(v).bound == 0 }
	switch isHole := len(args) > 0 && isFresh(args[0]); callee.Indicator {
	case syntax.Indicator{Name: "$arg", Arity: 3}:
		f = f.unify(args[2], shortcut(ir.ArgAt, args[0], args[1]))
	case syntax.Indicator{Name: "$skip_others", Arity: 3}:
		f = f.unify(args[2], value{reg: f.compute(ir.SkipOthers.Of(f.deref(args[0]).expr(), f.deref(args[1]).expr()))})
	case syntax.Indicator{Name: "functor", Arity: 3}:
		if isHole {
			f.leaves(cells)
			built := shortcut(ir.Construct, args[1], args[2])
			f = f.unify(args[0], f.refine(built, settled, 0))
			break
		}
		if name := f.best(args[1]); f.Keys.Login && !isFresh(name) && name.state < settled {
			return f.callBuiltin(g, callee, args) // which also accepts a sort for the name
		}
		functor := shortcut(ir.FunctorOf, args[0]).expr()
		name, arity := f.compute(ir.FunctorName.Of(functor)), f.compute(ir.FunctorArity.Of(functor))
		f = f.unify(args[1], value{reg: name, state: settled}).unify(args[2], value{reg: arity, state: small})
	case syntax.Indicator{Name: "compare", Arity: 3}:
		if !isHole {
			return f.callBuiltin(g, callee, args)
		}
		order := f.compute(ir.Order.Of(f.forceAll(args[1:])...))
		f = f.unify(args[0], value{reg: order, state: settled})
	case syntax.Indicator{Name: "$sort_name", Arity: 3}:
		if !isFresh(args[2]) || f.best(args[1]).state > unexamined || f.best(args[1]).bound != 0 {
			return f.callBuiltin(g, callee, args)
		}
		f.leaves(cells)
		var named *flow
		if !isFresh(args[1]) {
			named = f.branch(ir.Not.Of(ir.IsVar.Of(f.deref(args[1]).expr()))).callBuiltin(g, callee, args)
		}
		names := shortcut(ir.SortNames, args[0])
		general = join(general, named)
		several := f.branch(ir.IsList.Of(names.expr()))
		several = several.unify(args[2], several.refine(names, settled, pattern.Cons))
		f = join(f.unify(args[1], f.refine(names, settled, 0)).unify(args[2], constant(term.Nil)), several)
	case syntax.Indicator{Name: "subsort", Arity: 2}:
		found(shortcut(ir.IsSubsort, args[0], args[1]))
	case syntax.Indicator{Name: "$unknown", Arity: 1}:
		if v := f.best(args[0]); v.state >= settled {
			return f.fail()
		} else if !isHole {
			f.require(ir.IsUnknown.Of(f.deref(v).expr()))
		}
	case syntax.Indicator{Name: "$char_type", Arity: 2}, syntax.Indicator{Name: "$code_type", Arity: 2}:
		class, known := f.asciiClass(f.best(args[1]).word)
		if !known {
			return f.callBuiltin(g, callee, args)
		}
		found(shortcutOf(ir.InClass.Of(f.deref(args[0]).expr(), ir.Bits(class[0]), ir.Bits(class[1]))))
	case syntax.Indicator{Name: "atom_length", Arity: 2}:
		if !isFresh(args[1]) || f.isCompact() {
			return f.callBuiltin(g, callee, args)
		}
		f = f.unify(args[1], f.refine(shortcut(ir.LengthOf, args[0]), small, 0))
	case syntax.Indicator{Name: "$atom_concat", Arity: 4}:
		switch {
		case isHole && !isFresh(args[1]) && !isFresh(args[2]):
			f = f.unify(args[0], found(shortcut(ir.WithoutSuffix, args[2], args[1])))
		case isFresh(args[1]) && !isHole && !isFresh(args[2]):
			f = f.unify(args[1], found(shortcut(ir.WithoutPrefix, args[2], args[0])))
		case isFresh(args[2]) && !isHole && !isFresh(args[1]):
			f = f.unify(args[2], f.refine(shortcut(ir.Joined, args[0], args[1]), settled, 0))
		default:
			return f.callBuiltin(g, callee, args)
		}
		f = f.unify(args[3], constant(term.True))
	default:
		return f.callBuiltin(g, callee, args)
	}
	return join(f, general)
}

// asciiClass returns a bit for each ASCII character of the type that a word names, if it names one.
func (l *lowering) asciiClass(name term.Term) (class [2]uint64, known bool) {
	for r := rune(0); r < utf8.RuneSelf && name.IsAtom(); r++ {
		var is bool
		if is, known = syntax.InClass(r, l.Symbols.Name(name)); is {
			class[r/64] |= 1 << (r % 64)
		}
	}
	return class, known
}
