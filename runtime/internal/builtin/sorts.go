package builtin

import (
	"slices"

	"github.com/login-lang/loginc/frontend/syntax"
	"github.com/login-lang/loginc/runtime/internal/argument"
	"github.com/login-lang/loginc/runtime/term"
)

func sortPredicates() []Definition {
	return []Definition{
		pure("$sort_name", 3, sortName),
		pure("subsort", 2, func(_ *System, m *Machine, args []Term) bool { return isSubsort(m, m.Deref(args[0]), m.Deref(args[1])) }),
		pure(syntax.MatchGoal, 2, func(_ *System, m *Machine, args []Term) bool { return m.Matches(args[0], args[1]) }),
		pure("$complete", 2, func(_ *System, m *Machine, args []Term) bool { return m.Unify(args[1], m.Complete(args[0])) }),
		pure("feature", 3, func(_ *System, m *Machine, args []Term) bool {
			return m.UnifyFeature(args[0], labelArg(m, args[1]), args[2])
		}),
		pure("features", 2, func(_ *System, m *Machine, args []Term) bool {
			return argument.UnifyList(m, args[1], labelsOf(m, m.Deref(args[0])))
		}),
	}
}

// sortName is '$sort_name'(Term, Name, Names). It does all the work of sort_name/2
// and gives [] for Names, or else gives the several names for Prolog to enumerate.
func sortName(_ *System, m *Machine, args []Term) bool {
	t, name := m.Deref(args[0]), m.Deref(args[1])
	if t.IsVar() && !name.IsVar() {
		return m.Unify(t, termNamed(m, name)) && m.Unify(args[2], term.Nil)
	}
	if only := singleSortName(m, t); only != 0 {
		return argument.UnifyName(m, name, only) && m.Unify(args[2], term.Nil)
	}
	names := appendSortNames(nil, m, t)
	if !name.IsVar() {
		given := m.AsAtom(name)
		if slices.ContainsFunc(names, func(n Term) bool { return n == given || m.Same(n, name) }) {
			return m.Unify(args[2], term.Nil)
		}
		if !m.IsUnknown(name) {
			return false
		}
	}
	return argument.UnifyList(m, args[2], names)
}

// termNamed returns a term of the sort that has that name, or else the constant.
func termNamed(m *Machine, name Term) Term {
	if name.IsNumber() {
		return name
	}
	if name.IsOpen() && m.Shape(name) == term.Shape(term.Top, 0) || argument.Name(m, name) == syntax.Top {
		return m.NewVar()
	}
	s := m.Symbols.SortOf(m.AsAtom(name))
	if s.Kind() == term.Declared {
		return m.NewSorted(s)
	}
	if record, found := m.RecordNamed(m.AsAtom(name)); found {
		return m.NewSorted(record)
	}
	if name.IsOpen() {
		return m.NewSorted(s)
	}
	return name
}

// singleSortName returns 0 for a disjunction.
func singleSortName(m *Machine, t Term) Term {
	if t.IsAtom() || t.IsNumber() {
		return t
	}
	s := m.SortOf(t)
	if s == term.Top {
		return m.Atom(syntax.Top)
	}
	return m.Symbols.SortName(s)
}

func appendSortNames(names []Term, m *Machine, t Term) []Term {
	if only := singleSortName(m, t); only != 0 {
		return append(names, only)
	}
	if m.IsFolded(t) {
		return append(names, foldedSortNames(m, t)...)
	}
	for _, name := range m.NamesOfSet(m.SortOf(t)) {
		names = append(names, m.NewConstant(name))
	}
	return names
}

func foldedSortNames(m *Machine, folded Term) (names []Term) {
	for _, alternative := range m.Leaves(folded) {
		names = appendSortNames(names, m, alternative)
		m.Watch(len(names))
	}
	slices.SortFunc(names, m.Compare)
	return slices.CompactFunc(names, m.Same)
}

func isSubsort(m *Machine, below, above Term) bool {
	switch {
	case above.IsAtom() || above.IsNumber():
		return m.Same(below, above)
	case !m.IsFolded(above):
		return m.BelongsTo(below, m.SortOf(above))
	case m.IsFolded(below):
		return !slices.ContainsFunc(m.Leaves(below), func(t Term) bool { m.Poll(); return !isSubsort(m, t, above) })
	}
	return slices.ContainsFunc(m.Leaves(above), func(t Term) bool { return isSubsort(m, below, t) })
}

func labelArg(m *Machine, t Term) Term {
	if t = m.Deref(t); t.IsInt() && t.Int() >= 1 {
		return t
	}
	label := m.AsAtom(t)
	if label == 0 {
		panic(argument.Expected(m, "label", t))
	}
	return label
}

// labelsOf returns the labels of a dereferenced term. Those of a folded
// disjunction are the ones that all its alternatives have.
func labelsOf(m *Machine, t Term) (labels []Term) {
	if m.IsFolded(t) {
		for i, alternative := range m.Leaves(t) {
			m.Poll()
			if own := labelsOf(m, alternative); i == 0 {
				labels = own
			} else {
				labels = slices.DeleteFunc(labels, func(label Term) bool {
					_, found := slices.BinarySearchFunc(own, label, m.Symbols.CompareLabels)
					return !found
				})
			}
		}
		return labels
	}
	for slot := range m.Args(t) {
		labels = append(labels, m.LabelOf(t, slot))
	}
	if t.IsOpen() {
		for _, n := range m.Constraints(m.SortOf(t)) {
			if label := m.Constraint(n).Label; !m.Shape(t).IsComplete() || m.Feature(t, label) != 0 {
				labels = append(labels, label)
			}
		}
	}
	slices.SortFunc(labels, m.Symbols.CompareLabels)
	return slices.Compact(labels)
}
