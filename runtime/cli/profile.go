package cli

import (
	"errors"
	"io"
	"os"
	"runtime/pprof"

	"github.com/login-lang/loginc/runtime"
)

// profiled runs work, under a profiler if the flags ask for one: Go's own for
// a built binary, and otherwise the interpreter's.
func (p *process) profiled(work func() error) error {
	if p.Profile == "" {
		return work()
	}
	file, err := os.Create(p.Profile)
	if err != nil {
		return err
	}
	if p.reloadable {
		if err = work(); p.finishProfile != nil {
			err = errors.Join(err, p.finishProfile(file))
		}
	} else if err = pprof.StartCPUProfile(file); err == nil {
		err = work()
		pprof.StopCPUProfile()
	}
	return errors.Join(err, file.Close())
}

// sample profiles the interpreter of a program that has just been loaded, in place of any earlier one.
func (p *process) sample(loaded *runtime.Engine) error {
	if p.Profile == "" || !p.reloadable {
		return nil
	}
	earlier := p.finishProfile
	if p.finishProfile = loaded.Profile(); earlier != nil {
		return earlier(io.Discard)
	}
	return nil
}
