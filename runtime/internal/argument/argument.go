package argument

import (
	"math"
	"slices"

	"github.com/login-lang/loginc/frontend/syntax"
	"github.com/login-lang/loginc/runtime/internal/heap"
	"github.com/login-lang/loginc/runtime/internal/machine"
	"github.com/login-lang/loginc/runtime/term"
)

type (
	// Term is a tagged word.
	Term = term.Term
	// Machine runs a query.
	Machine = machine.Machine
)

// IsUnknown reports whether an argument is one to compute.
func IsUnknown(m *Machine, t Term) bool { return m.IsUnknown(m.Deref(t)) }

// IsInput reports whether a two-way predicate should read t. A sort such as
// string is read as its name only if the other way is not possible.
func IsInput(m *Machine, t Term, otherWayPossible bool) bool {
	t = m.Deref(t)
	return !m.IsUnknown(t) || !otherWayPossible && m.AsAtom(t) != 0
}

// Expected is the error for an argument that is not of a type, or not yet.
func Expected(m *Machine, kind string, t Term) *heap.Exception {
	if IsUnknown(m, t) {
		return m.InstantiationError()
	}
	return m.TypeError(kind, t)
}

func Atom(m *Machine, t Term) Term {
	atom := m.AsAtom(m.Deref(t))
	if atom == 0 {
		panic(Expected(m, "atom", t))
	}
	return atom
}

func Name(m *Machine, t Term) string { return m.Name(Atom(m, t)) }

// NameOf returns the text of an atom, and nothing for any other term.
func NameOf(m *Machine, t Term) string {
	if atom := m.AsAtom(m.Deref(t)); atom != 0 {
		return m.Name(atom)
	}
	return ""
}

// IndicatorOf returns a callable term's name and arity with its arguments, and zero values for any other term.
func IndicatorOf(m *Machine, t Term) (syntax.Indicator, []Term) {
	t = m.Deref(t)
	functor := m.AsFunctor(t)
	if functor == 0 {
		return syntax.Indicator{}, nil
	}
	return m.Engine().Indicator(functor), m.Args(t)
}

// Int returns an integer. A huge one becomes a value that is still beyond every limit.
func Int(m *Machine, t Term) int {
	switch t = m.Deref(t); {
	case t.IsInt():
		return int(max(math.MinInt/4, min(t.Int(), math.MaxInt/4)))
	case m.IsInteger(t):
		return m.Big(t).Sign() * (math.MaxInt / 4)
	}
	panic(Expected(m, "integer", t))
}

func Count(m *Machine, t Term) int {
	n := Int(m, t)
	if n < 0 {
		panic(m.DomainError("not_less_than_zero", t))
	}
	return n
}

// OptionalCount is countArg, or -1 for an argument to compute.
func OptionalCount(m *Machine, t Term) int {
	if IsUnknown(m, t) {
		return -1
	}
	return Count(m, t)
}

// ListPrefix counts the list cells that t starts with, and returns what follows
// them, dereferenced. That is a list cell only if the list is cyclic.
func ListPrefix(m *Machine, t Term) (length int, tail Term) {
	most := m.Top().Index()
	for tail = m.Deref(t); tail.IsList() && length <= most; length++ {
		tail = m.Deref(m.Tail(tail))
	}
	if length > heap.Stride {
		m.Poll()
	}
	return length, tail
}

// FewItems is how long a list can be for its items to be gathered on Go's stack.
const FewItems = 32

// ListLength returns the length of a list.
func ListLength(m *Machine, t Term) int {
	length, tail := ListPrefix(m, t)
	if tail != term.Nil {
		if m.IsUnknown(tail) {
			panic(m.InstantiationError())
		}
		panic(m.TypeError("list", t))
	}
	return length
}

// List returns the items of a list, dereferenced.
func List(m *Machine, t Term) []Term { return AppendItems(m, nil, t, ListLength(m, t)) }

func AppendItems(m *Machine, items []Term, list Term, count int) []Term {
	items = slices.Grow(items, count)
	for range count {
		list = m.Deref(list)
		items, list = append(items, m.Deref(m.Head(list))), m.Tail(list)
	}
	return items
}

// CheckPartialList returns the length so far of what is, or may become, a list.
func CheckPartialList(m *Machine, t Term) int {
	length, tail := ListPrefix(m, t)
	if tail != term.Nil && !m.IsUnknown(tail) {
		panic(m.TypeError("list", t))
	}
	return length
}

// IsComplete reports whether t is a list with no part left to compute.
func IsComplete(m *Machine, t Term) bool {
	if _, tail := ListPrefix(m, t); tail != term.Nil {
		return false
	}
	for t = m.Deref(t); t.IsList(); t = m.Deref(m.Tail(t)) {
		if m.IsUnknown(m.Deref(m.Head(t))) {
			return false
		}
	}
	return true
}

// UnifyName unifies t with a constant. A sort without features passes for its name.
func UnifyName(m *Machine, t, constant Term) bool {
	t = m.Deref(t)
	return t.IsOpen() && m.AsAtom(t) == constant || m.Unify(t, constant)
}

// UnifyText unifies t with text. An atom need only be spelled so, as the empty list may be.
func UnifyText(m *Machine, t Term, text string) bool {
	if t = m.Deref(t); t.IsAtom() {
		return m.Name(t) == text
	}
	return UnifyName(m, t, m.Text(text))
}

// UnifyBytes is UnifyText for bytes, which it does not keep.
func UnifyBytes(m *Machine, t Term, text []byte) bool {
	if t = m.Deref(t); t.IsAtom() {
		return m.Name(t) == string(text)
	}
	return UnifyName(m, t, m.TextOf(text))
}

func UnifyList(m *Machine, t Term, items []Term) bool { return m.Unify(t, m.NewList(items, term.Nil)) }
