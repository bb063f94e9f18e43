package golang

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/login-lang/loginc/codegen/ir"
	"github.com/login-lang/loginc/runtime/term"
)

// namer gives out package-level identifiers. Each starts with its kind and an
// underscore, which keeps it unexported and clear of Go's own names and the user's.
type namer struct {
	printer ir.Printer
	taken   map[string]bool
	words   map[term.Term]string
	numbers map[int]string
	// The declarations of the constants used so far.
	wordConstants, numberConstants []jen.Code
}

var symbolWords = map[rune]string{
	'+': "plus", '-': "minus", '*': "star", '/': "slash", '\\': "backslash", '^': "caret", '<': "less", '>': "greater",
	'=': "equal", '~': "tilde", ':': "colon", '.': "dot", '?': "query", '@': "at", '#': "hash", '&': "amp",
	'!': "cut", ';': "or", ',': "comma", '[': "nil", '{': "curly", '|': "bar",
}

// identifier returns a new identifier that resembles the text.
func (n *namer) identifier(kind, text string) string {
	const longest = 40
	var name strings.Builder
	for _, r := range text {
		switch {
		case name.Len() > longest:
		case r >= 'a' && r <= 'z', r >= 'A' && r <= 'Z', r >= '0' && r <= '9':
			name.WriteRune(r)
		default:
			name.WriteString("_" + symbolWords[r] + "_")
		}
	}
	base := strings.Join(strings.FieldsFunc(kind+"_"+name.String(), func(r rune) bool { return r == '_' }), "_")
	if base == kind {
		base += "_"
	}
	unique := base
	for i := len(n.taken); n.taken[unique]; i++ {
		unique = base + "_v" + strconv.Itoa(i)
	}
	n.taken[unique] = true
	return unique
}

// word returns the constant for an atom, an integer, a header or the address of a ground term.
func (n *namer) word(w term.Term) *jen.Statement {
	if w == 0 {
		return jen.Lit(0)
	}
	if n.words[w] == "" {
		kind, text := "ground", strconv.Itoa(w.Index())
		switch {
		case w.IsInt():
			kind, text = "int", n.printer.Word(w)
		case w.IsAtom():
			kind, text = "atom", n.printer.Symbols.Name(w)
		case w.Kind() == term.KindFunctor:
			kind, text = "functor", fmt.Sprint(n.printer.Symbols.Name(w.Name()), "_", w.Arity())
		case w.Kind() == term.KindShape:
			kind, text = "shape", strings.NewReplacer("<", " ", ">", "", "@", "top").Replace(n.printer.Word(w))
		}
		n.words[w] = n.identifier(kind, text)
		n.wordConstants = append(n.wordConstants, jen.Id(n.words[w]).Add(wam("Term")).Op("=").Id(fmt.Sprintf("%#x", uint64(w))))
	}
	return jen.Id(n.words[w])
}

// predicate returns the constant for a predicate's number in the image.
func (n *namer) predicate(number int) *jen.Statement {
	if n.numbers[number] == "" {
		functor := n.printer.Predicates[number].Functor
		n.numbers[number] = n.identifier("number", fmt.Sprint(n.printer.Symbols.Name(functor.Name()), "_", functor.Arity()))
		n.numberConstants = append(n.numberConstants, jen.Id(n.numbers[number]).Op("=").Lit(number))
	}
	return jen.Id(n.numbers[number])
}

// Comment returns source text as comment lines. The mark before each keeps Go's
// tools from reading the text as a directive.
func Comment(text string) []jen.Code {
	const mostLines, longestLine = 12, 160
	var lines []jen.Code
	for line := range strings.Lines(text) {
		if len(lines) == mostLines {
			return append(lines, quoted("…"))
		}
		lines = append(lines, quoted(fmt.Sprintf("%.*s", longestLine, Printable(line))))
	}
	return lines
}

// quoted indents its comment. gofmt would take one in the first column for prose, and curl its quotes.
func quoted(line string) jen.Code { return jen.Op("\t").Comment(strings.TrimSpace("// | " + line)) }

// Printable replaces the characters that Go source may not hold, or that would hide other text.
func Printable(text string) string {
	return strings.Map(func(r rune) rune {
		if r != '\t' && !strconv.IsPrint(r) {
			return ' '
		}
		return r
	}, text)
}
