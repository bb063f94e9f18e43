package main

import (
	"context"
	"os"
	"os/signal"

	"github.com/login-lang/loginc/codegen"
	"github.com/login-lang/loginc/codegen/standalone"
)

type buildCommand struct {
	sources
	Output string `short:"o" required:"" placeholder:"BINARY" help:"The binary to write."`
}

func (c *buildCommand) Run(call *invocation) error {
	unit, err := c.compile(call)
	if err != nil {
		return err
	}
	return buildBinary(unit, c.Output)
}

func buildBinary(unit *codegen.Unit, output string) error {
	files, err := unit.Command()
	if err != nil {
		return err
	}
	// On an interrupt the build's temporary folder is still removed.
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	defer stop()
	return standalone.Build(ctx, files, output)
}
