//go:build unix

package builtin

import (
	"syscall"
	"time"
)

// cpuTime returns the processor time that the process has used.
func (c *clock) cpuTime() time.Duration {
	var usage syscall.Rusage
	if err := syscall.Getrusage(syscall.RUSAGE_SELF, &usage); err != nil {
		return time.Since(c.start)
	}
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano())
}
