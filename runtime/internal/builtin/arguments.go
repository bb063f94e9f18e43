package builtin

import (
	"math"
	"slices"

	"github.com/login-lang/loginc/frontend/syntax"
	"github.com/login-lang/loginc/runtime/internal/machine"
	"github.com/login-lang/loginc/runtime/term"
)

// The functions in this file take terms that need not be dereferenced, and raise ISO's errors.

// unknown reports whether an argument is one to compute.
func unknown(m *Machine, t Term) bool { return m.IsUnknown(m.Deref(t)) }

// isInput reports whether a two-way predicate should read t. A sort such as
// string is read as its name only if the other way is not possible.
func isInput(m *Machine, t Term, otherWayPossible bool) bool {
	t = m.Deref(t)
	return !m.IsUnknown(t) || !otherWayPossible && m.AsAtom(t) != 0
}

// expected is the error for an argument that is not of a type, or not yet.
func expected(m *Machine, kind string, t Term) *machine.Exception {
	if unknown(m, t) {
		return m.InstantiationError()
	}
	return m.TypeError(kind, t)
}

func atomArg(m *Machine, t Term) Term {
	atom := m.AsAtom(m.Deref(t))
	if atom == 0 {
		panic(expected(m, "atom", t))
	}
	return atom
}

func nameArg(m *Machine, t Term) string { return m.Name(atomArg(m, t)) }

// nameOf returns the text of an atom, and nothing for any other term.
func nameOf(m *Machine, t Term) string {
	if atom := m.AsAtom(m.Deref(t)); atom != 0 {
		return m.Name(atom)
	}
	return ""
}

// indicatorOf returns a callable term's name and arity with its arguments, and zero values for any other term.
func indicatorOf(m *Machine, t Term) (syntax.Indicator, []Term) {
	t = m.Deref(t)
	functor := m.AsFunctor(t)
	if functor == 0 {
		return syntax.Indicator{}, nil
	}
	return m.Engine().Indicator(functor), m.Args(t)
}

// intArg returns an integer. A huge one becomes a value that is still beyond every limit.
func intArg(m *Machine, t Term) int {
	switch t = m.Deref(t); {
	case t.IsInt():
		return int(max(math.MinInt/4, min(t.Int(), math.MaxInt/4)))
	case m.IsInteger(t):
		return m.Big(t).Sign() * (math.MaxInt / 4)
	}
	panic(expected(m, "integer", t))
}

func countArg(m *Machine, t Term) int {
	n := intArg(m, t)
	if n < 0 {
		panic(m.DomainError("not_less_than_zero", t))
	}
	return n
}

// optionalCount is countArg, or -1 for an argument to compute.
func optionalCount(m *Machine, t Term) int {
	if unknown(m, t) {
		return -1
	}
	return countArg(m, t)
}

func integer(n int) Term { return term.Int(int64(n)) }

func boolean(b bool) Term {
	if b {
		return term.True
	}
	return term.False
}

// listPrefix counts the list cells that t starts with, and returns what follows
// them, dereferenced. That is a list cell only if the list is cyclic.
func listPrefix(m *Machine, t Term) (length int, tail Term) {
	for tail = m.Deref(t); tail.IsList() && length <= m.Top().Index(); length++ {
		tail = m.Deref(m.Tail(tail))
	}
	return length, tail
}

// fewItems is how long a list can be for its items to be gathered on Go's stack.
const fewItems = 32

// listLength returns the length of a list.
func listLength(m *Machine, t Term) int {
	length, tail := listPrefix(m, t)
	if tail != term.Nil {
		if m.IsUnknown(tail) {
			panic(m.InstantiationError())
		}
		panic(m.TypeError("list", t))
	}
	return length
}

// listArg returns the items of a list, dereferenced.
func listArg(m *Machine, t Term) []Term { return appendItems(m, nil, t, listLength(m, t)) }

// partialList returns the items that a list has so far, dereferenced.
func partialList(m *Machine, t Term) []Term { return appendItems(m, nil, t, checkPartialList(m, t)) }

func appendItems(m *Machine, items []Term, list Term, count int) []Term {
	items = slices.Grow(items, count)
	for range count {
		list = m.Deref(list)
		items, list = append(items, m.Deref(m.Head(list))), m.Tail(list)
	}
	return items
}

// checkPartialList returns the length so far of what is, or may become, a list.
func checkPartialList(m *Machine, t Term) int {
	length, tail := listPrefix(m, t)
	if tail != term.Nil && !m.IsUnknown(tail) {
		panic(m.TypeError("list", t))
	}
	return length
}

// isComplete reports whether t is a list with no part left to compute.
func isComplete(m *Machine, t Term) bool {
	if _, tail := listPrefix(m, t); tail != term.Nil {
		return false
	}
	for t = m.Deref(t); t.IsList(); t = m.Deref(m.Tail(t)) {
		if unknown(m, m.Head(t)) {
			return false
		}
	}
	return true
}

// unifyName unifies t with a constant. A sort without features passes for its name.
func unifyName(m *Machine, t, constant Term) bool {
	t = m.Deref(t)
	return t.IsOpen() && m.AsAtom(t) == constant || m.Unify(t, constant)
}

func unifyText(m *Machine, t Term, text string) bool { return unifyName(m, t, m.Atom(text)) }

func unifyList(m *Machine, t Term, items []Term) bool { return m.Unify(t, m.NewList(items, term.Nil)) }

// answersFor tries each of the items as an answer. They must not be heap terms.
func answersFor[T any](items []T, try func(m *Machine, args []Term, item T) bool) machine.Answers {
	if len(items) == 0 {
		return nil
	}
	return func(m *Machine, args []Term) (ok, more bool) {
		item := items[0]
		items = items[1:]
		return try(m, args, item), len(items) > 0
	}
}
