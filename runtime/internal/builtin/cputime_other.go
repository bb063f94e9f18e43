//go:build !unix

package builtin

import "time"

// cpuTime returns the time since the program started, for want of a processor clock.
func (c *clock) cpuTime() time.Duration { return time.Since(c.start) }
