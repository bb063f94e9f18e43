package builtin

import (
	"github.com/login-lang/loginc/runtime/internal/tabling"
	"github.com/login-lang/loginc/runtime/term"
)

// sequencePredicates give the library counters, and sets of variants, that backtracking does not reset.
func sequencePredicates() []Definition {
	set := func(m *Machine, t Term) int { return int(m.Deref(t).Int()) }
	return []Definition{
		effect("$new_counter", 1, func(_ *System, m *Machine, args []Term) bool {
			return m.Unify(args[0], m.NewCompound(term.Minus, term.Int(0)))
		}),
		effect("$count_up", 2, countUp),
		effect("$new_set", 1, func(_ *System, m *Machine, args []Term) bool {
			return m.Unify(args[0], term.Int(int64(m.Tables().NewSet())))
		}),
		effect("$add_to_set", 2, func(_ *System, m *Machine, args []Term) bool {
			checkTables(m, m.Tables())
			return m.Tables().AddToSet(set(m, args[0]), tabling.Canonical(m.Store(m.NewCompound(term.Minus, args[1]))))
		}),
		effect("$drop_set", 1, func(_ *System, m *Machine, args []Term) bool {
			m.Tables().DropSet(set(m, args[0]))
			return true
		}),
	}
}

func countUp(_ *System, m *Machine, args []Term) bool {
	counter := m.Deref(args[0])
	if !counter.IsStruct() || m.Functor(counter) != term.Functor(term.Minus, 1) || !m.Arg(counter, 1).IsInt() {
		panic(m.TypeError("counter", counter))
	}
	count := &m.Args(counter)[0]
	*count = term.Int(count.Int() + 1)
	return m.Unify(args[1], *count)
}
