package builtin

import (
	"slices"

	"github.com/login-lang/loginc/runtime/internal/argument"
	"github.com/login-lang/loginc/runtime/internal/heap"
	"github.com/login-lang/loginc/runtime/term"
)

func orderPredicates() []Definition {
	return []Definition{
		pure("compare", 3, compare),
		pure("@<", 2, func(_ *System, m *Machine, args []Term) bool { return m.Compare(args[0], args[1]) < 0 }),
		pure("@>", 2, func(_ *System, m *Machine, args []Term) bool { return m.Compare(args[0], args[1]) > 0 }),
		pure("@=<", 2, func(_ *System, m *Machine, args []Term) bool { return m.Compare(args[0], args[1]) <= 0 }),
		pure("@>=", 2, func(_ *System, m *Machine, args []Term) bool { return m.Compare(args[0], args[1]) >= 0 }),
		pure("msort", 2, func(_ *System, m *Machine, args []Term) bool { return ordering{}.sort(m, args[0], args[1]) }),
		pure("sort", 2, func(_ *System, m *Machine, args []Term) bool { return ordering{unique: true}.sort(m, args[0], args[1]) }),
		pure("sort", 4, sortOn),
		pure("keysort", 2, keysort),
	}
}

func compare(_ *System, m *Machine, args []Term) bool {
	orders := [...]Term{term.Less, term.Unify, term.Greater}
	if !argument.IsUnknown(m, args[0]) && !slices.Contains(orders[:], argument.Atom(m, args[0])) {
		panic(m.DomainError("order", args[0]))
	}
	return m.Unify(args[0], orders[m.Compare(args[1], args[2])+1])
}

// ordering is a way to sort a list. Equal items keep their order.
type ordering struct {
	// key returns the part of a dereferenced item to sort on; nil means all of it.
	key                func(item Term) Term
	descending, unique bool
}

func (o ordering) sort(m *Machine, list, sorted Term) bool {
	items := argument.AppendItems(m, make([]Term, 0, argument.FewItems), list, argument.ListLength(m, list))
	argument.CheckPartialList(m, sorted)
	room := len(items) + len(items)/2
	entries := slices.Grow(make([]sortEntry, 0, argument.FewItems), room)[:room]
	for i, item := range items {
		if entries[i] = (sortEntry{item, item}); o.key != nil {
			entries[i].key = m.Deref(o.key(item))
		}
	}
	entries, spare := entries[:len(items)], entries[len(items):]
	stateKeys(m, entries)
	rankAtoms(m, entries)
	if o.descending { // reversing before and after keeps equal items in order
		slices.Reverse(entries)
	}
	if mergeSort(m, entries, spare); o.descending {
		slices.Reverse(entries)
	}
	items = items[:0]
	for i, e := range entries {
		if !o.unique || i == 0 || !m.Same(e.key, entries[i-1].key) {
			items = append(items, e.item)
		}
	}
	return argument.UnifyList(m, sorted, items)
}

type sortEntry struct{ key, item Term }

// stateKeys puts the keys in stated form once, which each comparison would otherwise do again.
func stateKeys(m *Machine, entries []sortEntry) {
	for i := 0; i < len(entries) && m.Engine().Image.Login; i++ {
		if key := entries[i].key; !key.IsImmediate() {
			m.Poll()
			entries[i].key = m.Deref(m.Stated(key, false))
		}
	}
}

// mergeSort is stable. It compares small integers in line, which a library's sort cannot.
func mergeSort(m *Machine, entries, spare []sortEntry) {
	if len(entries) < 2 {
		return
	} else if len(entries) > heap.Stride {
		m.Poll()
	}
	half := len(entries) / 2
	mergeSort(m, entries[:half], spare)
	mergeSort(m, entries[half:], spare)
	left := spare[:copy(spare, entries[:half])]
	for i, j := 0, half; i < len(left); {
		if j == len(entries) {
			copy(entries[i+j-half:], left[i:])
			return
		}
		next, other := left[i], entries[j]
		a, b := int64(next.key), int64(other.key)
		if !next.key.IsInt() || !other.key.IsInt() {
			m.Poll()
			a, b = int64(m.Compare(next.key, other.key)), 0
		}
		taken := 0
		if a > b { // written so that Go picks without a branch, which would be unpredictable
			taken = 1
		}
		mask := Term(-taken)
		entries[i+j-half] = sortEntry{next.key&^mask | other.key&mask, next.item&^mask | other.item&mask}
		i, j = i+1-taken, j+taken
	}
}

// sortOn is sort/4. The key is 0 for the whole item, a position, or a feature's label.
func sortOn(_ *System, m *Machine, args []Term) bool {
	var o ordering
	label := m.AsAtom(m.Deref(args[0]))
	if label == 0 {
		label = integer(argument.Count(m, args[0]))
	}
	switch argument.Name(m, args[1]) {
	case "@<", "<":
		o.unique = true
	case "@=<", "=<":
	case "@>", ">":
		o.unique, o.descending = true, true
	case "@>=", ">=":
		o.descending = true
	default:
		panic(m.DomainError("order", args[1]))
	}
	if label != term.Int(0) {
		o.key = func(item Term) Term {
			if value := m.Feature(item, label); value != 0 {
				return value
			} else if !m.Test(term.Compound, item) && (label.IsInt() || !item.IsOpen() || argument.IsUnknown(m, item)) {
				panic(argument.Expected(m, "compound", item))
			}
			panic(m.Error("existence_error", m.Atom("argument"), label, item))
		}
	}
	return o.sort(m, args[2], args[3])
}

func keysort(_ *System, m *Machine, args []Term) bool {
	key := func(item Term) Term {
		if m.AsFunctor(item) != term.Functor(term.Minus, 2) {
			panic(m.Expected("pair", item))
		}
		return m.Args(item)[0]
	}
	for _, item := range argument.AppendItems(m, make([]Term, 0, argument.FewItems), args[1], argument.CheckPartialList(m, args[1])) {
		if !item.IsBindable() {
			key(item)
		}
	}
	return ordering{key: key}.sort(m, args[0], args[1])
}
