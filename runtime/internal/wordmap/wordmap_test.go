package wordmap

import (
	"math/rand/v2"
	"testing"

	"github.com/login-lang/loginc/runtime/term"
)

func TestAgreesWithAGoMap(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	var m Map[int]
	model := map[term.Term]int{}
	for i := range 50_000 {
		n := r.IntN(5000)
		key := []term.Term{term.Int(int64(n)), term.Int(int64(n) << 40), term.Functor(term.Atom(uint32(n)), n%3)}[r.IntN(3)]
		if got := m.Get(key); got != model[key] {
			t.Fatalf("step %d: %#x has %d, not %d", i, key, got, model[key])
		}
		if model[key] == 0 {
			model[key] = i + 1
			m.Add(key, i+1)
		}
	}
}
