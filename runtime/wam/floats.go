package wam

import (
	"math"

	"github.com/login-lang/loginc/runtime/term"
)

// Product multiplies floats. The conversion keeps Go from fusing it with an addition, which rounds differently.
func Product(x, y float64) float64 { return float64(x * y) }

// Ratio divides floats. An infinite divisor, which is an overflow, gives NaN instead of zero.
func Ratio(x, y float64) float64 {
	if math.IsInf(y, 0) {
		return math.NaN()
	}
	return x / y
}

// Sqrt returns the square root.
func Sqrt(x float64) float64 { return math.Sqrt(x) }

// FloatHolds returns the atom true or false for the arithmetic comparison of
// that name, or 0 if either float is not finite.
func FloatHolds(name Term, x, y float64) Term {
	if !(max(math.Abs(x), math.Abs(y)) <= math.MaxFloat64) {
		return 0
	}
	order := 0
	if x < y {
		order = -1
	} else if x > y {
		order = 1
	}
	return Truth(term.Allows(name, order))
}

// Truth returns the atom true or false.
func Truth(holds bool) Term {
	if holds {
		return term.True
	}
	return term.False
}
