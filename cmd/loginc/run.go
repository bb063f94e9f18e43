package main

import (
	"github.com/login-lang/loginc/runtime/cli"
	"github.com/login-lang/loginc/runtime/wam"
)

type runCommand struct {
	sources
	cli.Flags
}

func (c *runCommand) Run(call *invocation) error {
	program, err := c.link(call)
	if err != nil {
		return err
	}
	return exitStatus(c.Flags.Run(wam.Program{Image: program.Image}, call.programArgs, call.Streams))
}
