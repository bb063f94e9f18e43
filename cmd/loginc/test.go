package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"regexp"
	"time"

	"github.com/login-lang/loginc/codegen/suite"
	"github.com/login-lang/loginc/runtime/cli"
)

type testCommand struct {
	sources
	Filter    string        `name:"run" placeholder:"REGEXP" help:"Run only the tests whose names match."`
	Timeout   time.Duration `default:"1m" placeholder:"D" help:"Fail a test after this long (default ${default}); 0 is no limit."`
	MaxMemory cli.Size      `default:"1GB" placeholder:"SIZE" help:"Raise a resource error beyond this much memory (default ${default})."`
	Compiled  bool          `help:"Run each test compiled as well. Needs Go."`
	Verbose   bool          `short:"v" help:"List the tests that pass too, with their output."`
}

func (c *testCommand) Run(call *invocation) error {
	filter, err := regexp.Compile(c.Filter)
	if err != nil {
		return fmt.Errorf("--run: %w", err)
	}
	program, err := c.examine(call)
	if err != nil {
		return err
	}
	tests, err := suite.Collect(program, filter)
	if err != nil {
		return err
	}
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	defer stop()
	failed, err := tests.Run(ctx, suite.Options{Timeout: c.Timeout, MaxMemory: c.MaxMemory, Args: call.programArgs,
		Compiled: c.Compiled, Verbose: c.Verbose}, call.Output)
	switch {
	case ctx.Err() != nil:
		return errors.New("interrupted")
	case err == nil && failed > 0:
		return exitStatus(cli.Failure)
	}
	return err
}
