package bridge

import (
	"context"
	"fmt"
	"reflect"

	"github.com/login-lang/loginc/runtime/internal/machine"
	"github.com/login-lang/loginc/runtime/internal/writer"
	"github.com/login-lang/loginc/runtime/value"
)

// Call is a call of a predicate from generated code, or a batch of facts for one.
// After its first error it does nothing more.
type Call struct {
	bridge    *Bridge
	m         *machine.Machine
	predicate int
	// facts counts the calls of Stage.
	facts                         int
	started, finished, onlyInputs bool
	err                           error
}

// Begin gives a new call an acquired machine. If err is set, the machine may be nil.
func Begin(c *Call, b *Bridge, m *machine.Machine, predicate int, err error) {
	if m != nil {
		m.ClearArguments(predicate)
	}
	c.bridge, c.m, c.predicate, c.err = b, m, predicate, err
}

func place(m *machine.Machine, predicate int) string {
	functor := m.Engine().Image.Predicates[predicate].Functor
	return m.Engine().Indicator(functor).String()
}

// where names an argument for an error.
func (c *Call) where(argument int) func() string {
	m, predicate, facts := c.m, c.predicate, c.facts
	return func() string {
		if facts > 0 {
			return fmt.Sprintf("%s, fact %d, argument %d", place(m, predicate), facts+1, argument+1)
		}
		return fmt.Sprintf("%s, argument %d", place(m, predicate), argument+1)
	}
}

// Put sets an argument, counted from 0.
func Put[T any](c *Call, argument int, v T) {
	c.Give(func(in Input) {
		var t Term
		switch plain := any(&v).(type) {
		case *string:
			t = in.Text(*plain)
		case *int64:
			t = in.Int(*plain)
		}
		if !in.Set(argument, t) {
			in.Reflect(argument, v)
		}
	})
}

// Give sets the arguments.
func (c *Call) Give(put func(Input)) { c.give(put, false) }

func (c *Call) give(put func(Input), loose bool) {
	if c.err != nil {
		return
	}
	if c.err = c.m.Protect(func() { put(Input{m: c.m, loose: loose}) }); c.err == nil {
		return
	}
	if f, is := c.err.(*argumentFault); is {
		c.err = &value.Error{Where: c.where(f.argument)() + f.path, Reason: f.reason}
	}
}

// attempt sets the arguments and runs a search that shows nothing until it has
// ended. It can therefore try without interning their text, and start over if need be.
func (c *Call) attempt(put func(Input), search func()) {
	if c.err != nil {
		return
	}
	c.give(put, c.m.MayLend(c.predicate))
	if search(); c.m.HasLoose() && (c.err != nil || !c.m.LooseStayed()) {
		c.m.StartOver(c.predicate)
		c.started, c.err = false, nil
		c.give(put, false)
		search()
	}
}

// Prove sets all the arguments, and reports whether there is an answer.
func (c *Call) Prove(put func(Input)) (found bool, err error) {
	c.onlyInputs = true
	c.attempt(put, func() { found = c.Next() })
	return found, c.Err()
}

// Only sets the arguments, and returns the one answer that get reads. Another that differs from it is an error.
func Only[T any](c *Call, put func(Input), get func() (T, bool)) (only T, found bool, err error) {
	var none T
	c.attempt(put, func() {
		for only, found = none, false; c.Next(); {
			if answer, ok := get(); ok && !found {
				only, found = answer, true
			} else if ok && !reflect.DeepEqual(answer, only) {
				c.err = fmt.Errorf("%s: %w", place(c.m, c.predicate), value.ErrSeveralAnswers)
			}
		}
	})
	if c.Err() != nil {
		return none, false, c.err
	}
	return only, found, nil
}

// Exactly is Only where having no answer is an error too.
func Exactly[T any](c *Call, put func(Input), get func() (T, bool)) (T, error) {
	only, found, err := Only(c, put, get)
	if err == nil && !found {
		err = fmt.Errorf("%s: %w", place(c.m, c.predicate), value.ErrNoAnswer)
	}
	return only, err
}

// Next finds the next answer.
func (c *Call) Next() (found bool) {
	if c.err == nil && !c.started {
		c.started, c.err = true, c.m.StartAt(c.predicate, c.onlyInputs)
	}
	if c.err == nil {
		if found, c.err = c.m.Next(); found && c.m.HasAttributes {
			return c.isUnconditional()
		}
	}
	return found
}

// isUnconditional makes it an error that goals wait on the arguments of an answer.
func (c *Call) isUnconditional() bool {
	var goals Term
	if _, goals, c.err = c.m.Residue(); goals != 0 {
		c.err = fmt.Errorf("%s: %w", place(c.m, c.predicate), c.bridge.StillWaiting(c.m, goals))
	}
	return c.err == nil
}

// StillWaiting returns the error for a list of goals that wait.
func (b *Bridge) StillWaiting(m *machine.Machine, goals Term) error {
	options, text := b.Writeq(), "too large to show"
	options.Names, options.Numbered, options.MaxDepth = map[Term]string{}, true, 12
	m.Protect(func() { text = writer.Text(m, goals, options) })
	return fmt.Errorf("%w: %s", value.ErrWaiting, text)
}

// Get reads an argument of the answer. It reports false after an error, and if the
// argument is a disjunction that v cannot hold: its alternatives are then the next answers.
func Get[T any](c *Call, argument int, v *T) bool {
	m := c.m
	t := m.Deref(m.Args(m.Kept())[argument])
	if readScalar(m, t, v) {
		return true
	}
	read := new(T) // not v, which would then always be allocated
	c.err = c.bridge.Decode(m, t, reflect.ValueOf(read).Elem(), c.where(argument))
	if _, misfit := c.err.(*value.Error); misfit && isDisjunction(m, t) {
		c.err = m.Protect(func() { m.Split(t) })
		return false
	}
	*v = *read
	return c.err == nil
}

// Stage takes the arguments as one fact, and reports whether to go on.
func (c *Call) Stage() bool {
	if c.err != nil {
		return false
	}
	var kept int
	if kept, c.err = c.m.Stage(c.predicate); kept == 0 && c.err == nil {
		c.err = &value.Error{Where: fmt.Sprintf("%s, fact %d", place(c.m, c.predicate), c.facts+1),
			Reason: "a record fits no alternative of its sort's definition"}
	}
	c.facts++
	return c.err == nil
}

// Commit adds the facts, unless there has been an error.
func (c *Call) Commit() error {
	if m, predicate := c.m, c.predicate; c.err == nil {
		c.err = m.Protect(func() { m.Commit(predicate) })
	}
	return c.Err()
}

// Do runs an action on the call's machine, in place of its predicate.
func Do(c *Call, action func(*machine.Machine)) error {
	c.Give(func(in Input) { action(in.m) })
	return c.Err()
}

// Err ends the answers, and returns the error that ended them, if any.
func (c *Call) Err() error {
	if c.m != nil && !c.finished {
		c.finished, c.err = true, c.bridge.Finish(c.m, c.err)
	}
	return c.err
}

// Close frees the machine.
func (c *Call) Close() {
	if c.m != nil {
		c.Err() // flushes; nobody is left to hear of an error
		c.m.Close()
		c.m = nil
	}
}

func isContext(t reflect.Type) bool { return t == reflect.TypeFor[context.Context]() }
