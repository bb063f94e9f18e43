package argument

import (
	"math/big"
	"slices"
	"strconv"
	"unicode/utf8"

	"github.com/login-lang/loginc/frontend/syntax"
	"github.com/login-lang/loginc/runtime/internal/heap"
	"github.com/login-lang/loginc/runtime/term"
)

// TextForm is a way to hold text in a term.
type TextForm uint8

const (
	AsAtom TextForm = iota
	AsCodes
	AsChars
)

// Character returns the term for one character: its code, or else an atom.
func (f TextForm) Character(m *Machine, r rune) Term {
	if f == AsCodes {
		return term.Int(int64(r))
	}
	return m.Character(r)
}

func (f TextForm) list(m *Machine, text string) Term {
	if len(text) > heap.Stride {
		m.Need(2 * utf8.RuneCountInString(text))
	}
	items := slices.Grow(make([]Term, 0, 4*FewItems), len(text))
	for _, r := range text {
		if items = append(items, f.Character(m, r)); len(items)%heap.Stride == 0 {
			m.Poll()
		}
	}
	return m.NewList(items, term.Nil)
}

// isQuotedText reports whether t is an atom that stands for a list, as "text" does in LOGIN.
func isQuotedText(m *Machine, t Term) bool {
	t = m.Deref(t)
	return t.IsAtom() && t != term.Nil && m.Engine().Image.Login
}

func (f TextForm) Unify(m *Machine, t Term, text string) bool {
	if f == AsAtom || isQuotedText(m, t) {
		return UnifyText(m, t, text)
	}
	return UnifyName(m, t, f.list(m, text))
}

// IsSpelled reports whether listText can read t.
func IsSpelled(m *Machine, t Term) bool { return isQuotedText(m, t) || IsComplete(m, t) }

// CharOf returns the character of a one-character atom.
func CharOf(m *Machine, t Term) (rune, bool) {
	name := NameOf(m, t)
	r, size := utf8.DecodeRuneInString(name)
	return r, size > 0 && size == len(name)
}

func Char(m *Machine, t Term) rune {
	r, ok := CharOf(m, t)
	if !ok {
		panic(Expected(m, "character", t))
	}
	return r
}

func IsCode(n int) bool { return n >= 0 && n <= utf8.MaxRune && utf8.ValidRune(rune(n)) }

func Code(m *Machine, t Term) rune {
	code := Int(m, t)
	if !IsCode(code) {
		panic(m.RepresentationError("character_code"))
	}
	return rune(code)
}

// ListText returns the text of a list of codes or of characters. An item that is neither is reported as the form asks.
func ListText(m *Machine, list Term, form TextForm) string {
	if isQuotedText(m, list) {
		return NameOf(m, list)
	}
	return string(ListBytes(m, list, form))
}

// ListBytes is listText in the machine's buffer.
func ListBytes(m *Machine, list Term, form TextForm) []byte {
	if isQuotedText(m, list) {
		return []byte(NameOf(m, list))
	}
	items := AppendItems(m, make([]Term, 0, FewItems), list, ListLength(m, list))
	if len(items) > 0 && items[0].IsInt() {
		form = AsCodes
	} else if len(items) > 0 {
		if _, isChar := CharOf(m, items[0]); isChar {
			form = AsChars
		}
	}
	text := m.Buffer()
	for _, item := range items {
		switch {
		case form == AsChars && item.IsAtom() && len(m.Name(item)) == 1:
			text = append(text, m.Name(item)[0])
		case form == AsChars:
			text = utf8.AppendRune(text, Char(m, item))
		case item.IsInt() && uint64(item.Int()) < utf8.RuneSelf:
			text = append(text, byte(item.Int()))
		default:
			text = utf8.AppendRune(text, Code(m, item))
		}
	}
	m.KeepBuffer(text)
	return text
}

// AppendAtomText is atomText for a dereferenced term, without the string that an integer would need.
func AppendAtomText(m *Machine, text []byte, t Term) []byte {
	if t.IsAtom() {
		return append(text, m.Name(t)...)
	} else if t.IsInt() {
		return strconv.AppendInt(text, t.Int(), 10)
	}
	return append(text, AtomText(m, t)...)
}

// AtomText returns the text of an atom, a number, or the codes that double quotes make.
func AtomText(m *Machine, t Term) string {
	switch t = m.Deref(t); {
	case t.IsAtom():
		return m.Name(t)
	case t.IsNumber():
		return m.FormatNumber(t)
	case t.IsList() && m.Deref(m.Head(t)).IsInt():
		return ListText(m, t, AsCodes)
	}
	return Name(m, t)
}

// AnyText is atomText that also takes a list of characters, and takes [] as empty.
func AnyText(m *Machine, t Term) string {
	if t = m.Deref(t); t == term.Nil || t.IsList() {
		return ListText(m, t, AsChars)
	} else if t.IsAtom() {
		return m.Name(t)
	}
	return AtomText(m, t)
}

// ParseNumber returns the number that text spells, or 0.
func ParseNumber(m *Machine, text string) Term {
	switch number := syntax.ParseNumber(text); {
	case number == nil:
		return 0
	case number.Kind == syntax.Int:
		return m.NewInt(number.Int)
	case number.Kind == syntax.Float:
		return m.NewAnyFloat(number.Float())
	default:
		value, _ := new(big.Int).SetString(number.Name, 10)
		return m.NewBig(value)
	}
}
