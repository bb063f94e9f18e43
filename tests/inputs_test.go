package tests

import (
	"fmt"
	"os"
	"path/filepath"
	"testing"

	"github.com/login-lang/loginc/tests/internal/both"
)

// seeds returns those of a property test. LOGINC_SEEDS=100+40 picks 40 seeds from 100 on.
func seeds(t *testing.T, count uint64) []uint64 {
	first := uint64(1)
	if setting := os.Getenv("LOGINC_SEEDS"); setting != "" {
		if _, err := fmt.Sscanf(setting, "%d+%d", &first, &count); err != nil || count == 0 {
			t.Fatalf("LOGINC_SEEDS is %q; it should be the first seed and how many, as in 100+40", setting)
		}
	}
	var all []uint64
	for i := range count {
		all = append(all, first+i)
	}
	return all
}

func testdataProgram(t *testing.T, name string) both.Program {
	text, err := os.ReadFile(filepath.Join("testdata", name))
	if err != nil {
		t.Fatal(err)
	}
	return both.Source(name, string(text))
}
