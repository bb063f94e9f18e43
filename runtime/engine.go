package runtime

import (
	"context"
	"errors"
	"io"
	"strings"

	"github.com/login-lang/loginc/runtime/image"
	"github.com/login-lang/loginc/runtime/internal/builtin"
	"github.com/login-lang/loginc/runtime/internal/machine"
	"github.com/login-lang/loginc/runtime/term"
	"github.com/login-lang/loginc/runtime/wam"
)

// Options say what a program may use. With the zero value it reads nothing,
// prints nothing, opens no file and cannot halt the process.
type Options struct {
	// Input, Output and Errors are the program's standard streams.
	Input          io.Reader
	Output, Errors io.Writer
	// Args is the value of the argv flag.
	Args []string
	// Files lets the program open files.
	Files bool
	// Halt lets the program call halt/1, which ends its query with a Halt error.
	Halt bool
	// MaxMemory bounds each query, in bytes. Zero means 1 GB.
	MaxMemory int64
}

// Engine is a loaded program with its dynamic facts. It is safe for concurrent use.
type Engine struct {
	engine    *machine.Engine
	system    *builtin.System
	maxMemory int64
}

// NewEngine loads a program. It runs no goal: see Initialize.
func NewEngine(program wam.Program, options Options) (*Engine, error) {
	img := program.Image
	if img == nil {
		var err error
		if img, err = image.Decode(program.Encoded); err != nil {
			return nil, err
		}
	}
	host := builtin.Host{Input: options.Input, Output: options.Output, Errors: options.Errors,
		Args: options.Args, Files: options.Files, Halt: options.Halt}
	if host.Input == nil {
		host.Input = strings.NewReader("")
	}
	for _, w := range []*io.Writer{&host.Output, &host.Errors} {
		if *w == nil {
			*w = io.Discard
		}
	}
	system, err := builtin.NewSystem(img, host)
	if err != nil {
		return nil, err
	}
	code := machine.Code{Routines: program.Routines, Direct: program.Direct}
	engine := machine.NewEngine(img, code, system.Bind)
	engine.Roots = system
	return &Engine{engine, system, options.MaxMemory}, nil
}

// Initialize runs the program's directives, and then its initialization goals.
// It stops at the first that raises an error, or that fails, with a *GoalFailed.
func (e *Engine) Initialize(ctx context.Context) error {
	if err := e.runAll(ctx, e.engine.Image.Directives); err != nil {
		return err
	}
	return e.runAll(ctx, e.engine.Image.Initializations)
}

// ErrNoMain is what Main returns for a program that has nothing to run.
var ErrNoMain = errors.New("the program has no main/0 and no initialization goal")

// Main runs what a program does when it is given no goal: the goals of
// initialization(Goal, main), or else main/0 if there is no initialization goal.
func (e *Engine) Main(ctx context.Context) error {
	img := e.engine.Image
	if len(img.Main)+len(img.Initializations) > 0 {
		return e.runAll(ctx, img.Main)
	}
	main := e.engine.Functor("main", 0)
	if is := e.engine.Properties(main); !is.Defined || is.System {
		return ErrNoMain
	}
	return e.run(ctx, main.Name(), 0)
}

func (e *Engine) runAll(ctx context.Context, goals []image.Goal) error {
	for _, goal := range goals {
		if err := e.run(ctx, e.engine.Image.Predicates[goal.Predicate].Functor.Name(), goal.Site); err != nil {
			return err
		}
	}
	return nil
}

func (e *Engine) run(ctx context.Context, goal term.Term, site int) error {
	m := e.engine.Acquire(ctx, e.maxMemory)
	defer m.Close()
	m.Start(goal, term.Nil)
	m.Site = site
	found, err := m.Next()
	if err == nil && !found {
		err = &GoalFailed{e.position(site)}
	}
	return e.finish(m, err)
}

// finish flushes a query's output, and returns its error in public form.
func (e *Engine) finish(m *machine.Machine, err error) error {
	flushed := e.system.Flush()
	if err == nil {
		return flushed
	}
	return e.explain(m, err)
}

// Output returns the program's standard output. What a host writes there
// stays in order with what the program writes, and is flushed when a query ends.
func (e *Engine) Output() io.Writer { return e.system.Stdout() }
