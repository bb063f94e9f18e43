package runtime_test

import (
	"strconv"
	"sync"
	"testing"
)

// The writer pauses for long enough that the readers come to share the table, many times over.
func TestReadersSeeEachChangeWhole(t *testing.T) {
	e := engineFor(t, `
:- dynamic(entry/2).
fill :- forall(between(1, 50, N), assertz(entry(N, tag(N)))), assertz(entry(step, 0)).
read_all :- forall(between(1, 50, N), (entry(N, tag(M)), M == N, entry(K, tag(N)), K == N)).
advance(N) :- forall(between(1, 3, _), read_all), assertz(entry(step, N)), Old is N - 1, retract(entry(step, Old)).
`)
	prove(t, e, "fill")
	done := make(chan struct{})
	var readers sync.WaitGroup
	for range 3 {
		readers.Go(func() {
			for last := 0; ; {
				select {
				case <-done:
					return
				default:
				}
				answer := answersOf(e, "read_all, once(entry(step, S))")
				step, err := strconv.Atoi(answer[min(len("S = "), len(answer)):])
				if err != nil || step < last {
					t.Errorf("after step %d, a reader got %q", last, answer)
					return
				}
				last = step
			}
		})
	}
	for step := 1; step <= 300; step++ {
		expectAnswers(t, e, "true", "advance(?)", step)
	}
	close(done)
	readers.Wait()
	expectAnswers(t, e, "S = 300", "entry(step, S)")
}
