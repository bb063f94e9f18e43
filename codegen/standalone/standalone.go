// Package standalone builds generated code into a binary, with the Go
// toolchain and the runtime's source that loginc carries.
package standalone

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"

	"github.com/login-lang/loginc"
	"github.com/login-lang/loginc/codegen"
)

// ErrNoGo says that the toolchain is missing.
var ErrNoGo = errors.New("building a binary needs Go, and there is no go command on the PATH; install Go, or use loginc run, which needs none")

// Build builds a main package into the file output.
func Build(ctx context.Context, main codegen.Files, output string) error {
	goCommand, err := exec.LookPath("go")
	if err != nil {
		return ErrNoGo
	}
	if info, err := os.Stat(output); err == nil && info.IsDir() {
		return fmt.Errorf("%s is a folder; name the binary to write", output)
	}
	if output, err = filepath.Abs(output); err != nil {
		return err
	}
	module, err := os.MkdirTemp("", "loginc-build-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(module)
	if err := os.CopyFS(module, loginc.RuntimeSource); err != nil {
		return err
	}
	if err := main.Write(filepath.Join(module, "program")); err != nil {
		return err
	}
	// With -trimpath the folder's name stays out of Go's build cache, so the runtime is compiled once.
	build := exec.CommandContext(ctx, goCommand, "build", "-mod=readonly", "-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-o", output, "./program")
	build.Dir, build.Env = module, append(os.Environ(), "GOWORK=off", "GO111MODULE=on", "CGO_ENABLED=0")
	if log, err := build.CombinedOutput(); err != nil {
		return fmt.Errorf("go build failed (%w):\n%s", err, bytes.TrimSpace(log))
	}
	return nil
}
