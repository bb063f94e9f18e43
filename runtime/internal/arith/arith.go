package arith

import (
	"math"
	"math/big"

	"github.com/login-lang/loginc/runtime/internal/unify"
	"github.com/login-lang/loginc/runtime/internal/wordmap"
	"github.com/login-lang/loginc/runtime/term"
)

// Term is a tagged word.
type Term = term.Term

// Evaluator evaluates expressions on a query's heap.
type Evaluator struct {
	u *unify.Unifier
	// vary evaluates a call of a function of the clock or of chance.
	vary func(call Term) Term

	bigs      [4]big.Int // scratch for one operation on large integers
	functions wordmap.Map[*function]
}

// NewEvaluator returns the evaluator of a query.
func NewEvaluator(u *unify.Unifier, vary func(call Term) Term) Evaluator {
	return Evaluator{u: u, vary: vary}
}

// ForgetFunctions drops what has been learnt of symbols, whose numbers may be about to change.
func (e *Evaluator) ForgetFunctions() { e.functions = wordmap.Map[*function]{} }

// Eval returns the number that an expression stands for.
func (e *Evaluator) Eval(t Term) Term {
	if t = e.u.Deref(t); t.IsNumber() {
		return t
	}
	return e.eval(t)
}

// application is a function that waits for its arguments: left is 0 until the first of two is known.
type application struct{ name, left, right Term }

// eval keeps a stack of its own, since an expression may be deep, or cyclic.
func (e *Evaluator) eval(t Term) Term {
	var shallow [8]application
	stack := shallow[:0]
	for {
		for t = e.u.Deref(t); !t.IsNumber(); t = e.u.Deref(t) {
			if len(stack) > len(shallow) { // any expression that shares enough to take long is this deep
				e.u.Poll()
			}
			functor, args := e.evaluable(t), e.u.Args(t)
			switch {
			case len(stack) > e.u.Free.Index()/2:
				panic(e.u.ResourceError("expression nesting"))
			case len(args) == 0:
				t = e.apply0(functor.Name())
			case t.IsList():
				stack, t = append(stack, application{name: term.Plus}), args[0]
			case len(args) == 1:
				stack, t = append(stack, application{name: functor.Name()}), args[0]
			default:
				stack, t = append(stack, application{name: functor.Name(), right: args[1]}), args[0]
			}
		}
		for ; ; stack = stack[:len(stack)-1] {
			if len(stack) == 0 {
				return t
			}
			if top := &stack[len(stack)-1]; top.right == 0 {
				t = e.Apply1(top.name, t)
			} else if top.left != 0 {
				t = e.Apply2(top.name, top.left, t)
			} else {
				top.left, t = t, top.right
				break
			}
		}
	}
}

// evaluable returns the functor of a term, if it is that of a function.
func (e *Evaluator) evaluable(t Term) Term {
	functor := e.u.AsFunctor(t)
	switch {
	case e.u.IsUnknown(t):
		panic(e.u.InstantiationError())
	case functor == 0:
		panic(e.u.TypeError("evaluable", t))
	case term.IsOperator(functor), t.IsList() && e.u.Deref(e.u.Tail(t)) == term.Nil:
	case !e.functionOf(functor).exists:
		panic(e.u.TypeError("evaluable", e.u.Indicator(functor)))
	}
	return functor
}

// Holds applies the arithmetic comparison of that name to two numbers.
func (e *Evaluator) Holds(name, x, y Term) bool {
	if e.u.IsNaN(x) || e.u.IsNaN(y) {
		return name == term.NotEqual
	}
	return term.Allows(name, e.u.CompareNumbers(x, y))
}

// Apply2 applies a function of two numbers.
func (e *Evaluator) Apply2(name, x, y Term) Term {
	if x.IsInt() && y.IsInt() {
		if n, ok := term.Calculate(name, x.Int(), y.Int()); ok {
			return e.u.NewInt(n)
		}
	} else if name >= term.Plus && name <= term.Slash && e.u.IsFloat(x) && e.u.IsFloat(y) {
		return e.floatResult(name, e.u.Float(x), e.u.Float(y))
	}
	switch name {
	case term.Min, term.Max:
		if order := e.u.CompareNumbers(x, y); order == 0 || order < 0 == (name == term.Min) {
			return x
		}
		return y
	case term.Plus, term.Minus, term.Times, term.Slash:
		if e.u.IsFloat(x) || e.u.IsFloat(y) {
			return e.floatResult(name, e.u.ToFloat(x), e.u.ToFloat(y))
		}
	}
	if term.IsOperator(term.Functor(name, 2)) {
		return e.bigResult(name, e.u.IntegerIn(&e.bigs[0], x), e.u.IntegerIn(&e.bigs[1], y))
	}
	return e.function2(e.u.Name(name), x, y)
}

func (e *Evaluator) floatResult(name Term, x, y float64) Term {
	switch {
	case name == term.Plus:
		return e.u.NewFloat(x + y)
	case name == term.Minus:
		return e.u.NewFloat(x - y)
	case name == term.Times:
		return e.u.NewFloat(x * y)
	case y == 0 && x != 0:
		panic(e.u.EvaluationError("zero_divisor"))
	}
	return e.u.NewFloat(x / y)
}

func (e *Evaluator) integer(t Term) *big.Int { return e.u.IntegerIn(new(big.Int), t) }

func (e *Evaluator) bigResult(name Term, x, y *big.Int) Term {
	z := &e.bigs[2]
	e.u.Poll()
	switch name {
	case term.Plus:
		z.Add(x, y)
	case term.Minus:
		z.Sub(x, y)
	case term.Times:
		e.u.CheckBits(float64(x.BitLen() + y.BitLen() - 1))
		e.u.Large().Mul(z, x, y)
	case term.And:
		z.And(x, y)
	case term.Or:
		z.Or(x, y)
	case term.Xor:
		z.Xor(x, y)
	case term.ShiftLeft:
		z = e.shift(x, y)
	case term.ShiftRight:
		z = e.shift(x, z.Neg(y))
	default:
		return e.divide(name, x, y)
	}
	return e.u.NewBig(z)
}

func (e *Evaluator) shift(x, by *big.Int) *big.Int {
	count, _ := by.Float64()
	if count < 0 || x.Sign() == 0 {
		return x.Rsh(x, uint(min(math.Abs(count), float64(x.BitLen()))))
	}
	e.u.CheckBits(float64(x.BitLen()) + count)
	return x.Lsh(x, uint(count))
}

func (e *Evaluator) divide(name Term, x, y *big.Int) Term {
	if y.Sign() == 0 {
		panic(e.u.EvaluationError("zero_divisor"))
	}
	quotient, remainder := &e.bigs[2], &e.bigs[3]
	e.u.Large().QuoRem(quotient, remainder, x, y)
	if name == term.Slash && remainder.Sign() != 0 {
		return e.u.NewFloat(ratio(x, y))
	}
	if (name == term.Mod || name == term.Div) && remainder.Sign()*y.Sign() < 0 {
		quotient.Sub(quotient, big.NewInt(1))
		remainder.Add(remainder, y)
	}
	if name == term.Mod || name == term.Rem {
		return e.u.NewBig(remainder)
	}
	return e.u.NewBig(quotient)
}

// ratio returns the float nearest to x/y. A big.Rat would first find their common divisor, in quadratic time.
func ratio(x, y *big.Int) float64 {
	// A quotient of 64 bits, made odd if it is inexact, rounds as the true one does.
	shift := 64 + y.BitLen() - x.BitLen()
	top, bottom := new(big.Int).Lsh(x, uint(max(shift, 0))), new(big.Int).Lsh(y, uint(max(-shift, 0)))
	quotient, remainder := top.QuoRem(top.Abs(top), bottom.Abs(bottom), new(big.Int))
	exact := new(big.Float).SetInt(quotient.SetBit(quotient, 0, quotient.Bit(0)|uint(remainder.Sign())))
	f, _ := exact.SetMantExp(exact, -shift).Float64()
	return f * float64(x.Sign()*y.Sign())
}
