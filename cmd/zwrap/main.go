// Command zwrap serves data to Z39.50 and SRU clients, as a mapping in description logic describes them.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"syscall"

	"github.com/alecthomas/kong"

	"github.com/login-lang/loginc/frontend"
	"github.com/login-lang/loginc/runtime"
	"github.com/login-lang/loginc/runtime/cli"
)

type commands struct {
	Babel string `placeholder:"DBFILE" type:"existingfile" help:"The BABEL catalogue to serve. The default is its small built-in collection."`

	Serve   serveCommand   `cmd:"" help:"Answer Z39.50 and SRU clients on one port."`
	Check   checkCommand   `cmd:"" help:"Report ill-defined access points, and print their taxonomy."`
	Explain explainCommand `cmd:"" help:"Show how queries are translated and answered."`
}

// invocation is what a command gets from the process.
type invocation struct {
	cli.Streams
	ctx       context.Context
	catalogue *babelCatalogue
}

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop) // a second signal ends the process at once
	os.Exit(run(ctx, os.Args[1:], cli.Standard()))
}

func run(ctx context.Context, args []string, streams cli.Streams) int {
	if len(args) == 0 {
		args = []string{"--help"}
	}
	var given commands
	helped := false
	parser := kong.Must(&given, kong.Name("zwrap"), kong.Writers(streams.Output, streams.Errors), kong.Exit(func(int) { helped = true }),
		kong.Description("Z39.50 wrappers, declared in description logic. A database is museum, babel, "+
			"or NAME=PATH, where PATH is a mapping's file or folder, or several with commas between them."))
	command, err := parser.Parse(args)
	if helped {
		return cli.Success
	} else if err != nil {
		return cli.Report(streams.Errors, fmt.Errorf("zwrap: %w (see zwrap --help)", err))
	}
	catalogue, err := openCatalogue(ctx, given.Babel)
	if err != nil {
		return cli.Report(streams.Errors, err)
	}
	err = command.Run(&invocation{streams, ctx, catalogue})
	if closeErr := catalogue.Close(); err == nil {
		err = closeErr
	}
	if diagnostics, ok := errors.AsType[frontend.Diagnostics](err); ok {
		err = diagnostics
	}
	return cli.Report(streams.Errors, err)
}

// errFaults ends a command that has already listed the faults.
const errFaults = runtime.Halt(cli.Failure)
