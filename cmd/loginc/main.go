// Command loginc compiles LOGIN and Prolog programs to Go, or interprets them.
package main

import (
	"errors"
	"fmt"
	"os"
	"slices"

	"github.com/alecthomas/kong"

	"github.com/login-lang/loginc/codegen"
	"github.com/login-lang/loginc/codegen/link"
	"github.com/login-lang/loginc/frontend"
	"github.com/login-lang/loginc/frontend/lint"
	"github.com/login-lang/loginc/internal/invoke"
	"github.com/login-lang/loginc/runtime"
	"github.com/login-lang/loginc/runtime/cli"
)

type commands struct {
	Run    runCommand    `cmd:"" help:"Interpret a program. Needs no Go toolchain."`
	Build  buildCommand  `cmd:"" help:"Compile a program to a standalone binary."`
	Gen    genCommand    `cmd:"" help:"Write a program as a Go package, for go generate."`
	Show   showCommand   `cmd:"" help:"Print a stage of compilation."`
	Bench  benchCommand  `cmd:"" help:"Time a goal, compiled against interpreted."`
	Repl   replCommand   `cmd:"" help:"Ask queries at a prompt."`
	Test   testCommand   `cmd:"" help:"Run a program's test/2 directives."`
	Check  checkCommand  `cmd:"" help:"Report errors and warnings."`
	Sppc   sppcCommand   `cmd:"" help:"Pack, index and search files of facts too large to load."`
	Import importCommand `cmd:"" help:"Print a taxonomy or a table as LOGIN."`
	Graph  graphCommand  `cmd:"" help:"Draw the hierarchy of sorts."`
}

// invocation is what a command gets from the process.
type invocation struct {
	cli.Streams
	// programArgs follow "--".
	programArgs []string
}

// exitStatus ends a command that has already said what there is to say.
type exitStatus = runtime.Halt

func main() { os.Exit(run(os.Args[1:], cli.Standard())) }

func run(args []string, streams cli.Streams) int {
	call := &invocation{Streams: streams}
	if i := slices.Index(args, "--"); i >= 0 {
		args, call.programArgs = args[:i], args[i+1:]
	}
	return invoke.Main("loginc", &commands{}, invoke.OrHelp(args), streams, func(parsed *kong.Context) int {
		err := parsed.Run(call)
		if diagnostics, ok := errors.AsType[frontend.Diagnostics](err); ok {
			err = diagnostics
		}
		return cli.Report(streams.Errors, err)
	}, kong.Description("A compiler from LOGIN and Prolog knowledge bases to Go."), kong.WithHyphenPrefixedParameters(true))
}

// sources is the argument that every command takes.
type sources struct {
	Paths []string `arg:"" name:"path" help:"Source files (.login, .pl), or folders of them."`
}

// load checks the program, and prints the warnings that cost nothing to find.
func (s sources) load(call *invocation) (*frontend.Program, error) {
	program, err := frontend.Load(s.Paths...)
	if err == nil && len(program.Warnings) > 0 {
		fmt.Fprintln(call.Errors, program.Warnings)
	}
	return program, err
}

// maxExamined is the size of source beyond which looking for warnings would slow a build noticeably.
const maxExamined = 2 << 20

// examine is load with every warning of loginc check, unless the source is large.
func (s sources) examine(call *invocation) (*frontend.Program, error) {
	program, err := s.load(call)
	if err != nil {
		return nil, err
	}
	size := 0
	for _, file := range program.Files {
		size += len(file.Text)
	}
	if size <= maxExamined {
		printWarnings(call.Errors, slices.DeleteFunc(lint.Check(program, runtime.Builtins()),
			func(w lint.Warning) bool { return w.Kind == lint.Loading }))
	}
	return program, nil
}

func (s sources) link(call *invocation) (*link.Program, error) {
	program, err := s.examine(call)
	if err != nil {
		return nil, err
	}
	return link.Link(program)
}

func (s sources) compile(call *invocation) (*codegen.Unit, error) {
	linked, err := s.link(call)
	if err != nil {
		return nil, err
	}
	return codegen.Compile(linked), nil
}
