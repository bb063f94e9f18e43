package standalone

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"github.com/login-lang/loginc"
	"github.com/login-lang/loginc/codegen"
	"github.com/login-lang/loginc/internal/invoke/process"
)

// ErrNoGo says that the toolchain is missing.
var ErrNoGo = errors.New("building a binary needs Go, and there is no go command on the PATH; install Go, or use loginc run, which needs none")

// Build builds a main package into the file output.
func Build(ctx context.Context, main codegen.Files, output string) error {
	return BuildReporting(ctx, main, output, func(string) {})
}

// BuildReporting is Build, and tells begin of each stage. Stages overlap, so one may begin again.
func BuildReporting(ctx context.Context, main codegen.Files, output string, begin func(stage string)) error {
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
	ctx, release := process.Stoppable(ctx)
	defer release()
	module, remove, err := process.TempDir("loginc-build-")
	if err != nil {
		return err
	}
	defer remove()
	if err := os.CopyFS(module, loginc.RuntimeSource); err != nil {
		return err
	}
	if err := main.Write(filepath.Join(module, "program")); err != nil {
		return err
	}
	work := filepath.Join(module, "_work")
	if err := os.Mkdir(work, 0o777); err != nil {
		return err
	}
	// With -trimpath the folder's name stays out of Go's build cache, so the runtime is compiled once.
	// The linker would drop the debugging tables, which are an eighth of the work of compiling the program.
	build := exec.Command(goCommand, "build", "-v", "-mod=readonly", "-trimpath", "-buildvcs=false", "-gcflags=-dwarf=false", "-ldflags=-s -w", "-o", output, "./program")
	build.Dir, build.Env = module, append(os.Environ(), "GOWORK=off", "GO111MODULE=on", "CGO_ENABLED=0")
	build.Env = append(build.Env, "GOTMPDIR="+work) // a go that is killed leaves its files
	log := &buildLog{begin: begin}
	build.Stdout, build.Stderr = log, log
	begin("running go build")
	if err := process.RunChild(ctx, build); ctx.Err() != nil {
		return context.Cause(ctx)
	} else if err != nil {
		return fmt.Errorf("go build failed (%w):\n%s", err, bytes.TrimSpace(append(log.messages, log.unfinished...)))
	}
	return nil
}

// buildLog takes the output of go build -v: the path of each package as it is started, among other messages.
type buildLog struct {
	begin                func(stage string)
	messages, unfinished []byte
}

func (l *buildLog) Write(text []byte) (int, error) {
	l.unfinished = append(l.unfinished, text...)
	for {
		line, rest, finished := bytes.Cut(l.unfinished, []byte("\n"))
		if !finished {
			return len(text), nil
		}
		if stage := stageOf(string(line)); stage != "" {
			l.begin(stage)
		} else {
			l.messages = append(append(l.messages, line...), '\n')
		}
		l.unfinished = rest
	}
}

// stageOf returns the stage that a line of the log belongs to, or nothing if it is a message.
func stageOf(line string) string {
	const module, once = "github.com/login-lang/loginc/", " (Go keeps it for the next build)"
	host, _, _ := strings.Cut(line, "/")
	switch {
	case strings.HasPrefix(line, "go: downloading "):
		return "downloading the runtime's modules"
	case line == "" || strings.ContainsAny(line, " \t:"):
		return ""
	case line == module+"program":
		return "compiling and linking the program's own Go"
	case host == "modernc.org":
		return "compiling SQLite, which --no-db leaves out" + once
	case strings.Contains(host, "."):
		return "compiling loginc's runtime" + once
	}
	return "compiling Go's standard library" + once
}
