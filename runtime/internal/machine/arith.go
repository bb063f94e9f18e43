package machine

import (
	"cmp"
	"math"
	"math/big"

	"github.com/login-lang/loginc/runtime/term"
)

// Eval returns the number that an expression stands for.
func (m *Machine) Eval(t Term) Term {
	if t = m.Deref(t); t.IsNumber() {
		return t
	}
	return m.eval(t)
}

// application is a function that waits for its arguments: left is 0 until the first of two is known.
type application struct{ name, left, right Term }

// eval keeps a stack of its own, since an expression may be deep, or cyclic.
func (m *Machine) eval(t Term) Term {
	var shallow [8]application
	stack := shallow[:0]
	for {
		for t = m.Deref(t); !t.IsNumber(); t = m.Deref(t) {
			functor, args := m.evaluable(t), m.Args(t)
			switch {
			case len(stack) > m.top.Index()/2:
				panic(m.ResourceError("expression nesting"))
			case len(args) == 0:
				t = m.apply0(functor.Name())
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
				t = m.apply1(top.name, t)
			} else if top.left != 0 {
				t = m.apply2(top.name, top.left, t)
			} else {
				top.left, t = t, top.right
				break
			}
		}
	}
}

// vary evaluates a function of the clock or of chance, which a built-in knows.
func (m *Machine) vary(name Term, args ...Term) Term {
	t, value := m.NewCompound(name, args...), m.NewVar()
	m.engine.predicate(m.engine.Functor("$varying", 2), true).builtin.Det(m, []Term{t, value})
	return m.Deref(value)
}

// evaluable returns the functor of a term, if it is that of a function.
func (m *Machine) evaluable(t Term) Term {
	functor := m.AsFunctor(t)
	switch {
	case m.IsUnknown(t):
		panic(m.InstantiationError())
	case functor == 0:
		panic(m.TypeError("evaluable", t))
	case term.IsOperator(functor), t.IsList() && m.Deref(m.Tail(t)) == term.Nil:
	case !m.functionOf(functor).exists:
		panic(m.TypeError("evaluable", m.Indicator(functor)))
	}
	return functor
}

// Holds applies the arithmetic comparison of that name to two numbers.
func (m *Machine) Holds(name, x, y Term) bool {
	return term.Allows(name, m.compareNumbers(x, y))
}

// compareNumbers compares exactly, even an integer with a float.
func (m *Machine) compareNumbers(x, y Term) int {
	if x.IsInt() && y.IsInt() {
		return order(int64(x), int64(y))
	}
	const exactInFloat = 1 << 53
	isExact := func(t Term) bool { return m.IsFloat(t) || t.IsInt() && max(t.Int(), -t.Int()) <= exactInFloat }
	if isExact(x) && isExact(y) {
		return cmp.Compare(m.ToFloat(x), m.ToFloat(y))
	}
	if m.IsInteger(x) && m.IsInteger(y) {
		return m.integerIn(&m.bigs[0], x).Cmp(m.integerIn(&m.bigs[1], y))
	}
	exactly := func(t Term) *big.Float {
		if m.IsFloat(t) {
			return big.NewFloat(m.Float(t))
		}
		return new(big.Float).SetInt(m.Big(t))
	}
	return exactly(x).Cmp(exactly(y))
}

// ToFloat returns a number as a float.
func (m *Machine) ToFloat(t Term) float64 {
	switch {
	case t.IsInt():
		return float64(t.Int())
	case m.IsFloat(t):
		return m.Float(t)
	}
	f, _ := new(big.Float).SetInt(m.Big(t)).Float64()
	if math.IsInf(f, 0) {
		panic(m.EvaluationError("float_overflow"))
	}
	return f
}

// apply2 applies a function of two numbers.
func (m *Machine) apply2(name, x, y Term) Term {
	if x.IsInt() && y.IsInt() {
		if n, ok := term.Calculate(name, x.Int(), y.Int()); ok {
			return m.NewInt(n)
		}
	} else if name >= term.Plus && name <= term.Slash && m.IsFloat(x) && m.IsFloat(y) {
		return m.floatResult(name, m.Float(x), m.Float(y))
	}
	switch name {
	case term.Min, term.Max:
		if order := m.compareNumbers(x, y); order == 0 || order < 0 == (name == term.Min) {
			return x
		}
		return y
	case term.Plus, term.Minus, term.Times, term.Slash:
		if m.IsFloat(x) || m.IsFloat(y) {
			return m.floatResult(name, m.ToFloat(x), m.ToFloat(y))
		}
	}
	if term.IsOperator(term.Functor(name, 2)) {
		return m.bigResult(name, m.integerIn(&m.bigs[0], x), m.integerIn(&m.bigs[1], y))
	}
	return m.function2(m.Name(name), x, y)
}

func (m *Machine) floatResult(name Term, x, y float64) Term {
	switch {
	case name == term.Plus:
		return m.NewFloat(x + y)
	case name == term.Minus:
		return m.NewFloat(x - y)
	case name == term.Times:
		return m.NewFloat(x * y)
	case y == 0 && x != 0:
		panic(m.EvaluationError("zero_divisor"))
	}
	return m.NewFloat(x / y)
}

func (m *Machine) integer(t Term) *big.Int { return m.integerIn(new(big.Int), t) }

// integerIn sets n to an integer's value, and returns n.
func (m *Machine) integerIn(n *big.Int, t Term) *big.Int {
	switch {
	case t.IsInt():
		return n.SetInt64(t.Int())
	case m.IsFloat(t):
		panic(m.TypeError("integer", t))
	}
	return term.SetBig(n, m.box(t))
}

// maxIntegerBits bounds an integer, since one operation on it cannot be interrupted.
const maxIntegerBits = 1 << 26

func (m *Machine) checkBits(bits float64) {
	if bits > maxIntegerBits {
		panic(m.ResourceError("integer size"))
	}
}

func (m *Machine) bigResult(name Term, x, y *big.Int) Term {
	z := &m.bigs[2]
	switch name {
	case term.Plus:
		z.Add(x, y)
	case term.Minus:
		z.Sub(x, y)
	case term.Times:
		m.checkBits(float64(x.BitLen() + y.BitLen() - 1))
		z.Mul(x, y)
	case term.And:
		z.And(x, y)
	case term.Or:
		z.Or(x, y)
	case term.Xor:
		z.Xor(x, y)
	case term.ShiftLeft:
		z = m.shift(x, y)
	case term.ShiftRight:
		z = m.shift(x, z.Neg(y))
	default:
		return m.divide(name, x, y)
	}
	return m.NewBig(z)
}

func (m *Machine) shift(x, by *big.Int) *big.Int {
	count, _ := by.Float64()
	if count < 0 || x.Sign() == 0 {
		return x.Rsh(x, uint(min(math.Abs(count), float64(x.BitLen()))))
	}
	m.checkBits(float64(x.BitLen()) + count)
	return x.Lsh(x, uint(count))
}

func (m *Machine) divide(name Term, x, y *big.Int) Term {
	if y.Sign() == 0 {
		panic(m.EvaluationError("zero_divisor"))
	}
	quotient, remainder := m.bigs[2].QuoRem(x, y, &m.bigs[3])
	if name == term.Slash && remainder.Sign() != 0 {
		f, _ := new(big.Rat).SetFrac(x, y).Float64()
		return m.NewFloat(f)
	}
	if (name == term.Mod || name == term.Div) && remainder.Sign()*y.Sign() < 0 {
		quotient.Sub(quotient, big.NewInt(1))
		remainder.Add(remainder, y)
	}
	if name == term.Mod || name == term.Rem {
		return m.NewBig(remainder)
	}
	return m.NewBig(quotient)
}
