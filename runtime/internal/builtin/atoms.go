package builtin

import (
	"strings"
	"unicode/utf8"

	"github.com/login-lang/loginc/runtime/internal/argument"
	"github.com/login-lang/loginc/runtime/term"
)

// textReader is atomText or anyText: the atom predicates and the string predicates differ in nothing else.
type textReader func(*Machine, Term) string

func atomPredicates() []Definition {
	return []Definition{
		pure("atom_length", 2, textReader(argument.AtomText).length),
		pure("string_length", 2, textReader(argument.AnyText).length),
		pure("atom_chars", 2, textReader(argument.AtomText).spell(argument.AsChars)),
		pure("atom_codes", 2, textReader(argument.AtomText).spell(argument.AsCodes)),
		pure("string_chars", 2, textReader(argument.AnyText).spell(argument.AsChars)),
		pure("string_codes", 2, textReader(argument.AnyText).spell(argument.AsCodes)),
		pure("number_chars", 2, spellNumber(argument.AsChars)),
		pure("number_codes", 2, spellNumber(argument.AsCodes)),
		pure("char_code", 2, charCode),
		pure("$atom_concat", 4, textReader(argument.AtomText).concat),
		pure("$string_concat", 4, textReader(argument.AnyText).concat),
		nondet("sub_atom", 5, textReader(argument.AtomText).parts),
		nondet("sub_string", 5, textReader(argument.AnyText).parts),
	}
}

func (read textReader) length(_ *System, m *Machine, args []Term) bool {
	text := read(m, args[0])
	argument.OptionalCount(m, args[1])
	return m.Unify(args[1], integer(utf8.RuneCountInString(text)))
}

func (read textReader) spell(form argument.TextForm) func(*System, *Machine, []Term) bool {
	return func(_ *System, m *Machine, args []Term) bool {
		if argument.IsInput(m, args[0], argument.IsSpelled(m, args[1])) {
			return form.Unify(m, args[1], read(m, args[0]))
		}
		return argument.UnifyBytes(m, args[0], argument.ListBytes(m, args[1], form))
	}
}

func spellNumber(form argument.TextForm) func(*System, *Machine, []Term) bool {
	return func(_ *System, m *Machine, args []Term) bool {
		number := m.Deref(args[0])
		if !number.IsNumber() && !m.IsUnknown(number) {
			panic(m.TypeError("number", number))
		}
		if number.IsNumber() && !argument.IsSpelled(m, args[1]) {
			argument.CheckPartialList(m, args[1])
			return form.Unify(m, args[1], m.FormatNumber(number))
		}
		parsed := argument.ParseNumber(m, argument.ListText(m, args[1], form))
		if parsed == 0 {
			panic(m.Error("syntax_error", m.Atom("illegal_number")))
		}
		return m.Unify(number, parsed)
	}
}

func charCode(_ *System, m *Machine, args []Term) bool {
	if argument.IsUnknown(m, args[0]) {
		return argument.UnifyText(m, args[0], string(argument.Code(m, args[1])))
	}
	char := argument.Char(m, args[0])
	if !argument.IsUnknown(m, args[1]) {
		argument.Code(m, args[1])
	}
	return m.Unify(args[1], term.Int(int64(char)))
}

// unify matches an argument with text, whatever form it is given in.
func (read textReader) unify(m *Machine, t Term, text string) bool {
	if argument.IsUnknown(m, t) {
		return argument.AsAtom.Unify(m, t, text)
	}
	return read(m, t) == text
}

// unifyBytes is unify for text that has been put together in the machine's buffer.
func (read textReader) unifyBytes(m *Machine, t Term, text []byte) bool {
	m.CheckMemory(int64(len(text)))
	if m.KeepBuffer(text); argument.IsUnknown(m, t) {
		return argument.UnifyBytes(m, t, text)
	}
	return read(m, t) == string(text)
}

// concat is '$atom_concat'(A, B, Whole, Done). Done is false if Prolog must try every way to split.
func (read textReader) concat(_ *System, m *Machine, args []Term) bool {
	hasWhole, done := !argument.IsUnknown(m, args[2]), true
	hasLeft, hasRight := argument.IsInput(m, args[0], hasWhole), argument.IsInput(m, args[1], hasWhole)
	ok := true
	switch {
	case hasLeft && hasRight:
		ok = read.unifyBytes(m, args[2], append(append(m.Buffer(), read(m, args[0])...), read(m, args[1])...))
	case hasLeft:
		left := read(m, args[0])
		rest, found := strings.CutPrefix(read(m, args[2]), left)
		ok = found && argument.UnifyText(m, args[1], rest)
	case hasRight:
		right := read(m, args[1])
		rest, found := strings.CutSuffix(read(m, args[2]), right)
		ok = found && argument.UnifyText(m, args[0], rest)
	default:
		done = false
	}
	return ok && m.Unify(args[3], boolean(done))
}
