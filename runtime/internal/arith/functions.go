package arith

import (
	"math"
	"math/big"
	"math/bits"

	"github.com/login-lang/loginc/runtime/term"
)

// The functions here are found by name.

var constants = map[string]float64{"pi": math.Pi, "e": math.E, "epsilon": 0x1p-52, "inf": math.Inf(1), "nan": math.Float64frombits(0x7FF8 << 48)}

var floatFunctions = map[string]func(float64) float64{
	"sqrt": math.Sqrt, "sin": math.Sin, "cos": math.Cos, "tan": math.Tan,
	"asin": math.Asin, "acos": math.Acos, "atan": math.Atan,
	"sinh": math.Sinh, "cosh": math.Cosh, "tanh": math.Tanh,
	"asinh": math.Asinh, "acosh": math.Acosh, "atanh": math.Atanh,
	"erf": math.Erf, "erfc": math.Erfc, "lgamma": func(x float64) float64 { y, _ := math.Lgamma(x); return y },
	"exp": math.Exp, "log": positive(math.Log), "log2": positive(math.Log2), "log10": positive(math.Log10),
	"float":                 func(x float64) float64 { return x },
	"float_integer_part":    math.Trunc,
	"float_fractional_part": func(x float64) float64 { return x - math.Trunc(x) },
}

var roundings = map[string]func(float64) float64{
	"integer": math.Round, "round": math.Round, "truncate": math.Trunc, "floor": math.Floor, "ceiling": math.Ceil,
}

// positive makes a logarithm of zero undefined, instead of an overflow.
func positive(f func(float64) float64) func(float64) float64 {
	return func(x float64) float64 {
		if x <= 0 {
			return math.NaN()
		}
		return f(x)
	}
}

// function is what a functor means in an expression.
type function struct {
	exists bool
	// onFloats is set for a function of one float. If rounds is set too, its result is an integer.
	onFloats func(float64) float64
	rounds   bool
}

func (e *Evaluator) functionOf(functor Term) *function {
	if known := e.functions.Find(functor); known != nil {
		return *known
	}
	name := e.u.Name(functor.Name())
	f := &function{exists: isFunction(name, functor.Arity()), onFloats: floatFunctions[name]}
	if round := roundings[name]; round != nil {
		f.onFloats, f.rounds = round, true
	}
	if f.exists {
		e.functions.Add(functor, f)
	}
	return f
}

func isFunction(name string, arity int) bool {
	if term.Varies(name, arity) {
		return true
	}
	switch name {
	case "max_tagged_integer", "min_tagged_integer", "max_integer", "min_integer":
		return arity == 0
	case "sign", `\`, "msb", "lsb", "popcount", "succ":
		return arity == 1
	case "**", "^", "gcd", "lcm", "getbit", "nexttoward", "atan2", "copysign":
		return arity == 2
	case "atan", "log":
		return arity == 1 || arity == 2
	}
	return arity == 0 && constants[name] != 0 || arity == 1 && (floatFunctions[name] != nil || roundings[name] != nil)
}

func (e *Evaluator) apply0(atom Term) Term {
	switch name := e.u.Name(atom); name {
	case "max_tagged_integer":
		return term.Int(term.MaxInt)
	case "min_tagged_integer":
		return term.Int(term.MinInt)
	case "max_integer":
		return e.u.NewInt(math.MaxInt64)
	case "min_integer":
		return e.u.NewInt(math.MinInt64)
	default:
		if term.Varies(name, 0) {
			return e.vary(atom)
		}
		return e.u.NewAnyFloat(constants[name])
	}
}

// Apply1 applies a function of one number.
func (e *Evaluator) Apply1(atom, x Term) Term {
	switch isFloat := e.u.IsFloat(x); {
	case atom == term.Plus:
		return x
	case atom == term.Minus && isFloat:
		return e.u.NewAnyFloat(-e.u.Float(x))
	case atom == term.Minus:
		return e.Apply2(term.Minus, term.Int(0), x)
	case atom == term.Abs && isFloat:
		return e.u.NewAnyFloat(math.Abs(e.u.Float(x)))
	case atom == term.Abs:
		return e.Apply2(term.Max, x, e.Apply1(term.Minus, x))
	}
	if f := e.functionOf(term.Functor(atom, 1)); f.rounds {
		return e.round(f.onFloats, x)
	} else if f.onFloats != nil {
		return e.u.NewFloat(f.onFloats(e.u.ToFloat(x)))
	}
	name := e.u.Name(atom)
	if term.Varies(name, 1) {
		return e.vary(e.u.NewCompound(atom, x))
	}
	if name != "sign" {
		return e.integerFunction(name, x)
	}
	sign := e.u.CompareNumbers(x, term.Int(0))
	if e.u.IsNaN(x) {
		return x
	} else if e.u.IsFloat(x) {
		return e.u.NewFloat(math.Copysign(float64(sign), e.u.Float(x)))
	}
	return term.Int(int64(sign))
}

func (e *Evaluator) round(f func(float64) float64, x Term) Term {
	if !e.u.IsFloat(x) {
		return x
	}
	rounded := f(e.u.Float(x))
	if math.Abs(rounded) < 1<<62 {
		return e.u.NewInt(int64(rounded))
	} else if rounded-rounded != 0 {
		panic(e.u.EvaluationError("undefined"))
	}
	n, _ := big.NewFloat(rounded).Int(nil)
	return e.u.NewBig(n)
}

func (e *Evaluator) integerFunction(name string, x Term) Term {
	if name == `\` && x.IsInt() {
		return term.Int(^x.Int())
	}
	n := e.integer(x)
	switch {
	case name == `\`:
		return e.u.NewBig(n.Not(n))
	case name == "succ":
		return e.Apply2(term.Plus, x, term.Int(1))
	case n.Sign() < 0 || n.Sign() == 0 && name != "popcount":
		panic(e.u.TypeError("positive_integer", x))
	case name == "msb":
		return term.Int(int64(n.BitLen() - 1))
	case name == "lsb":
		return term.Int(int64(n.TrailingZeroBits()))
	}
	count := 0
	for _, word := range n.Bits() {
		count += bits.OnesCount(uint(word))
	}
	return term.Int(int64(count))
}

func (e *Evaluator) function2(name string, x, y Term) Term {
	integers := e.u.IsInteger(x) && e.u.IsInteger(y)
	switch {
	case name == "gcd" && x.IsInt() && y.IsInt():
		a, b := x.Int(), y.Int()
		for b != 0 {
			a, b = b, a%b
		}
		return e.u.NewInt(max(a, -a))
	case name == "gcd":
		return e.u.NewBig(e.gcd(e.integer(x), e.integer(y)))
	case name == "lcm":
		divisor := e.function2("gcd", x, y)
		if divisor == term.Int(0) {
			return divisor
		}
		return e.Apply1(term.Abs, e.Apply2(term.Times, x, e.Apply2(term.Quotient, y, divisor)))
	case name == "getbit":
		if e.integer(y).Sign() < 0 {
			panic(e.u.TypeError("not_less_than_zero", y))
		}
		return e.Apply2(term.And, e.Apply2(term.ShiftRight, x, y), term.Int(1))
	case integers && (name == "^" || name == "**" && e.u.CompareNumbers(y, term.Int(0)) >= 0):
		return e.power(x, y)
	}
	a, b := e.u.ToFloat(x), e.u.ToFloat(y)
	switch name {
	case "**", "^":
		if a == 0 && b < 0 {
			panic(e.u.EvaluationError("zero_divisor"))
		}
		return e.u.NewFloat(math.Pow(a, b))
	case "nexttoward":
		return e.u.NewFloat(math.Nextafter(a, b))
	case "copysign":
		return e.u.NewAnyFloat(math.Copysign(a, b))
	case "log":
		return e.floatResult(term.Slash, positive(math.Log)(b), positive(math.Log)(a))
	}
	if a == 0 && b == 0 {
		panic(e.u.EvaluationError("undefined"))
	}
	return e.u.NewFloat(math.Atan2(a, b))
}

func (e *Evaluator) power(x, y Term) Term {
	if n := x.Int(); x.IsInt() && y.IsInt() && uint64(y.Int()) < 64 && int64(bits.Len64(uint64(max(n, -n))))*y.Int() < 63 {
		product := int64(1)
		for range y.Int() {
			product *= n
		}
		return e.u.NewInt(product)
	}
	base, exponent := e.u.Big(x), e.u.Big(y)
	switch {
	case x == term.Int(1) || exponent.Sign() == 0 || x == term.Int(-1) && exponent.Bit(0) == 0:
		return term.Int(1)
	case x == term.Int(0) && exponent.Sign() < 0:
		panic(e.u.EvaluationError("zero_divisor"))
	case x == term.Int(0) || x == term.Int(-1):
		return x
	case exponent.Sign() < 0:
		panic(e.u.TypeError("float", x))
	}
	count, _ := exponent.Float64()
	fraction := new(big.Float).SetInt(base)
	size := fraction.MantExp(fraction)
	leading, _ := fraction.Float64()
	e.u.CheckBits(count * (float64(size) + math.Log2(math.Abs(leading))))
	return e.u.NewBig(e.u.Large().Exp(base, int(count)))
}

// maxGCDBits bounds what is given to math/big's GCD, which takes quadratic time and cannot be interrupted.
const maxGCDBits = 1 << 20

func (e *Evaluator) gcd(x, y *big.Int) *big.Int {
	if e.u.Poll(); x.BitLen() < y.BitLen() {
		x, y = y, x
	}
	for steps := 0; x.BitLen() > maxGCDBits && y.Sign() != 0; steps++ {
		if steps == 64 { // Euclid's own steps have not made them small enough
			panic(e.u.ResourceError("integer size"))
		}
		e.u.Large().QuoRem(new(big.Int), x, x, y)
		x, y = y, x
	}
	return x.GCD(nil, nil, x, y)
}
