package bridge

import (
	"cmp"
	"maps"
	"math/big"
	"reflect"
	"slices"

	"github.com/login-lang/loginc/frontend/syntax"
	"github.com/login-lang/loginc/runtime/internal/machine"
	"github.com/login-lang/loginc/runtime/symbol"
	"github.com/login-lang/loginc/runtime/term"
	"github.com/login-lang/loginc/runtime/value"
)

// encoder builds terms from Go values.
type encoder struct {
	*Bridge
	m     *machine.Machine
	depth int
	// pointers has the term of each struct that has been reached through a pointer.
	pointers map[pointer]Term
}

// The fields of a value.Compound, which cost too much to find by name.
const compoundName, compoundArgs = 0, 1

type pointer struct {
	address uintptr
	to      reflect.Type
}

func (e *encoder) encode(v reflect.Value) (Term, *fault) {
	m := e.m
	switch {
	case !v.IsValid():
		return m.NewVar(), nil
	case v.Kind() == reflect.Interface:
		return e.encode(v.Elem())
	case v.CanInt():
		return m.NewInt(v.Int()), nil
	case v.CanUint():
		return m.NewBig(new(big.Int).SetUint64(v.Uint())), nil
	case v.CanFloat():
		if f := v.Float(); f-f != 0 {
			return 0, faultf("%v is not a finite number", f)
		}
		return m.NewFloat(v.Float()), nil
	case isSortType(v.Type()):
		s, f := e.declared(v.String())
		if f != nil {
			return 0, f
		}
		return m.NewSorted(s), nil
	case v.Kind() == reflect.String:
		return m.Atom(v.String()), nil
	case v.Kind() == reflect.Bool && v.Bool():
		return term.True, nil
	case v.Kind() == reflect.Bool:
		return term.False, nil
	case isBig(v.Type()) && !v.IsNil():
		return m.NewBig(v.Interface().(*big.Int)), nil
	}
	if e.depth++; e.depth > maxDepth {
		return 0, faultf("the value is cyclic, or nested more than %d deep", maxDepth)
	}
	defer func() { e.depth-- }()
	m.Poll()
	return e.composite(v)
}

func (e *encoder) composite(v reflect.Value) (Term, *fault) {
	m := e.m
	switch kind := v.Kind(); {
	case v.Type() == reflect.TypeFor[value.OneOf]():
		return e.disjunction(v)
	case v.Type() == reflect.TypeFor[value.Compound]():
		args, f := e.items(v.Field(compoundArgs))
		if f != nil {
			return 0, f
		}
		return m.New(v.Field(compoundName).String(), args...), nil
	case v.Type() == reflect.TypeFor[value.Record]():
		r := v.Interface().(value.Record)
		s, undeclared := e.declared(cmp.Or(r.Sort, syntax.Top))
		if undeclared != nil {
			s = m.Symbols.SortOf(m.Atom(r.Sort))
		}
		return e.record(s, nil, reflect.ValueOf(r.Features))
	case kind == reflect.Slice || kind == reflect.Array:
		items, f := e.items(v)
		return m.NewList(items, term.Nil), f
	case kind == reflect.Map && v.Type().Key().Kind() == reflect.String:
		return e.record(term.Top, nil, v)
	case kind == reflect.Struct:
		return e.structure(v)
	case kind == reflect.Pointer && v.Elem().Kind() == reflect.Struct:
		return e.shared(v)
	case kind == reflect.Pointer:
		return e.encode(v.Elem())
	}
	return 0, faultf("the Go type %s has no term", v.Type())
}

func (e *encoder) declared(name string) (term.Sort, *fault) {
	if s, declared := sortNamed(e.m.Symbols, name); declared {
		return s, nil
	}
	if s, added := e.m.RecordNamed(e.m.Atom(name)); added {
		return s, nil
	}
	return 0, faultf("there is no sort %.100q", name)
}

func (e *encoder) items(v reflect.Value) ([]Term, *fault) {
	e.m.CheckMemory(int64(v.Len()) * term.CellSize)
	items := make([]Term, v.Len())
	for i := range items {
		var f *fault
		if items[i], f = e.encode(v.Index(i)); f != nil {
			return nil, f.under("[%d]", i)
		}
	}
	return items, nil
}

// shared gives one term for one pointer, which is how a cycle ends.
func (e *encoder) shared(v reflect.Value) (Term, *fault) {
	key := pointer{v.Pointer(), v.Type()}
	if tag := e.pointers[key]; tag != 0 {
		return tag, nil
	}
	if e.pointers == nil {
		e.pointers = map[pointer]Term{}
	}
	tag := e.m.NewVar()
	e.pointers[key] = tag
	t, f := e.encode(v.Elem())
	if f == nil && !e.m.Unify(tag, t) {
		f = faultf("the record does not fit the features that refer to it")
	}
	return tag, f
}

type feature struct{ label, value Term }

// structure leaves out the fields that are zero.
func (e *encoder) structure(v reflect.Value) (Term, *fault) {
	layout, s := e.structureOf(v.Type()), term.Top
	if layout.fault != "" {
		return 0, faultf("%s", layout.fault)
	}
	if layout.sortField >= 0 {
		for _, name := range [...]string{layout.sort, v.Field(layout.sortField).String()} {
			if name == "" {
				continue
			}
			named, f := e.declared(name)
			if f != nil {
				return 0, f
			}
			var meets bool
			if s, meets = e.m.Symbols.Meet(s, named); !meets {
				return 0, faultf("the sort %s has nothing in common with %s", name, layout.sort)
			}
		}
	}
	var features []feature
	var other reflect.Value
	if layout.otherField >= 0 {
		other = v.Field(layout.otherField)
	}
	for _, field := range layout.fields {
		if part := v.Field(field.index); !part.IsZero() {
			t, f := e.encode(part)
			if f != nil {
				return 0, f.under(".%s", field.label)
			}
			features = append(features, feature{labelOf(e.m, field.label), t})
		}
	}
	return e.record(s, features, other)
}

// record builds an open term from some features, and those in a map that are not among them.
func (e *encoder) record(s term.Sort, features []feature, others reflect.Value) (Term, *fault) {
	m := e.m
	if others.IsValid() && others.Len() > 0 {
		if others.Len()+len(features) > term.MaxFeatures {
			return 0, faultf("a record may have at most %d features", term.MaxFeatures)
		}
		byText := map[string]reflect.Value{}
		for key, part := range others.Seq2() {
			byText[key.String()] = part
		}
		for _, text := range slices.Sorted(maps.Keys(byText)) {
			label := labelOf(m, text)
			if slices.ContainsFunc(features, func(f feature) bool { return f.label == label }) || e.restates(s, label, byText[text]) {
				continue
			}
			t, f := e.encode(byText[text])
			if f != nil {
				return 0, f.under(".%s", text)
			}
			features = append(features, feature{label, t})
		}
	}
	if len(features) == 0 {
		return m.NewSorted(s), nil
	}
	t := newRecord(m, s, features)
	if !m.Constrain(t) {
		name, _ := sortText(m.Symbols, s)
		return 0, faultf("the features clash with the definition of %s", name)
	}
	return t, nil
}

// newRecord returns an open term, not yet constrained. A feature with no value gets a fresh one.
func newRecord(m *machine.Machine, s term.Sort, features []feature) Term {
	slices.SortFunc(features, func(a, b feature) int { return m.Symbols.CompareLabels(a.label, b.label) })
	features = slices.CompactFunc(features, func(a, b feature) bool { return a.label == b.label })
	layout := make(symbol.Layout, len(features))
	for i, f := range features {
		layout[i].Label = f.label
	}
	t := m.NewOpen(s, m.Symbols.Layout(layout))
	for i, f := range features {
		if f.value != 0 {
			m.Args(t)[i] = f.value
		}
	}
	return t
}

// restates reports whether v is the very disjunction that a sort's definition gives a feature.
// Stating it again would unfold it, and a record would not come back as it went out.
func (e *encoder) restates(s term.Sort, label Term, v reflect.Value) (same bool) {
	m := e.m
	if given, isOneOf := v.Interface().(value.OneOf); isOneOf {
		m.Tentatively(func() {
			if t := newRecord(m, s, []feature{{label: label}}); m.Constrain(t) {
				defined, f := (&decoder{Bridge: e.Bridge, m: m}).dynamic(m.Args(t)[0])
				same = f == nil && reflect.DeepEqual(defined, given)
			}
		})
	}
	return same
}

func (e *encoder) disjunction(v reflect.Value) (Term, *fault) {
	alternatives, f := e.items(v)
	switch {
	case f != nil:
		return 0, f
	case len(alternatives) == 0:
		return 0, faultf("a disjunction needs an alternative")
	}
	return e.m.NewDisjunction(alternatives), nil
}
