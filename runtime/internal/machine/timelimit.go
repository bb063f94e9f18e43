package machine

import (
	"context"
	"errors"
	"time"
)

// timeLimit is a call of call_with_time_limit/2 under way. It narrows the
// machine's context, so that whatever waits on that is woken too.
type timeLimit struct {
	outer  context.Context
	cancel context.CancelFunc
	stop   func() bool
}

var errTimeLimit = errors.New("time limit exceeded")

// LimitTime makes the query throw time_limit_exceeded after a while. It returns the mark for LiftLimits.
func (m *Machine) LimitTime(after time.Duration) (mark int) {
	ctx, cancel := context.WithTimeoutCause(m.ctx, after, errTimeLimit)
	m.limits, m.ctx = append(m.limits, timeLimit{m.ctx, cancel, context.AfterFunc(ctx, m.interrupt)}), ctx
	return len(m.limits) - 1
}

// LiftLimits ends the time limit with that mark, and those set since.
func (m *Machine) LiftLimits(mark int) {
	for n := len(m.limits) - 1; n >= max(mark, 0); n-- {
		limit := m.limits[n]
		limit.stop()
		limit.cancel()
		m.limits, m.ctx = m.limits[:n], limit.outer
	}
}

// PollContext is Poll for a caller that may have seen the context end before the machine has heard.
func (m *Machine) PollContext() {
	expired := false
	for len(m.limits) > 0 && context.Cause(m.ctx) == errTimeLimit {
		m.LiftLimits(len(m.limits) - 1)
		expired = true
	}
	// Cleared first, so that an interrupt from here on is not lost. One from a lifted limit is dropped.
	m.interrupted.Store(false)
	if m.ctx.Err() != nil {
		m.interrupt()
		panic(abort{context.Cause(m.ctx)})
	}
	if expired {
		panic(m.Throw(m.Atom("time_limit_exceeded")))
	}
}
