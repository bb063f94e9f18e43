package writer

import (
	"unicode/utf8"

	"github.com/login-lang/loginc/frontend/syntax"
	"github.com/login-lang/loginc/runtime/term"
)

// operatorOf returns the operator with which a compound is written, if there is one.
func (w *writer) operatorOf(name Term, args []Term) (op syntax.Operator, found bool) {
	switch text := w.m.Name(name); len(args) {
	case 1:
		if op, found = w.Operators.Lookup(text, syntax.Prefix); !found {
			op, found = w.Operators.Lookup(text, syntax.Postfix)
		} else if w.login && w.Quoted && syntax.NeedsQuotes(text) {
			found = false // in LOGIN, quoted text is a constant
		}
	case 2:
		op, found = w.Operators.Lookup(text, syntax.Infix)
		// These would read back as a semicolon, and in LOGIN as a tag.
		if op.IsDisjunctionBar() || w.login && w.Quoted && text == ":" && w.m.Deref(args[0]).IsVar() {
			found = false
		}
	}
	return op, found
}

// swallows reports whether t, written to the left of an operator of that priority, would take it into its own operand.
func (w *writer) swallows(t Term, priority int) bool {
	if t = w.m.Deref(t); !t.IsStruct() {
		return false
	}
	op, found := w.operatorOf(w.m.Functor(t).Name(), w.m.Args(t))
	if !found || op.Fixity() == syntax.Postfix {
		return false
	}
	_, right := op.Operands()
	return right >= priority
}

// operator lays out a compound in operator form, if it has one.
func (w *writer) operator(name Term, args []Term, priority int) bool {
	op, found := w.operatorOf(name, args)
	if !found {
		return false
	}
	left, right := op.Operands()
	if left == op.Priority && w.swallows(args[0], left) {
		left--
	}
	w.bracketed(op.Priority > priority, func() {
		if op.Fixity() == syntax.Prefix {
			w.parts = append(w.parts, item{kind: prefixItem, text: w.name(name)})
			w.part(operandItem, args[0], right)
			return
		}
		w.part(operandItem, args[0], left)
		if w.text(w.infix(name, len(args) == 2)); len(args) == 2 {
			w.part(operandItem, args[1], right)
		}
	})
	return true
}

func (w *writer) infix(name Term, hasRight bool) string {
	text := w.name(name)
	first, _ := utf8.DecodeRuneInString(text)
	switch {
	case name == term.Comma:
		return w.comma()
	case w.m.Name(name) == "|":
		return "|"
	case hasRight && (!syntax.IsSymbolChar(first) && name != term.Semicolon || w.Spaced && (name == term.Neck || name == term.Arrow)):
		return " " + text + " "
	}
	return text
}
