package term

import (
	"math"
	"math/big"
	"slices"
	"testing"
)

func TestEachTagPassesItsOwnTests(t *testing.T) {
	for _, c := range []struct {
		name string
		test func(Term) bool
		tags []Term
	}{
		{"IsVar", Term.IsVar, []Term{TagRef}}, {"IsOpen", Term.IsOpen, []Term{TagOpen}},
		{"IsInt", Term.IsInt, []Term{TagInt}}, {"IsAtom", Term.IsAtom, []Term{TagAtom}},
		{"IsList", Term.IsList, []Term{TagList}}, {"IsStruct", Term.IsStruct, []Term{TagStruct}},
		{"IsBox", Term.IsBox, []Term{TagBox}}, {"IsBindable", Term.IsBindable, []Term{TagRef, TagOpen}},
		{"IsImmediate", Term.IsImmediate, []Term{TagInt, TagAtom}}, {"IsNumber", Term.IsNumber, []Term{TagInt, TagBox}},
	} {
		for tag := range TagMask + 1 {
			if got := c.test(^TagMask | tag); got != slices.Contains(c.tags, tag) {
				t.Errorf("%s of tag %d is %t", c.name, tag, got)
			}
		}
	}
}

func TestIntegersAtTheEdges(t *testing.T) {
	for _, n := range []int64{0, -1, MaxInt, MinInt} {
		if !FitsInt(n) || Int(n).Int() != n || !Int(n).IsInt() {
			t.Errorf("%d does not survive in a word", n)
		}
	}
	for _, n := range []int64{MaxInt + 1, MinInt - 1, math.MaxInt64, math.MinInt64} {
		if FitsInt(n) {
			t.Errorf("%d is said to fit", n)
		}
	}
}

func TestHeadersHoldTheirLargestFields(t *testing.T) {
	name := Atom(MaxSymbols - 1)
	if f := Functor(name, MaxSize); f.Kind() != KindFunctor || f.Name() != name || f.Arity() != MaxSize {
		t.Errorf("the functor %#x has lost a field", f)
	}
	layout := Layout(MaxLayouts*(MaxFeatures+1) - 1)
	for _, sort := range []Sort{Declared, Root + MaxSymbols - 1, Set + MaxSymbols - 1, Top, Folded} {
		if s := Shape(sort, layout); s.Kind() != KindShape || s.Sort() != sort || s.Layout() != layout || s.Slots() != MaxFeatures {
			t.Errorf("the shape %#x has lost a field", s)
		}
	}
}

func TestLargeIntegersSurviveBoxing(t *testing.T) {
	for _, bits := range []uint{61, 63, 64, 65, 128, 1000} {
		power := new(big.Int).Lsh(big.NewInt(1), bits)
		for _, n := range []*big.Int{power, new(big.Int).Neg(power), new(big.Int).Sub(power, big.NewInt(1))} {
			if box := BigBox(n); BigOf(box).Cmp(n) != 0 || box[0].Arity() != len(box)-1 || box[0] == FloatHeader {
				t.Errorf("%v is boxed as %#x", n, box)
			}
		}
	}
}

// Calculate may decline, but not for small operands, and never gives a wrong result.
func TestCalculateAgreesWithLargeIntegers(t *testing.T) {
	floor := func(z, x, y *big.Int) *big.Int {
		quotient := new(big.Rat).SetFrac(x, y)
		return z.Div(quotient.Num(), quotient.Denom())
	}
	exact := map[Term]func(z, x, y *big.Int) *big.Int{
		Plus: (*big.Int).Add, Minus: (*big.Int).Sub, Times: (*big.Int).Mul, And: (*big.Int).And, Or: (*big.Int).Or,
		Xor: (*big.Int).Xor, Quotient: (*big.Int).Quo, Rem: (*big.Int).Rem, Div: floor,
		Mod:        func(z, x, y *big.Int) *big.Int { return z.Sub(x, z.Mul(floor(z, x, y), y)) },
		ShiftLeft:  func(z, x, y *big.Int) *big.Int { return z.Lsh(x, uint(min(y.Int64(), 200))) },
		ShiftRight: func(z, x, y *big.Int) *big.Int { return z.Rsh(x, uint(min(y.Int64(), 200))) },
	}
	operands := []int64{0, 1, -1, 2, 7, -7, -3, 62, 63, 64, 1 << 31, -1 << 31, 1 << 32, 3037000500, MaxInt, MinInt}
	for name, calculate := range exact {
		for _, x := range operands {
			for _, y := range operands {
				got, ok := Calculate(name, x, y)
				if ok && calculate(new(big.Int), big.NewInt(x), big.NewInt(y)).Cmp(big.NewInt(got)) != 0 || !ok && -8 < x && x < 8 && 0 < y && y < 8 {
					t.Errorf("%d %s %d gives %d, %t", x, FixedAtoms()[name.Index()], y, got, ok)
				}
			}
		}
	}
}

func TestFixedAtomsLineUpWithTheirNames(t *testing.T) {
	names := FixedAtoms()
	for atom, name := range map[Term]string{Nil: "[]", Cut: "!", Meet: "$meet", Is: "is", Var: "var", Plus: "+", Xor: "xor", Abs: names[len(names)-1]} {
		if names[atom.Index()] != name {
			t.Errorf("atom %d is named %s, not %s", atom.Index(), names[atom.Index()], name)
		}
	}
}
