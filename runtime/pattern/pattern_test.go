package pattern_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/login-lang/loginc/codegen/link/linktest"
	"github.com/login-lang/loginc/frontend/syntax"
	"github.com/login-lang/loginc/runtime/pattern"
	"github.com/login-lang/loginc/runtime/symbol"
	"github.com/login-lang/loginc/runtime/term"
)

func hierarchy(t *testing.T) *symbol.Table {
	linked, _ := linktest.Link(t, "sorts.login", "novel < book. novel < fiction. film < fiction. book = (title => string).")
	return linked.Symbols
}

func compile(t *testing.T, symbols *symbol.Table, text string, write func(*pattern.Compiler, *syntax.Term)) pattern.Code {
	t.Helper()
	parsed, err := syntax.ParseTerm(&syntax.File{Text: text}, syntax.Dialect{Operators: syntax.StandardOperators(), Login: true})
	if err != nil {
		t.Fatal(err)
	}
	compiler := pattern.NewCompiler(symbols)
	write(compiler, parsed)
	stored, _ := compiler.Finish()
	return stored.Code
}

func TestPatternsSplitWhereTheyEnd(t *testing.T) {
	symbols := hierarchy(t)
	// The raw words of these numbers look like a list cell and a variable.
	texts := []string{"a", "[1, 2|_]", "2.0e-323", "18446744073709551620", "f(X, 1.5, X)", "T : (a => T)", "book(title => _)", "{(a => 1); f(_)}", "{1; 2}"}
	var all pattern.Code
	var each []pattern.Code
	for _, text := range texts {
		each = append(each, compile(t, symbols, text, (*pattern.Compiler).Term))
		all = append(all, each[len(each)-1]...)
	}
	if split, rest := all.Split(len(texts)); len(rest) > 0 || !slices.EqualFunc(split, each, slices.Equal) {
		t.Errorf("got %x and %x, want %x", split, rest, each)
	}
	var uses []int
	compile(t, symbols, "f(X, 18446744073709551616, Y, X, Y)", (*pattern.Compiler).Term).Variables(func(n int) { uses = append(uses, n) })
	if !slices.Equal(uses, []int{0, 1, 0, 1}) {
		t.Errorf("the variables used are %v", uses)
	}
}

func TestOnlyTagsAndConstrainedFeaturesAreLive(t *testing.T) {
	symbols := hierarchy(t)
	for text, want := range map[string]bool{"f(X, [X])": false, "book": false, "film(title => _)": false,
		"novel(title => _)": true, "[book(title => _)]": true, "f(X : a, X)": true} {
		code := compile(t, symbols, text, (*pattern.Compiler).Term)
		if got := code[0] == pattern.Live; got != want {
			t.Errorf("%s: live is %t", text, got)
		}
	}
}

func TestKeysMatchWheneverTermsMayUnify(t *testing.T) {
	keys := pattern.Keys{Symbols: hierarchy(t), Login: true}
	for _, c := range []struct {
		a, b  string
		match bool
	}{
		{"a", "a", true}, {"a", "b", false}, {"1", "1.0", false}, {"1.5", "1.5", true}, {"1.5", "2.5", false}, {"_", "a", true},
		{"f(a)", "f(a, b)", true}, {"f(a)", "g(a)", false}, {"f(a)", "f", false}, {"[a]", "[]", false}, {"[a]", "list", true},
		{"book", "fiction", true}, {"book", "film", false}, {"X : novel(title => X)", "film", false}, {"book", "'book'", false},
		{"integer", "1", true}, {"{book; film}", "film", true}, {"(a => 1)", "f(a)", true}, {"{f(1); g(1)}", "g(_)", true},
	} {
		a, b := keys.Of(compile(t, keys.Symbols, c.a, (*pattern.Compiler).Term)), keys.Of(compile(t, keys.Symbols, c.b, (*pattern.Compiler).Term))
		if keys.Match(a, b) != c.match || keys.Match(b, a) != c.match {
			t.Errorf("%s and %s: want a match to be %t", c.a, c.b, c.match)
		}
	}
}

func outline(goals []pattern.Goal) string {
	var parts []string
	for _, g := range goals {
		switch g.Kind {
		case pattern.Or:
			parts = append(parts, fmt.Sprintf("(%s ; %s)", outline(g.Then), outline(g.Else)))
		case pattern.IfElse:
			parts = append(parts, fmt.Sprintf("(%s -> %s ; %s)", outline(g.If), outline(g.Then), outline(g.Else)))
		default:
			parts = append(parts, map[pattern.GoalKind]string{pattern.Call: "call", pattern.Unify: "unify", pattern.Is: "is",
				pattern.Compare: "compare", pattern.Test: "test", pattern.Cut: "cut", pattern.Fail: "fail"}[g.Kind])
		}
	}
	return strings.Join(parts, " ")
}

func TestBodiesParseIntoGoals(t *testing.T) {
	symbols := hierarchy(t)
	for _, c := range []struct {
		body, want string
		cuts       bool
	}{
		{"true", "", false},
		{"(p, X is 1), X < 2, var(X), X == a, G, false", "call is compare test test call fail", false},
		{"(p, ! ; q)", "(call cut ; call)", true},
		{"(! -> p)", "(cut -> call ; fail)", false},
		{"(p -> q ; !)", "(call -> call ; cut)", true},
		{`\+ p, a \= b`, "(call -> fail ; ) (unify -> fail ; )", false},
		{"p(book(title => _))", "unify call", false},
		{"var(a, b), is(a)", "call call", false},
	} {
		goals := pattern.ParseBody(compile(t, symbols, c.body, (*pattern.Compiler).Body))
		if got := outline(goals); got != c.want || pattern.HasCut(goals) != c.cuts {
			t.Errorf("%s: got %q, and a cut is %t", c.body, got, pattern.HasCut(goals))
		}
	}
}

func TestOpenWordsKeepTheirShape(t *testing.T) {
	shape := term.Shape(term.Top, 3)
	if open := pattern.Open(shape); !pattern.IsShape(open) || pattern.ShapeOf(open) != shape || pattern.Children(open) != 3 {
		t.Errorf("%#x has become %#x", shape, open)
	}
}
