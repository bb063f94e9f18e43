package tests

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/login-lang/loginc/tests/internal/both"
)

var update = flag.Bool("update", false, "write testdata/costs.txt anew")

// The counts are exact, so a slowdown shows as a diff and not as a timing.
func TestCosts(t *testing.T) {
	t.Parallel()
	batch := both.Build(t, []both.Program{testdataProgram(t, "costs.login")})
	var got strings.Builder
	for workload := range strings.FieldsSeq("reversal arithmetic guards sorts records index") {
		for _, mode := range both.Modes() {
			result := batch.Run(t, "costs", mode, "-q", "cost("+workload+", Choices, Bytes)")
			if result.Status != 0 {
				t.Fatalf("%s, %s: %s", workload, mode, result)
			}
			fmt.Fprintf(&got, "%-10s  %-11s  %s", workload, mode, result.Output)
		}
	}
	path := filepath.Join("testdata", "costs.txt")
	if *update {
		if err := os.WriteFile(path, []byte(got.String()), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	if want, err := os.ReadFile(path); err != nil || string(want) != got.String() {
		t.Errorf("got:\n%swant:\n%s(%v)\nIf the change is meant, run go test ./tests -run TestCosts -update", &got, want, err)
	}
}
