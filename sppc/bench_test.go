package sppc

import (
	"flag"
	"os/exec"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"testing"
	"time"
)

var benchRecords = flag.Int("records", 10_000_000, "how many records BenchmarkGoals writes")

// BenchmarkGoals finds one author's records in each way, and reports ratios of
// the best times. Each way opens the file anew. Run it with -benchtime 1x.
func BenchmarkGoals(b *testing.B) {
	ctx, folder, author := b.Context(), b.TempDir(), Atom("author42")
	q := Query{"doc", 6, []Condition{Is(2, author)}}
	large := writeFile(b, filepath.Join(folder, "large.sppc"), *benchRecords, document)
	small := writeFile(b, filepath.Join(folder, "small.sppc"), *benchRecords/10, document)
	count := func(path string, way func(*File) Records) func() int {
		return func() (n int) {
			f := must(Open(path))
			defer f.Close()
			for _, err := range way(f) {
				check(b, err)
				n++
			}
			return n
		}
	}
	scan := func(f *File) Records { return f.Scan(ctx, q) }
	want := count(large, scan)()
	best := func(runs int, search func() int) float64 {
		least := time.Hour
		for range runs {
			began := time.Now()
			if got := search(); got != want {
				b.Fatalf("found %d records, want %d", got, want)
			}
			least = min(least, time.Since(began))
		}
		return least.Seconds()
	}
	allocated := func(path string) float64 {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		count(path, scan)()
		runtime.ReadMemStats(&after)
		return float64(after.TotalAlloc-before.TotalAlloc) / 1024
	}

	scanned := best(15, count(large, scan))
	b.ReportMetric(scanned*1e3, "scan-ms")
	b.ReportMetric(float64(open(b, large).data.Size)/scanned/1e9, "scan-GB/s")
	if ripgrep, err := exec.LookPath("rg"); err != nil {
		b.Log("rg is not on the PATH, so there is no ratio to ripgrep")
	} else {
		b.ReportMetric(best(15, func() int {
			out := must(exec.Command(ripgrep, "--no-config", "--text", "--count", "--fixed-strings", author.encoded, large).Output())
			return must(strconv.Atoi(strings.TrimSpace(string(out))))
		})/scanned, "ripgrep/scan")
	}
	image := NewImage("doc", Value{}, Value{}, author, Value{}, Value{}, Value{})
	b.ReportMetric(best(2, count(large, func(f *File) Records { return f.Reference(ctx, image) }))/scanned, "reference/scan")
	b.ReportMetric(allocated(large), "heap-KB")
	b.ReportMetric(allocated(small), "heap-KB-at-a-tenth")
	began := time.Now()
	check(b, BuildIndex(ctx, large))
	b.ReportMetric(time.Since(began).Seconds(), "indexing-s")
	b.ReportMetric(scanned/best(50, count(large, func(f *File) Records { return f.Select(ctx, q) })), "scan/look-up")
}
