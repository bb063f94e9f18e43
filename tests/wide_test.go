package tests

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/login-lang/loginc/tests/internal/both"
)

// wide is a record whose features are digits, the sort integer, or records.
type wide struct {
	value    string
	features map[string]wide
}

func inventWide(r *rand.Rand, labels, depth int) wide {
	if depth == 0 {
		return wide{value: []string{"1", "1", "1", "1", "1", "1", "integer", "integer", "integer", "2"}[r.IntN(9+r.IntN(4)/3)]}
	}
	record := wide{features: map[string]wide{}}
	for range 1 + r.IntN(min(labels, 45)) {
		label := r.IntN(labels)
		below := 0
		if label%7 == 3 {
			below = depth - 1
		}
		record.features[fmt.Sprintf("f%02d", label)] = inventWide(r, min(labels, 12), below)
	}
	return record
}

func (w wide) meet(other wide) (wide, bool) {
	switch {
	case w.value == "integer":
		return other, true
	case w.features == nil:
		return w, other.value == w.value || other.value == "integer"
	}
	merged := wide{features: maps.Clone(w.features)}
	for label, value := range other.features {
		if own, shared := w.features[label]; shared {
			if value, shared = own.meet(value); !shared {
				return wide{}, false
			}
		}
		merged.features[label] = value
	}
	return merged, true
}

func (w wide) String() string {
	if w.features == nil {
		return w.value
	}
	var parts []string
	for _, label := range slices.Sorted(maps.Keys(w.features)) {
		parts = append(parts, label+" => "+w.features[label].String())
	}
	return "r(" + strings.Join(parts, ", ") + ")"
}

// So many layouts meet that most merges are worked out without a cached plan.
// With 70 labels, some have no bit, and some pairs too many features.
func TestWideRecordsMergeAsMapsDo(t *testing.T) {
	t.Parallel()
	const records = 75
	var programs []both.Program
	want := map[string]string{}
	for _, seed := range seeds(t, 2) {
		r, labels := rand.New(rand.NewPCG(seed, 0)), []int{70, 14}[seed%2]
		var all []wide
		var source, answers strings.Builder
		source.WriteString("same(X, X).\nmatched(X) :- record(X), record(X).\nunified(X) :- record(X), record(Y), same(X, Y).\n")
		for range records {
			all = append(all, inventWide(r, labels, 2))
			fmt.Fprintf(&source, "record(%s).\n", all[len(all)-1])
		}
		for _, a := range all {
			for _, b := range all {
				if merged, ok := a.meet(b); ok {
					fmt.Fprintf(&answers, "X = %s\n", merged)
				}
			}
		}
		program := both.Source(fmt.Sprintf("wide%d.login", seed), source.String())
		programs, want[program.Name] = append(programs, program), answers.String()
	}
	batch := both.Build(t, programs, "-tags=purego", "-gcflags=batch/...=-N -l")
	for name, answers := range want {
		if count := strings.Count(answers, "\n"); count < 10*records || count == records*records {
			t.Errorf("%s: %d pairs unify", name, count)
		}
		for _, goal := range []string{"matched(X)", "unified(X)"} {
			got, wanted := strings.Split(batch.Agree(t, name, "-q", goal).Output, "\n"), strings.Split(answers, "\n")
			for i := range wanted {
				if i >= len(got) || got[i] != wanted[i] {
					t.Fatalf("%s, %s, answer %d of %d:\n got %q\nwant %q", name, goal, i, len(got), got[min(i, len(got)-1)], wanted[i])
				}
			}
		}
	}
}
