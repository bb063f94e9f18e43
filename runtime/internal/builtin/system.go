package builtin

import (
	"bufio"
	"io"
	"sync"
	"sync/atomic"
	"time"

	"github.com/login-lang/loginc/frontend/syntax"
	"github.com/login-lang/loginc/runtime/image"
	"github.com/login-lang/loginc/runtime/internal/writer"
)

// Host is what a program may use of the process that it runs in.
type Host struct {
	Input          io.Reader
	Output, Errors io.Writer
	// Args is the value of the argv flag.
	Args []string
	// Files and Halt allow open/3 and its kin, and halt/1.
	Files, Halt bool
}

// System is the state that one program's built-ins share: operators, flags and streams.
// It is safe for concurrent use.
type System struct {
	host  Host
	login bool
	// operators is replaced, not changed, so that readers and writers need no lock.
	operators atomic.Pointer[syntax.Operators]
	output    *bufio.Writer
	serial    atomic.Int64
	sortNames sync.Map
	clock     clock
}

// NewSystem returns the state that a program starts in.
func NewSystem(img *image.Image, host Host) (*System, error) {
	s := &System{host: host, login: img.Login, output: bufio.NewWriter(host.Output)}
	s.clock.start = time.Now()
	operators := syntax.StandardOperators()
	for _, op := range img.Operators {
		if err := operators.Define(op); err != nil {
			return nil, err
		}
	}
	s.operators.Store(operators)
	return s, nil
}

// Dialect returns how queries and read/1 are read now.
func (s *System) Dialect() syntax.Dialect {
	return syntax.Dialect{Operators: s.operators.Load(), Login: s.login}
}

// Writeq returns the options of writeq/1.
func (s *System) Writeq() writer.Options {
	return writer.Options{Operators: s.operators.Load(), Quoted: true, NumberVars: true}
}

// Flush writes out what the program has written to any stream.
func (s *System) Flush() error { return s.output.Flush() }

// Stdout returns the program's standard output, so that a host's text stays in order with the program's.
func (s *System) Stdout() io.Writer { return s.output }
