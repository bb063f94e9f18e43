package builtin_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/login-lang/loginc/runtime"
)

// termMaker spells random terms without operators, so that their meaning is not in doubt.
type termMaker struct {
	*rand.Rand
	login bool
}

func (g termMaker) pick(choices string) string {
	all := strings.Split(choices, "  ")
	return all[g.IntN(len(all))]
}

func (g termMaker) name() string {
	return g.pick(`a  'B c'  '-'  '-'  '+'  '^'  '*'  '='  ':'  ':-'  '\\+'  ','  ';'  '|'  '->'  'mod'  'dynamic'  '[]'  '{}'  '.'  ` +
		`''  '\n'  '/*'  '!'  'pre'  'post'  'b a r'  'é'  '=>'  '@'  '#'  'book'`)
}

func (g termMaker) term(depth int) string {
	part := func() string { return g.term(depth - 1) }
	switch kind := g.IntN(10); {
	case depth == 0 || kind == 0:
		if g.IntN(2) == 0 {
			return g.name()
		}
		return g.pick("_X  _Y  0  1  -1  2.5  -0.0  1.0e100  -100000000000000000000  book")
	case kind == 1:
		return "[" + part() + g.pick(",  |") + part() + "]"
	case kind == 2 && g.login:
		return g.pick("book  f  @  `a b`") + "(" + g.pick("x  'mod'  '-'  'A'  3") + " => " + part() + ")"
	case kind == 3 && g.login:
		return g.pick("@  {1; 2}  {book; 'book'}  integer  `f`  {'-'; '+'}")
	case kind < 7:
		return g.name() + "(" + part() + ")"
	}
	return g.name() + "(" + part() + "," + part() + ")"
}

func TestWrittenTermsReadBack(t *testing.T) {
	const source = `:- op(200, fy, pre), op(200, yf, post), op(700, xfx, 'b a r'), op(500, fx, #), op(300, xf, !), op(100, fy, 'B c').
		trip(T, Options, Text) :- format(atom(Text), '~W', [T, [quoted(true)|Options]]),
			\+ ( catch(term_to_atom(U, Text), _, fail), U =@= T ).`
	for name, declarations := range map[string]string{"terms.pl": "", "terms.login": "\nbook < item."} {
		engine := start(t, name, source+declarations, runtime.Options{})
		maker := termMaker{rand.New(rand.NewPCG(1, 2)), declarations != ""}
		for i := range 6000 {
			options := maker.pick("[]  []  [spacing(next_argument)]  [ignore_ops(true)]")
			expect(t, engine, "trip("+maker.term(1+i%4)+", "+options+", Misread)", "false")
		}
	}
}
