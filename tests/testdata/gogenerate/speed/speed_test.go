package speed

import (
	"context"
	"fmt"
	"sync"
	"testing"
)

// facts is how many the benchmark that runs this one has put in capital/2.
const facts = 1000

var sink string

func keys() (all []string) {
	for i := range facts {
		all = append(all, fmt.Sprint("country", i))
	}
	return all
}

func BenchmarkMap(b *testing.B) {
	all, capitals := keys(), map[string]string{}
	for i, key := range keys() {
		capitals[key] = fmt.Sprint("city", i)
	}
	b.ResetTimer()
	for i := range b.N {
		sink = capitals[all[i%facts]]
	}
}

// lookUp shares the look-ups among goroutines, which all use one context that can be cancelled.
func lookUp(b *testing.B, goroutines int, one func(context.Context, *KB, string) string) {
	all, ctx, kb := keys(), b.Context(), loaded(b)
	b.ReportAllocs()
	b.ResetTimer()
	var group sync.WaitGroup
	for range goroutines {
		group.Go(func() {
			for i := range b.N / goroutines {
				if one(ctx, kb, all[i%facts]) == "" {
					b.Error("no answer")
					return
				}
			}
		})
	}
	group.Wait()
}

func loaded(b *testing.B) *KB {
	kb := New()
	for _, key := range keys() {
		if err := kb.AddAdded(b.Context(), AddedFact{key, "new " + key}); err != nil {
			b.Fatal(err)
		}
	}
	return kb
}

func static(ctx context.Context, kb *KB, country string) (city string) {
	for city = range kb.Capital(ctx, country) {
	}
	return city
}

func dynamic(ctx context.Context, kb *KB, country string) (city string) {
	for city = range kb.Added(ctx, country) {
	}
	return city
}

func BenchmarkStatic1(b *testing.B)  { lookUp(b, 1, static) }
func BenchmarkStatic2(b *testing.B)  { lookUp(b, 2, static) }
func BenchmarkDynamic1(b *testing.B) { lookUp(b, 1, dynamic) }
func BenchmarkDynamic2(b *testing.B) { lookUp(b, 2, dynamic) }
