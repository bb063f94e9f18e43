package machine

import (
	"strings"
	"unicode/utf8"

	"github.com/login-lang/loginc/runtime/term"
)

// The methods of Native in this file are the common cases of built-ins on text. They take
// dereferenced terms, and return 0 for any other case, or None where the built-in fails.

// None is no atom and no length.
const None = ^Term(0)&^term.TagMask | term.TagInt

// Joined returns the atom that two atoms spell.
func (n *Native) Joined(left, right Term) Term {
	if !left.IsAtom() || !right.IsAtom() || n.machine().loose.count > 0 {
		return 0
	}
	m := n.machine()
	text := append(append(m.Buffer(), m.Name(left)...), m.Name(right)...)
	m.CheckMemory(int64(len(text)))
	m.KeepBuffer(text)
	return m.TextOf(text)
}

// WithoutPrefix returns what follows a prefix of an atom.
func (n *Native) WithoutPrefix(whole, prefix Term) Term {
	if !whole.IsAtom() || !prefix.IsAtom() {
		return 0
	}
	return n.atomIf(strings.CutPrefix(n.machine().Name(whole), n.machine().Name(prefix)))
}

// WithoutSuffix returns what comes before a suffix of an atom.
func (n *Native) WithoutSuffix(whole, suffix Term) Term {
	if !whole.IsAtom() || !suffix.IsAtom() {
		return 0
	}
	text, end := n.machine().Name(whole), n.machine().Name(suffix)
	if len(end) > len(text) || end != "" && end[len(end)-1] != text[len(text)-1] {
		return None
	}
	return n.atomIf(strings.CutSuffix(text, end))
}

func (n *Native) atomIf(text string, found bool) Term {
	if !found {
		return None
	}
	n.machine().needNames()
	return n.machine().Text(text)
}

// LengthOf returns the length of an atom.
func (n *Native) LengthOf(t Term) Term {
	if !t.IsAtom() {
		return 0
	}
	return term.Int(int64(utf8.RuneCountInString(n.machine().Name(t))))
}

// InClass returns true if the bit of an ASCII character, given as an atom or a code, is set in a class.
func (n *Native) InClass(char Term, low, high uint64) Term {
	code := uint64(char.Int())
	if char.IsAtom() {
		name := n.machine().Name(char)
		if len(name) != 1 {
			return 0
		}
		code = uint64(name[0])
	}
	switch {
	case !char.IsImmediate() || code >= utf8.RuneSelf:
		return 0
	case (low>>code|high>>(code-64))&1 == 0:
		return None
	}
	return term.True
}

// IsUnknown is the machine's, for a dereferenced term.
func (n *Native) IsUnknown(t Term) bool { return t&6 == 0 && n.machine().IsUnknown(t) }
