package runtime

import (
	"context"
	"iter"
	"strings"

	"github.com/login-lang/loginc/frontend/syntax"
	"github.com/login-lang/loginc/runtime/internal/machine"
	"github.com/login-lang/loginc/runtime/internal/writer"
	"github.com/login-lang/loginc/runtime/pattern"
	"github.com/login-lang/loginc/runtime/term"
)

// Answer is one solution of a query. It is valid until the loop over the answers goes on.
type Answer struct {
	engine *Engine
	m      *machine.Machine
	// names are the query's variables that do not start with an underscore, in order of appearance.
	names []string
}

// Query runs a goal given as text, and yields each answer. An error ends the
// answers: a *syntax.Diagnostic, an *Exception, a Halt, or the cause of ctx's end.
func (e *Engine) Query(ctx context.Context, goal string) iter.Seq2[*Answer, error] {
	return func(yield func(*Answer, error) bool) {
		parsed, err := syntax.ParseTerm(&syntax.File{Name: "query", Text: goal}, e.system.Dialect())
		if err != nil {
			yield(nil, err)
			return
		}
		m := e.engine.Acquire(ctx, e.maxMemory)
		defer m.Close()
		answer := &Answer{engine: e, m: m}
		err = m.Protect(func() { answer.start(parsed) })
		for found := err == nil; found; {
			if found, err = m.Next(); found && !yield(answer, nil) {
				e.system.Flush() // nobody is left to hear of an error
				return
			}
		}
		if err = e.finish(m, err); err != nil {
			yield(nil, err)
		}
	}
}

func (a *Answer) start(goal *syntax.Term) {
	if goal.Is("?-", 1) {
		goal = goal.Args[0]
	}
	var shown []*syntax.Term
	seen := map[string]bool{}
	goal.Walk(func(t *syntax.Term) bool {
		if t.Kind == syntax.Var && t.Name[0] != '_' && !seen[t.Name] {
			seen[t.Name], shown, a.names = true, append(shown, t), append(a.names, t.Name)
		}
		return true
	})
	compiler := pattern.NewCompiler(a.m.Symbols)
	compiler.Goal(goal.Derive(",", goal, goal.Derive("values", shown...)))
	stored, _ := compiler.Finish()
	both := a.m.Args(a.m.Load(stored))
	a.m.Start(both[0], both[1])
}

// render writes each variable's value, with variables numbered across the whole answer.
func (a *Answer) render(write func(name string, value term.Term, variables map[term.Term]string) string) (parts []string, err error) {
	variables := map[term.Term]string{}
	err = a.m.Protect(func() {
		for i, value := range a.m.Args(a.m.Kept()) {
			parts = append(parts, write(a.names[i], value, variables))
		}
	})
	if _, exhausted := err.(*machine.Exception); exhausted {
		err = &Exception{Message: "resource error: the answer is too large to write"}
	}
	return parts, err
}

// MarshalText returns the answer as X = a, Y = 'B c', or as true if it has no variable to show.
func (a *Answer) MarshalText() ([]byte, error) {
	if len(a.names) == 0 {
		return []byte("true"), nil
	}
	parts, err := a.render(func(name string, value term.Term, variables map[term.Term]string) string {
		options := a.engine.system.Writeq()
		options.Names, options.Numbered = variables, true
		return name + " = " + writer.Text(a.m, value, options)
	})
	return []byte(strings.Join(parts, ", ")), err
}

// MarshalJSON returns the answer as an object with a member for each variable.
func (a *Answer) MarshalJSON() ([]byte, error) {
	parts, err := a.render(func(name string, value term.Term, variables map[term.Term]string) string {
		return writer.JSONString(name) + ":" + writer.JSON(a.m, value, variables)
	})
	return []byte("{" + strings.Join(parts, ",") + "}"), err
}
