package bridge

import (
	"reflect"
	"time"

	"github.com/login-lang/loginc/runtime/internal/machine"
	"github.com/login-lang/loginc/runtime/internal/unify"
	"github.com/login-lang/loginc/runtime/term"
)

// Input makes the terms for a call's arguments. Its methods return 0 for a
// value that they leave to reflection, and so does one that is given a 0.
type Input struct {
	m *machine.Machine
	// loose lets text go without being interned. complete is the mode ++.
	loose, complete bool
	depth           int32
}

// Complete returns an input for the mode ++.
func (in Input) Complete() Input {
	in.complete = true
	return in
}

// argumentFault ends the putting of arguments.
type argumentFault struct {
	*fault
	argument int
}

func (f *argumentFault) Error() string { return f.reason }

// Set sets an argument, counted from 0, and reports whether there is a term for it.
func (in Input) Set(argument int, t Term) bool {
	in.m.A[argument] = t
	return t != 0
}

// Reflect sets an argument to any value, or ends the call with the reason why it cannot.
func (in Input) Reflect(argument int, v any) {
	t, f := (&encoder{Input: in}).encode(reflect.ValueOf(v), nil)
	if f != nil {
		in.m.Stop(&argumentFault{f, argument})
	}
	in.m.A[argument] = t
}

// Text returns an atom.
func (in Input) Text(text string) Term { return in.m.GivenText(text, in.loose) }

// Int returns an integer.
func (in Input) Int(n int64) Term {
	if n<<3>>3 == n {
		return Term(n)<<3 | term.TagInt
	}
	return in.large(n)
}

//go:noinline
func (in Input) large(n int64) Term { return in.m.NewInt(n) }

// Float returns a float.
func (in Input) Float(f float64) Term {
	if f-f != 0 {
		return 0
	}
	return in.m.NewFloat(f)
}

// Bool returns true or false.
func (Input) Bool(b bool) Term {
	if b {
		return term.True
	}
	return term.False
}

// Time returns a timestamp.
func (in Input) Time(t time.Time) Term { return newTimestamp(in.m, t) }

// Sort returns a term of a declared sort.
func (in Input) Sort(name string) Term {
	s, declared := in.m.Symbols.Declared(name)
	if !declared {
		return 0
	}
	return in.sealed(in.m.NewSorted(s))
}

func (in Input) sealed(t Term) Term {
	if in.complete && t.IsOpen() {
		return in.m.Seal(t)
	}
	return t
}

// Any returns the constant in an interface.
func (in Input) Any(v any) Term {
	switch v := v.(type) {
	case string:
		if in.complete && looksBoolean(v) {
			return 0
		}
		return in.Text(v)
	case int64:
		return in.Int(v)
	case int:
		return in.Int(int64(v))
	case bool:
		return in.Bool(v)
	}
	return 0
}

// Anys is List for constants in interfaces.
func (in Input) Anys(items []any) Term {
	m, list := in.m, term.Nil
	for i := len(items) - 1; i >= 0; i-- {
		var t Term
		if text, is := items[i].(string); is && !(in.complete && looksBoolean(text)) {
			t = m.GivenText(text, in.loose)
		} else if t = in.Any(items[i]); t == 0 {
			return 0
		}
		m.Room()
		list = m.Put2(t, list) | term.TagList
	}
	return list
}

// List returns the list of a slice's items.
func List[T any](in Input, items []T, put func(Input, *T) Term) Term {
	const deepest = 32 // slices can be cyclic too
	if in.depth++; in.depth > deepest {
		return 0
	}
	list := term.Nil
	for i := len(items) - 1; i >= 0; i-- {
		item := put(in, &items[i])
		if item == 0 {
			return 0
		}
		list = in.m.Cons(item, list)
	}
	return list
}

// Unless returns the value of a feature, which is left out if absent is set.
func (Input) Unless(absent bool, value Term) Term {
	if absent {
		return unify.Absent
	}
	return value
}

// Record returns a record with the layout of a shape. Its sort is the one named,
// which must be within the shape's, or else the shape's own. If plain is set,
// the values are known to meet the definitions of all those sorts.
func (in Input) Record(shape Term, sort string, plain bool, values ...Term) Term {
	m := in.m
	if sort != "" {
		s, found := m.SubsortNamed(sort, shape.Sort())
		if !found {
			return 0
		}
		shape = term.Shape(s, shape.Layout())
	}
	t := m.NewFilled(shape, values)
	if t == 0 || plain {
		return in.sealed(t)
	}
	return in.constrained(t)
}

// constrained applies a new record's definition, and returns 0 if they clash.
func (in Input) constrained(t Term) Term {
	switch {
	case !in.m.Constrain(t):
		return 0
	case in.complete && in.m.Deref(t) != t: // the definition has added to it
		return in.m.Complete(t)
	}
	return in.sealed(t)
}
