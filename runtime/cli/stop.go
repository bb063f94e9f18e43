package cli

import (
	"context"
	"fmt"
	"os"
	"os/signal"
	"syscall"

	"github.com/login-lang/loginc/runtime/prompt"
)

// signalled is the cause of a query that a signal has stopped.
type signalled syscall.Signal

func (s signalled) Error() string {
	if syscall.Signal(s) == syscall.SIGINT {
		return "interrupted"
	}
	return "terminated"
}

// status is what a shell would report had the signal killed the process.
func (s signalled) status() int { return 128 + int(s) }

// Is tells the prompt which signal it was.
func (s signalled) Is(target error) bool {
	return target == prompt.ErrInterrupted && syscall.Signal(s) == syscall.SIGINT ||
		target == prompt.ErrTerminated && syscall.Signal(s) == syscall.SIGTERM
}

// bound returns a context that ends at the timeout or on a signal. Stopping the
// query instead of the process lets its output be flushed.
func (f Flags) bound() (context.Context, context.CancelFunc) {
	ctx, cancel := context.WithCancelCause(context.Background())
	signals := make(chan os.Signal, 1)
	for _, s := range []os.Signal{os.Interrupt, syscall.SIGTERM} {
		if !signal.Ignored(s) {
			signal.Notify(signals, s)
		}
	}
	go func() {
		select {
		case s := <-signals:
			signal.Stop(signals) // a second one has its usual effect
			cancel(signalled(s.(syscall.Signal)))
		case <-ctx.Done():
		}
	}()
	stop := func() {
		signal.Stop(signals)
		cancel(signalled(syscall.SIGINT))
	}
	if f.Timeout <= 0 {
		return ctx, stop
	}
	timed, release := context.WithTimeoutCause(ctx, f.Timeout, fmt.Errorf("stopped after %v, as --timeout asks", f.Timeout))
	return timed, func() { stop(); release() }
}
