package term

// IsOperator reports whether a functor is one of the arithmetic functions with
// a fixed atom, whose expressions are evaluated without being built.
func IsOperator(functor Term) bool {
	switch name := functor.Name(); functor.Arity() {
	case 1:
		return name == Minus || name == Plus || name == Abs
	case 2:
		return name >= Plus && name <= Max
	}
	return false
}

// Varies reports whether an arithmetic function's value depends on the clock or on chance.
func Varies(name string, arity int) bool {
	return arity == 0 && (name == "cputime" || name == "realtime" || name == "random_float") || arity == 1 && name == "random"
}

// Calculate applies an operator to integers that fit in words. It reports false
// if the result is not an integer of 64 bits.
func Calculate(name Term, x, y int64) (int64, bool) {
	switch name {
	case Plus:
		return x + y, true
	case Minus:
		return x - y, true
	case Times:
		product := x * y
		return product, x == int64(int32(x)) && y == int64(int32(y)) || x == 0 || product/x == y
	case And:
		return x & y, true
	case Or:
		return x | y, true
	case Xor:
		return x ^ y, true
	case Min:
		return min(x, y), true
	case Max:
		return max(x, y), true
	case ShiftRight:
		return x >> uint64(y), y >= 0
	case ShiftLeft:
		return x << uint64(y), y >= 0 && y < 63 && x<<y>>y == x
	}
	switch {
	case y == 0:
	case name == Quotient:
		return x / y, true
	case name == Rem:
		return x % y, true
	case name == Mod:
		return Modulo(x, y), true
	case name == Div:
		return FloorDivide(x, y), true
	case name == Slash:
		return x / y, x%y == 0
	}
	return 0, false
}

// Modulo returns the remainder that has the sign of the divisor.
func Modulo(x, y int64) int64 {
	r := x % y
	if r != 0 && r^y < 0 {
		r += y
	}
	return r
}

// FloorDivide returns the quotient rounded down.
func FloorDivide(x, y int64) int64 {
	if x%y != 0 && x^y < 0 {
		return x/y - 1
	}
	return x / y
}

// Allows reports whether the arithmetic comparison of that name allows an order of -1, 0 or 1.
func Allows(name Term, order int) bool {
	// Three bits, for greater, equal and less, for each of >= =< > < =\= and =:=.
	const allowed = 0b110_011_100_001_101_010
	return allowed>>(uint(3*(name-Equal).Index()+order+1)&63)&1 != 0
}
