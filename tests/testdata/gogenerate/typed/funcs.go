package typed

import (
	"context"
	"errors"
	"iter"
	"slices"
)

//go:generate go tool loginc gen -o . typed.login

type callerKey struct{}

// ticker is in the context of a query that calls tick/1.
type ticker struct{ running, made int }

var errWornOut = errors.New("worn out")

func caller(ctx context.Context) (string, bool) {
	name, found := ctx.Value(callerKey{}).(string)
	return name, found
}

func explode(message string) { panic(message) }

// ticks gives 1, 2 and 3, and then an error.
func ticks(ctx context.Context) iter.Seq2[int, error] {
	return func(yield func(int, error) bool) {
		t := ctx.Value(ticker{}).(*ticker)
		t.running++
		defer func() { t.running-- }()
		for n := 1; n <= 3; n++ {
			if t.made++; !yield(n, nil) {
				return
			}
		}
		yield(0, errWornOut)
	}
}

func numbered(items []string) iter.Seq2[int, string] { return slices.All(items) }

// sequel mentions a type that does not exist until the package has been generated.
func sequel(b Book) *Book { return &Book{Title: b.Title + " II", Subject: b.Subject} }

func scaled(ctx context.Context, n, bits int64) (int64, error) {
	if _, known := caller(ctx); !known || bits < 0 {
		return 0, errWornOut
	}
	return n << bits / bits, nil
}

func narrow(int8) {}

func last([]string) string { return "replaced" }
