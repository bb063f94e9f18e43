package builtin

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/login-lang/loginc/runtime/internal/argument"
	"github.com/login-lang/loginc/runtime/internal/heap"
	"github.com/login-lang/loginc/runtime/term"
)

// There is no string type. These predicates take any text, and give atoms.
func stringPredicates() []Definition {
	return []Definition{
		pure("string", 1, func(_ *System, m *Machine, args []Term) bool {
			t := m.Deref(args[0])
			return t.IsAtom() && t != term.Nil
		}),
		pure("atom_string", 2, sameText(argument.AtomText, argument.AnyText)),
		pure("string_to_atom", 2, sameText(argument.AnyText, argument.AtomText)),
		pure("text_to_string", 2, mapText(argument.AnyText, func(text string) string { return text })),
		pure("upcase_atom", 2, mapText(argument.AtomText, strings.ToUpper)),
		pure("downcase_atom", 2, mapText(argument.AtomText, strings.ToLower)),
		pure("string_upper", 2, mapText(argument.AnyText, strings.ToUpper)),
		pure("string_lower", 2, mapText(argument.AnyText, strings.ToLower)),
		pure("atom_number", 2, func(_ *System, m *Machine, args []Term) bool { return textNumber(m, args[0], args[1], false) }),
		pure("number_string", 2, func(_ *System, m *Machine, args []Term) bool { return textNumber(m, args[1], args[0], true) }),
		pure("name", 2, name),
		pure("string_code", 3, func(_ *System, m *Machine, args []Term) bool {
			index := argument.Count(m, args[0])
			for _, r := range argument.AnyText(m, args[1]) {
				if index--; index == 0 {
					return m.Unify(args[2], term.Int(int64(r)))
				}
			}
			return false
		}),
		pure("atomic_list_concat", 2, func(_ *System, m *Machine, args []Term) bool { return join(m, args[0], "", args[1]) }),
		pure("atomic_list_concat", 3, joinOrSplit),
		pure("split_string", 4, splitString),
		pure("$normalize_space", 2, mapText(argument.AnyText, singleSpaced)),
	}
}

func singleSpaced(text string) string {
	var out strings.Builder
	for word := range strings.FieldsSeq(text) {
		if out.Len() > 0 {
			out.WriteByte(' ')
		}
		out.WriteString(word)
	}
	return out.String()
}

func atomList(m *Machine, texts []string) Term {
	atoms := make([]Term, 0, argument.FewItems)
	for _, text := range texts {
		atoms = append(atoms, m.Text(text))
		m.Watch(len(atoms))
	}
	return m.NewList(atoms, term.Nil)
}

// unifyTexts matches a list with texts, whatever form its items are given in.
func (read textReader) unifyTexts(m *Machine, list Term, texts []string) bool {
	if argument.IsUnknown(m, list) {
		return m.Unify(list, atomList(m, texts))
	}
	return m.Unify(list, freshList(m, len(texts))) &&
		slices.EqualFunc(argument.List(m, list), texts, func(item Term, text string) bool { m.Poll(); return read.unify(m, item, text) })
}

func sameText(first, second textReader) func(*System, *Machine, []Term) bool {
	return func(_ *System, m *Machine, args []Term) bool {
		if argument.IsInput(m, args[0], !argument.IsUnknown(m, args[1])) {
			return second.unify(m, args[1], first(m, args[0]))
		}
		return argument.UnifyText(m, args[0], second(m, args[1]))
	}
}

func mapText(read textReader, change func(string) string) func(*System, *Machine, []Term) bool {
	return func(_ *System, m *Machine, args []Term) bool { return read.unify(m, args[1], change(read(m, args[0]))) }
}

// textNumber fails on text that is not a number. Only if padded is set may there be layout around it.
func textNumber(m *Machine, text, number Term, padded bool) bool {
	if !argument.IsInput(m, text, !argument.IsUnknown(m, number)) {
		if !m.Deref(number).IsNumber() {
			panic(argument.Expected(m, "number", number))
		}
		return argument.UnifyText(m, text, argument.AtomText(m, number))
	}
	written := argument.AnyText(m, text)
	trimmed := strings.TrimSpace(written)
	parsed := argument.ParseNumber(m, trimmed)
	return parsed != 0 && (padded || trimmed == written) && m.Unify(number, parsed)
}

func name(_ *System, m *Machine, args []Term) bool {
	if argument.IsInput(m, args[0], argument.IsSpelled(m, args[1])) {
		return argument.AsCodes.Unify(m, args[1], argument.AtomText(m, args[0]))
	}
	text := argument.AnyText(m, args[1])
	if number := argument.ParseNumber(m, text); number != 0 && text == strings.TrimSpace(text) {
		return m.Unify(args[0], number)
	}
	return argument.UnifyText(m, args[0], text)
}

func join(m *Machine, list Term, separator string, whole Term) bool {
	text := m.Buffer()
	for i := range argument.ListLength(m, list) {
		if list = m.Deref(list); i > 0 && len(separator) == 1 {
			text = append(text, separator[0]) // which spares a call
		} else if i > 0 {
			text = append(text, separator...)
		}
		if text, list = argument.AppendAtomText(m, text, m.Deref(m.Head(list))), m.Tail(list); len(text) > heap.Stride {
			m.Poll()
			m.CheckMemory(int64(len(text)))
		}
	}
	return textReader(argument.AtomText).unifyBytes(m, whole, text)
}

func joinOrSplit(_ *System, m *Machine, args []Term) bool {
	separator := argument.AnyText(m, args[1])
	if argument.IsUnknown(m, args[2]) || argument.IsComplete(m, args[0]) {
		return join(m, args[0], separator, args[2])
	}
	if separator == "" {
		panic(m.DomainError("non_empty_atom", args[1]))
	}
	whole := argument.AtomText(m, args[2])
	if len(whole) > heap.Stride {
		m.Watch(strings.Count(whole, separator))
	}
	return textReader(argument.AtomText).unifyTexts(m, args[0], strings.Split(whole, separator))
}

// splitString strips the padding of the whole text first, and of a field's start before it
// looks for the field's end. Separators that are also padding therefore run together.
func splitString(_ *System, m *Machine, args []Term) bool {
	separators, padding := newCharacters(argument.AnyText(m, args[1])), newCharacters(argument.AnyText(m, args[2]))
	var fields []string
	for rest := padding.trimRight(argument.AnyText(m, args[0])); ; m.Watch(len(fields)) {
		rest = padding.trimLeft(rest)
		end := separators.index(rest)
		if end < 0 {
			return textReader(argument.AnyText).unifyTexts(m, args[3], append(fields, rest))
		}
		_, size := utf8.DecodeRuneInString(rest[end:])
		fields, rest = append(fields, padding.trimRight(rest[:end])), rest[end+size:]
	}
}

// characters is a set of them. Package strings takes time in proportion to the set for each character that it tries.
type characters struct {
	few  string
	many map[rune]bool
}

func newCharacters(text string) characters {
	if len(text) <= 64 {
		return characters{few: text}
	}
	many := map[rune]bool{}
	for _, r := range text {
		many[r] = true
	}
	return characters{many: many}
}

func (c characters) has(r rune) bool { return c.many[r] }

func (c characters) index(text string) int {
	if c.many != nil {
		return strings.IndexFunc(text, c.has)
	}
	return strings.IndexAny(text, c.few)
}

func (c characters) trimLeft(text string) string {
	if c.many != nil {
		return strings.TrimLeftFunc(text, c.has)
	}
	return strings.TrimLeft(text, c.few)
}

func (c characters) trimRight(text string) string {
	if c.many != nil {
		return strings.TrimRightFunc(text, c.has)
	}
	return strings.TrimRight(text, c.few)
}
