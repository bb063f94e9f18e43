package external_test

import (
	"errors"
	"os"
	"path/filepath"
	goruntime "runtime"
	"strings"
	"testing"

	"github.com/login-lang/loginc/codegen/link/linktest"
	"github.com/login-lang/loginc/runtime"
	"github.com/login-lang/loginc/sppc"
)

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func write(t *testing.T, path string, count int64) {
	w := must(sppc.Create(path))
	defer w.Close()
	var err error
	for n := range count {
		err = errors.Join(err, w.Add(sppc.Fact{Name: "p", Fields: []sppc.Value{sppc.Int(n), sppc.Atom(strings.Repeat("x", 1000))}}))
	}
	if err = errors.Join(err, w.Commit()); err != nil {
		t.Fatal(err)
	}
}

func TestAnswersStreamFromTheFileAsItIsNow(t *testing.T) {
	folder := t.TempDir()
	path := filepath.Join(folder, "p.sppc")
	linked, _ := linktest.Link(t, "p.pl", ":- external(p/2, 'p.sppc').")
	engine := must(runtime.Open(t.Context(), linked.Interpreted(), runtime.Options{DataFolder: folder}))
	expect := func(goal string, want bool) {
		t.Helper()
		if got, err := engine.Prove(t.Context(), goal); got != want || err != nil {
			t.Errorf("%s gives %v, %v", goal, got, err)
		}
	}
	if _, err := engine.Prove(t.Context(), "p(_, _)"); !errors.Is(err, os.ErrNotExist) {
		t.Errorf("a missing file gives %v", err)
	}
	write(t, path, 1)
	expect("p(5000, _)", false)

	// The new file is long enough for several cores, and is damaged near its end.
	write(t, path, 13_000)
	data := must(os.ReadFile(path))
	data[len(data)*9/10] ^= 1
	if err := os.WriteFile(path, data, 0o666); err != nil {
		t.Fatal(err)
	}
	before := goruntime.NumGoroutine()
	expect("forall(between(1, 5, _), (p(N, _), N > 5000, !))", true)
	for tries := 0; goruntime.NumGoroutine() > before; tries++ {
		if goruntime.Gosched(); tries > 1e7 {
			t.Fatal("a scan outlives its cut")
		}
	}
	_, err := engine.Prove(t.Context(), "p(-1, _)")
	if _, damaged := errors.AsType[*sppc.DamageError](err); !damaged {
		t.Errorf("a whole scan gives %v", err)
	}
	expect("catch((p(_, _), fail), error(go_error(_, _), _), true)", true)
}
