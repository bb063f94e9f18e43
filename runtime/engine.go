package runtime

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/login-lang/loginc/runtime/image"
	"github.com/login-lang/loginc/runtime/internal/bridge"
	"github.com/login-lang/loginc/runtime/internal/builtin"
	"github.com/login-lang/loginc/runtime/internal/dynamic"
	"github.com/login-lang/loginc/runtime/internal/machine"
	"github.com/login-lang/loginc/runtime/store"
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
	// DataFolder, if set, is the one place where the files of external directives are looked for. They are read even without Files.
	DataFolder string
	// Halt lets the program call halt/1, which ends its query with a Halt error.
	Halt bool
	// MaxMemory bounds each query, in bytes, and apart from that what queries store for later ones. Zero means 1 GB.
	MaxMemory int64
	// Database keeps what the program declares persistent. It comes from sqlite.Open or postgres.Open, and the caller closes it.
	Database store.Store
	// Sources are the databases of external tables, by name. Each comes from sqlite.OpenSource or postgres.OpenSource, and the caller closes it.
	Sources map[string]store.Source
}

// Engine is a loaded program with its dynamic facts. It is safe for concurrent use.
type Engine struct {
	engine    *machine.Engine
	system    *builtin.System
	bridge    *bridge.Bridge
	maxMemory int64
	scope     *dynamic.Scope
	// widening is set in an engine from OpenLean.
	widening *sync.Once
	// asserted has the image.Needs of the clauses that queries have written out.
	asserted *atomic.Uint32
	// failure is why Open failed.
	failure error
}

// Open loads a program and initializes it. It always returns an engine; after
// an error, each of its queries gives that error.
func Open(ctx context.Context, program wam.Program, options Options) (*Engine, error) {
	e, err := NewEngine(program, options)
	return start(ctx, e, err)
}

// start initializes an engine, unless loading it gave an error.
func start(ctx context.Context, e *Engine, err error) (*Engine, error) {
	if err != nil {
		return &Engine{failure: err}, err
	}
	if err := e.Initialize(ctx); err != nil {
		e.failure = fmt.Errorf("the program did not start: %w", err)
	}
	return e, e.failure
}

// Scope returns an engine that sees the same program and dynamic facts, and
// keeps its changes to those facts to itself. It needs no closing. A scope of a
// scope starts with a copy of its changes.
func (e *Engine) Scope() *Engine {
	scoped := *e
	if e.failure == nil {
		scoped.scope = e.engine.NewScope(e.scope)
	}
	return &scoped
}

// acquire returns a machine for a query. The caller closes it, unless there is an error.
func (e *Engine) acquire(ctx context.Context) (*machine.Machine, error) {
	if e.failure != nil {
		return nil, e.failure
	}
	m := e.engine.Acquire(ctx, e.maxMemory)
	if e.scope != nil {
		if err := m.Protect(func() { m.Enter(e.scope) }); err != nil {
			defer m.Close()
			return nil, e.explain(m, err)
		}
	}
	return m, nil
}

// Call starts a call of the predicate with that number. It is for generated code.
func (e *Engine) Call(ctx context.Context, predicate int) (call wam.Call) {
	m, err := e.acquire(ctx)
	bridge.Begin(&call, e.bridge, m, predicate, err)
	return call
}

// NewEngine loads a program. It runs no goal: see Initialize.
func NewEngine(program wam.Program, options Options) (*Engine, error) {
	e, err := load(program, options, builtin.Everything())
	if err == nil {
		e.engine.UseInterpreter()
		err = BindFuncs(e, program)
	}
	if err != nil {
		return nil, err
	}
	if options.Database != nil {
		if err := e.engine.Attach(context.Background(), options.Database); err != nil {
			return nil, err
		}
	}
	return e, nil
}

// BindFuncs defines the predicates of a program's go_func directives. It is for generated code, to give to OpenLean.
func BindFuncs(e *Engine, program wam.Program) error {
	img := e.engine.Image
	functions := make([]any, len(img.GoFuncs))
	copy(functions, program.Funcs)
	for i, f := range img.GoFuncs {
		definition, err := e.bridge.Function(f, functions[i])
		if err != nil {
			return err
		}
		e.engine.Define(f.Predicate, definition)
	}
	return nil
}

func load(program wam.Program, options Options, builtins builtin.Catalogue) (*Engine, error) {
	img := program.Image
	if img == nil {
		var err error
		if img, err = image.Decode(program.Encoded); err != nil {
			return nil, err
		}
	}
	host := builtin.Host{Input: options.Input, Output: options.Output, Errors: options.Errors,
		Args: options.Args, Files: options.Files, Halt: options.Halt, MaxMemory: options.MaxMemory}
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
	system.Offer(builtins)
	code := machine.Code{Routines: program.Routines, Direct: program.Direct}
	e := &Engine{engine: machine.NewEngine(img, code, system.Bind), system: system, maxMemory: options.MaxMemory, asserted: new(atomic.Uint32)}
	e.engine.Roots, e.bridge = system, &bridge.Bridge{Writeq: system.Writeq, Finish: e.finish}
	if program.Tables != nil {
		program.Tables(e.engine)
	}
	if program.Externals != nil {
		e.engine.Sources = options.Sources
		program.Externals(e.engine, options.DataFolder)
	}
	return e, nil
}

// Initialize runs the program's directives, and then its initialization goals.
// It stops at the first that raises an error, or that fails, with a *GoalFailed.
func (e *Engine) Initialize(ctx context.Context) error {
	err := e.runAll(ctx, e.engine.Image.Directives)
	if _, failed := errors.AsType[*GoalFailed](err); failed {
		if note := e.dialectNote("that is only a warning"); note != "" {
			return fmt.Errorf("%w%s", err, note)
		}
	}
	if err != nil {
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
	m, err := e.acquire(ctx)
	if err != nil {
		return err
	}
	defer m.Close()
	m.Start(goal, term.Nil)
	m.Site = site
	found, err := m.Next()
	if err == nil && !found {
		err = &GoalFailed{e.position(site)}
	}
	return e.finish(m, err)
}

// finish ends a query, flushes its output, and returns its error in public form.
func (e *Engine) finish(m *machine.Machine, err error) error {
	if m.Abandon(); m.MayHaveChangedLoans() {
		err = cmp.Or(err, m.Protect(func() { e.system.TakeBackGlobals(m) }))
	}
	flushed := e.system.Flush()
	switch err.(type) {
	case nil:
		return flushed
	case Halt, *GoalFailed:
		return cmp.Or(flushed, err)
	}
	return e.explain(m, err)
}

// Output returns the program's standard output. What a host writes there
// stays in order with what the program writes, and is flushed when a query ends.
func (e *Engine) Output() io.Writer { return e.system.Stdout() }
