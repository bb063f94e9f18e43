// Package cli is the command line that loginc run and every built binary share.
package cli

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"time"

	"github.com/login-lang/loginc/frontend/syntax"
	"github.com/login-lang/loginc/runtime"
	"github.com/login-lang/loginc/runtime/wam"
)

// The exit statuses.
const (
	Success = iota
	Failure
	Error
)

// Flags are the query flags. The tags are for loginc's own parser; a built
// binary uses the standard one, which keeps it small.
type Flags struct {
	Goal      string        `short:"g" placeholder:"GOAL" xor:"goal" help:"Run a goal once."`
	Query     string        `short:"q" placeholder:"GOAL" xor:"goal" help:"Print every answer of a goal."`
	JSON      bool          `help:"Print each answer as a line of JSON."`
	Limit     uint          `placeholder:"N" help:"Stop after N answers."`
	Timeout   time.Duration `placeholder:"D" help:"Stop after this long, as in 500ms or 2m."`
	MaxMemory Size          `placeholder:"SIZE" help:"Raise a resource error beyond this much memory, as in 256MB (default 1GB)."`
	Profile   string        `placeholder:"FILE" help:"Write a CPU profile for go tool pprof."`
}

// Streams are a process's standard streams.
type Streams struct {
	Input          io.Reader
	Output, Errors io.Writer
}

// Standard returns those of this process.
func Standard() Streams { return Streams{os.Stdin, os.Stdout, os.Stderr} }

// Main is the main function of a built binary. It returns the exit status.
func Main(program wam.Program, args []string, streams Streams) int {
	var f Flags
	name := filepath.Base(args[0])
	set := flag.NewFlagSet(name, flag.ContinueOnError)
	set.SetOutput(streams.Errors)
	set.Usage = func() {
		fmt.Fprintf(set.Output(), "Usage: %s [flags] [-- ARGS]\n", name)
		set.PrintDefaults()
	}
	set.StringVar(&f.Goal, "g", "", "Run a `GOAL` once.")
	set.StringVar(&f.Goal, "goal", "", "The same as -g `GOAL`.")
	set.StringVar(&f.Query, "q", "", "Print every answer of a `GOAL`.")
	set.StringVar(&f.Query, "query", "", "The same as -q `GOAL`.")
	set.BoolVar(&f.JSON, "json", false, "Print each answer as a line of JSON.")
	set.UintVar(&f.Limit, "limit", 0, "Stop after `N` answers.")
	set.DurationVar(&f.Timeout, "timeout", 0, "Stop after this long, as in 500ms or 2m.")
	set.TextVar(&f.MaxMemory, "max-memory", Size(1<<30), "Raise a resource error beyond this `SIZE`, as in 256MB.")
	set.StringVar(&f.Profile, "profile", "", "Write a CPU profile for go tool pprof to `FILE`.")
	switch err := set.Parse(args[1:]); {
	case errors.Is(err, flag.ErrHelp):
		return Success
	case err != nil:
		return Error
	case f.Goal != "" && f.Query != "":
		return Report(streams.Errors, errors.New("-g and -q cannot be used together"))
	}
	return f.Run(program, set.Args(), streams)
}

// Run runs a program as the flags say, and returns the exit status.
func (f Flags) Run(program wam.Program, args []string, streams Streams) int {
	ctx := context.Background()
	if f.Timeout > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeoutCause(ctx, f.Timeout, fmt.Errorf("stopped after %v, as --timeout asks", f.Timeout))
		defer cancel()
	}
	engine, err := runtime.NewEngine(program, runtime.Options{Input: streams.Input, Output: streams.Output,
		Errors: streams.Errors, Args: args, Files: true, Halt: true, MaxMemory: int64(f.MaxMemory)})
	if err != nil {
		return Report(streams.Errors, err)
	}
	return Report(streams.Errors, f.profiled(func() error { return f.run(ctx, engine, streams.Output) }))
}

// errNoAnswer ends a query that has already printed false.
var errNoAnswer = errors.New("no answer")

func (f Flags) run(ctx context.Context, engine *runtime.Engine, out io.Writer) error {
	if err := engine.Initialize(ctx); err != nil {
		return err
	}
	switch {
	case f.Query != "":
		return f.printAnswers(ctx, engine, out)
	case f.Goal == "":
		if err := engine.Main(ctx); !errors.Is(err, runtime.ErrNoMain) {
			return err
		}
		return nil
	}
	for _, err := range engine.Query(ctx, f.Goal) {
		return err
	}
	return &runtime.GoalFailed{}
}

func (f Flags) printAnswers(ctx context.Context, engine *runtime.Engine, out io.Writer) error {
	count := uint(0)
	for answer, err := range engine.Query(ctx, f.Query) {
		if err != nil {
			return err
		}
		marshal := answer.MarshalText
		if f.JSON {
			marshal = answer.MarshalJSON
		}
		line, err := marshal()
		if err != nil {
			return err
		}
		if _, err := engine.Output().Write(append(line, '\n')); err != nil {
			return err
		}
		if count++; count == f.Limit {
			break
		}
	}
	if count > 0 {
		return nil
	}
	if !f.JSON {
		fmt.Fprintln(out, "false")
	}
	return errNoAnswer
}

// Report prints an error as a diagnostic, and returns the exit status that it stands for.
func Report(out io.Writer, err error) int {
	if err == nil {
		return Success
	}
	if status, ok := errors.AsType[runtime.Halt](err); ok {
		return int(status)
	}
	if errors.Is(err, errNoAnswer) {
		return Failure
	}
	if d, ok := errors.AsType[*syntax.Diagnostic](err); ok {
		fmt.Fprint(out, d.Render())
		return Error
	}
	fmt.Fprintln(out, err)
	if _, failed := errors.AsType[*runtime.GoalFailed](err); failed {
		return Failure
	}
	return Error
}
