package main

import (
	"fmt"
	"go/token"
	"path/filepath"
	"strings"

	"github.com/login-lang/loginc/runtime/cli"
)

type genCommand struct {
	sources
	Output  string `short:"o" required:"" placeholder:"DIR" help:"The folder of the package to write."`
	Package string `placeholder:"NAME" help:"The package's name (default: the folder's)."`
	Check   bool   `help:"Write nothing, and fail if the folder is stale."`
}

func (c *genCommand) Run(call *invocation) error {
	name, err := c.packageName()
	if err != nil {
		return err
	}
	unit, err := c.compile(call)
	if err != nil {
		return err
	}
	files, err := unit.Package(name)
	if err != nil {
		return err
	}
	if !c.Check {
		return files.Write(c.Output)
	}
	stale, err := files.Stale(c.Output)
	if err != nil || stale == nil {
		return err
	}
	fmt.Fprintf(call.Errors, "%s is stale (%s); generate it again\n", c.Output, strings.Join(stale, ", "))
	return exitStatus(cli.Failure)
}

func (c *genCommand) packageName() (string, error) {
	name := c.Package
	if name == "" {
		dir, err := filepath.Abs(c.Output)
		if err != nil {
			return "", err
		}
		name = filepath.Base(dir)
	}
	if !token.IsIdentifier(name) || name == "_" {
		return "", fmt.Errorf("%q cannot name a Go package; give another name with --package", name)
	}
	return name, nil
}
