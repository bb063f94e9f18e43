package cli

import (
	"errors"
	"os"
	"runtime/pprof"
)

// profiled runs work, under the CPU profiler if the flags ask for it.
func (f Flags) profiled(work func() error) error {
	if f.Profile == "" {
		return work()
	}
	file, err := os.Create(f.Profile)
	if err != nil {
		return err
	}
	if err = pprof.StartCPUProfile(file); err == nil {
		err = work()
		pprof.StopCPUProfile()
	}
	return errors.Join(err, file.Close())
}
