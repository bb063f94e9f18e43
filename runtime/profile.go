package runtime

import (
	"cmp"
	"io"
	"sync"
	"time"

	"github.com/login-lang/loginc/runtime/internal/profile"
)

// Profile samples the interpreted goals of the engine's queries, by the clock.
// The function returned stops that, and writes a profile for go tool pprof.
// Compiled predicates show in Go's own profiles.
func (e *Engine) Profile() (finish func(io.Writer) error) {
	const interval = 5 * time.Millisecond
	var mu sync.Mutex
	var stacks [][]profile.Frame
	done := make(chan struct{})
	go e.engine.Sample(interval, done, func(sites []int) {
		stack := make([]profile.Frame, len(sites))
		for i, site := range sites {
			at := e.position(site)
			stack[i] = profile.Frame{Predicate: cmp.Or(at.Predicate, "query"), File: at.File, Line: at.Line}
		}
		mu.Lock()
		defer mu.Unlock()
		stacks = append(stacks, stack)
	})
	return func(w io.Writer) error {
		close(done)
		mu.Lock()
		defer mu.Unlock()
		return profile.Write(w, interval, stacks)
	}
}
