package bridge

import (
	"fmt"
	"iter"
	"reflect"
	"runtime/debug"
	"strings"

	"github.com/login-lang/loginc/runtime/image"
	"github.com/login-lang/loginc/runtime/internal/machine"
	"github.com/login-lang/loginc/runtime/term"
)

// Panic is a panic in a Go function that a program called.
type Panic struct {
	Value any
	// Stack is the trace of the goroutine.
	Stack []byte
}

func (p *Panic) Error() string { return fmt.Sprint("panic: ", p.Value) }

// Unwrap returns the value, if it is an error.
func (p *Panic) Unwrap() error {
	err, _ := p.Value.(error)
	return err
}

// GoError is the name of the error term that stands for a Go function's error: go_error(Function, Message).
const GoError = "go_error"

// function is a Go function that defines a predicate.
type function struct {
	*Bridge
	image.GoFunc
	value   reflect.Value
	outputs int
	// The function may take a context first. Its results may end with a bool,
	// an error or both, and may have a sequence in place of the outputs.
	takesContext, givesBool, givesError, givesSequence bool
}

// Function returns the predicate for a Go function. If that is nil, calling the predicate raises an error.
func (b *Bridge) Function(declared image.GoFunc, goFunction any) (machine.Builtin, error) {
	f := &function{Bridge: b, GoFunc: declared, value: reflect.ValueOf(goFunction), outputs: strings.Count(declared.Modes, "-")}
	if goFunction == nil {
		return machine.Builtin{Nondet: func(m *machine.Machine, _ []Term) machine.Answers {
			panic(m.Error(GoError, m.Atom(f.Name), m.Atom(place(m, f.Predicate)+
				" is a go_func, which the interpreter cannot call; compile the program with loginc gen or loginc build")))
		}}, nil
	}
	if !f.fits() {
		return machine.Builtin{}, fmt.Errorf("%s no longer fits its go_func directive: generate the package again", f.Name)
	}
	return machine.Builtin{Nondet: f.call}, nil
}

// fits reads the function's form. Its types were checked when the code was generated.
func (f *function) fits() bool {
	t := f.value.Type()
	if t.Kind() != reflect.Func {
		return false
	}
	inputs, results := len(f.Modes)-f.outputs, t.NumOut()
	if f.takesContext = t.NumIn() > 0 && isContext(t.In(0)); f.takesContext {
		inputs++
	}
	if f.givesError = results > 0 && t.Out(results-1) == reflect.TypeFor[error](); f.givesError {
		results--
	}
	if f.givesBool = results > 0 && t.Out(results-1).Kind() == reflect.Bool; f.givesBool {
		results--
	}
	if f.givesSequence = results == 1 && t.Out(0).Kind() == reflect.Func; f.givesSequence {
		sequence := t.Out(0)
		if sequence.CanSeq2() && sequence.In(0).In(1) != reflect.TypeFor[error]() {
			results = 2
		} else if !sequence.CanSeq() && !sequence.CanSeq2() {
			return false
		}
	}
	return t.NumIn() == inputs && results == f.outputs
}

// guarded turns a panic in the user's code into an error.
func guarded(action func()) (err error) {
	defer func() {
		if raised := recover(); raised != nil {
			err = &Panic{raised, debug.Stack()}
		}
	}()
	action()
	return nil
}

// check raises a function's error, as one that catch/3 can take.
func (f *function) check(m *machine.Machine, err error) {
	if err == nil {
		return
	}
	m.PollContext()
	var message string
	if broken := guarded(func() { message = err.Error() }); broken != nil {
		err, message = broken, broken.Error()
	}
	m.Fault = err
	panic(m.Error(GoError, m.Atom(f.Name), m.Atom(message)))
}

func (f *function) call(m *machine.Machine, args []Term) machine.Answers {
	inputs, call := f.inputs(m, args), f.value.Call
	if f.value.Type().IsVariadic() {
		call = f.value.CallSlice
	}
	var results []reflect.Value
	f.check(m, guarded(func() { results = call(inputs) }))
	if last := len(results) - 1; f.givesError {
		f.check(m, errorOf(results[last]))
		results = results[:last]
	}
	switch {
	case f.givesBool && !results[len(results)-1].Bool(), f.givesSequence && results[0].IsNil():
		return nil
	case f.givesSequence:
		return f.answers(results[0])
	}
	return func(m *machine.Machine, args []Term) (ok, more bool) { return f.unify(m, args, results), false }
}

func errorOf(v reflect.Value) error {
	err, _ := v.Interface().(error)
	return err
}

func (f *function) inputs(m *machine.Machine, args []Term) []reflect.Value {
	t := f.value.Type()
	inputs := make([]reflect.Value, 0, t.NumIn())
	if f.takesContext {
		ctx := m.Context()
		inputs = append(inputs, reflect.ValueOf(&ctx).Elem())
	}
	for i, arg := range args {
		if f.Modes[i] == '-' {
			continue
		}
		input := reflect.New(t.In(len(inputs))).Elem()
		var raise *machine.Exception
		m.Tentatively(func() {
			if misfit := (&decoder{Bridge: f.Bridge, m: m}).decode(arg, input); misfit != nil {
				raise = argumentError(m, misfit)
			}
		})
		if raise != nil {
			panic(raise)
		}
		inputs = append(inputs, input)
	}
	return inputs
}

// argumentError returns the ISO error for an input that does not fit.
func argumentError(m *machine.Machine, f *fault) *machine.Exception {
	if f.reason != "" {
		return m.RepresentationError(f.reason)
	}
	kind, zero := f.wanted.String(), reflect.Zero(f.wanted)
	switch t := m.Deref(f.found); {
	case m.IsUnknown(t):
		return m.InstantiationError()
	case (zero.CanInt() || zero.CanUint()) && m.IsInteger(t):
		return m.RepresentationError(kind)
	case zero.CanInt() || zero.CanUint():
		kind = "integer"
	case zero.CanFloat():
		kind = "float"
	case zero.Kind() == reflect.Slice:
		kind = "list"
	}
	return m.TypeError(kind, f.found)
}

func (f *function) unify(m *machine.Machine, args []Term, results []reflect.Value) bool {
	for i, arg := range args {
		if f.Modes[i] != '-' {
			continue
		}
		t, misfit := (&encoder{Bridge: f.Bridge, m: m}).encode(results[0])
		if misfit != nil {
			f.check(m, fmt.Errorf("argument %d%s: %s", i+1, misfit.path, misfit.reason))
		}
		if results = results[1:]; !m.Unify(arg, t) {
			return false
		}
	}
	return true
}

// answers takes one item of a sequence for each answer, and none ahead.
func (f *function) answers(sequence reflect.Value) machine.Answers {
	pairs := sequence.Type().CanSeq2()
	var next func() (reflect.Value, reflect.Value, bool)
	return func(m *machine.Machine, args []Term) (ok, more bool) {
		if next == nil {
			var stop func()
			next, stop = iter.Pull2(asPairs(sequence))
			m.OnAbandon(func() error {
				if err := guarded(stop); err != nil {
					return fmt.Errorf("%s: %w", f.Name, err)
				}
				return nil
			})
		}
		var item [2]reflect.Value
		if f.check(m, guarded(func() { item[0], item[1], more = next() })); !more {
			m.PollContext() // a sequence may end early because the context has
			return false, false
		}
		if pairs && f.outputs == 1 {
			f.check(m, errorOf(item[1]))
		}
		return f.unify(m, args, item[:]), true
	}
}

func asPairs(sequence reflect.Value) iter.Seq2[reflect.Value, reflect.Value] {
	if sequence.Type().CanSeq2() {
		return sequence.Seq2()
	}
	return func(yield func(reflect.Value, reflect.Value) bool) {
		sequence.Seq()(func(item reflect.Value) bool { return yield(item, reflect.Value{}) })
	}
}

// IsGoError reports whether an error's formal term stands for err.
func IsGoError(m *machine.Machine, formal Term, err error) bool {
	return err != nil && m.AsFunctor(formal) == term.Functor(m.Atom(GoError), 2) && m.Deref(m.Args(formal)[1]) == m.Atom(err.Error())
}
