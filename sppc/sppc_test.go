package sppc

import (
	"bytes"
	"context"
	"errors"
	"flag"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"os"
	"path/filepath"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"testing"
)

var update = flag.Bool("update", false, "write the golden files again")

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func writeFile(t testing.TB, path string, count int, fact func(int) Fact) string {
	t.Helper()
	w := must(Create(path))
	defer w.Close()
	for i := range count {
		check(t, w.Add(fact(i)))
	}
	check(t, w.Commit())
	return path
}

func pack(t testing.TB, facts ...Fact) string {
	return writeFile(t, filepath.Join(t.TempDir(), "f.sppc"), len(facts), func(i int) Fact { return facts[i] })
}

func open(t testing.TB, path string) *File {
	f := must(Open(path))
	t.Cleanup(func() { f.Close() })
	return f
}

func offsets(records Records) (all []int64, err error) {
	for r, err := range records {
		if err != nil {
			return all, err
		}
		all = append(all, r.Offset)
	}
	return all, nil
}

func factsOf(records Records) (all []Fact) {
	for r, err := range records {
		all = append(all, must(must(r, err).Fact()))
	}
	return all
}

// sample is invented, and has every kind of value.
func sample() []Fact {
	return []Fact{
		{"flag", []Value{}},
		{"n", []Value{Int(42), Atom("42"), Float(42), Float(-2.5e-300), BigInt(new(big.Int).Lsh(big.NewInt(-1), 100))}},
		{"odd\nname", []Value{Atom(""), Atom("\x00\x02\x06\n\x1bé\xff"), List(), Atom("[]")}},
		{"doc", []Value{List(Atom("a"), List(Int(1), List()), Atom("")), Compound("f", Atom("x"), Compound("", List()))}},
	}
}

func TestGoldenFiles(t *testing.T) {
	const golden = "testdata/v1.sppc"
	path := pack(t, sample()...)
	check(t, BuildIndex(t.Context(), path))
	for written, kept := range map[string]string{path: golden, IndexPath(path): IndexPath(golden)} {
		if *update {
			check(t, os.WriteFile(kept, must(os.ReadFile(written)), 0o666))
		}
		if !bytes.Equal(must(os.ReadFile(written)), must(os.ReadFile(kept))) {
			t.Errorf("the bytes of %s have changed", kept)
		}
	}
	if got := factsOf(open(t, golden).All(t.Context())); !reflect.DeepEqual(got, sample()) {
		t.Errorf("read back %q", got)
	}
}

func TestLayoutOfAppendixA(t *testing.T) {
	data := must(os.ReadFile(pack(t, Fact{Name: "p"}, Fact{"q", []Value{Atom("a"), List(Atom("b"))}})))
	want := []byte{sod, sor, 'p', eonf, bbb, eor, sor, 'q', eonf, 'a', eos, eof, sbc, 'b', eos, ebc, eof, eor, bbb, eod}
	if got := data[headerSize : len(data)-entrySize]; !bytes.Equal(got, want) {
		t.Errorf("got % x, want % x", got, want)
	}
}

func TestValuesComeApart(t *testing.T) {
	text := "\x00\x1b\n\xffé"
	v := Compound(text, Atom(text), Int(-7), Float(0.1), List(List(), Atom("")))
	args := slices.Collect(v.Items())
	n, _ := args[1].Int()
	f, _ := args[2].Float()
	if v.Kind() != KindCompound || v.Text() != text || args[0].Text() != text || n != -7 || f != 0.1 ||
		!slices.Equal(slices.Collect(args[3].Items()), []Value{List(), Atom("")}) {
		t.Errorf("got %q", args)
	}
	if _, ok := Atom("42").Int(); ok {
		t.Error("'42' is an integer")
	}
}

func TestRefusedFactsAndDraftsLeaveNoTrace(t *testing.T) {
	path := pack(t, sample()...)
	deep := List()
	for range MaxDepth {
		deep = List(deep)
	}
	w := must(Create(path))
	for _, bad := range []Value{{}, List(Value{}), Float(math.NaN()), deep, Atom(strings.Repeat("x", MaxRecord))} {
		if w.Add(Fact{"p", []Value{bad}}) == nil {
			t.Errorf("wrote %.20q", bad.encoded)
		}
	}
	check(t, w.Add(Fact{Name: "p"}))
	w.Close()
	if entries := must(os.ReadDir(filepath.Dir(path))); len(entries) != 1 || open(t, path).Len() != 4 {
		t.Errorf("the folder has %v", entries)
	}
}

func randomValue(r *rand.Rand, depth int) Value {
	switch n := r.IntN(10); {
	case n < 5 || depth == 0:
		return Atom([]string{"", "a", "ab", "b", "1", "\x06", "\x1bF", "\n", "p", strings.Repeat("long", 30)}[r.IntN(10)])
	case n < 7:
		return []Value{Int(1), Int(11), Float(1), Int(r.Int64N(500))}[r.IntN(4)]
	case n < 8:
		return Compound("a", randomValue(r, depth-1))
	}
	items := make([]Value, r.IntN(4))
	for i := range items {
		items[i] = randomValue(r, depth-1)
	}
	return List(items...)
}

func randomFact(r *rand.Rand) Fact {
	fact := Fact{[]string{"p", "pp", ""}[r.IntN(3)], make([]Value, r.IntN(4))}
	for i := range fact.Fields {
		fact.Fields[i] = randomValue(r, 2)
	}
	return fact
}

func meets(fact Fact, q Query) bool {
	return fact.Name == q.Name && len(fact.Fields) == q.Arity && !slices.ContainsFunc(q.Where, func(c Condition) bool {
		found := []Value{fact.Fields[c.Field]}
		if c.Member {
			if found[0].Kind() != KindList {
				return true
			}
			found = slices.Collect(found[0].Items())
		}
		return !slices.ContainsFunc(found, func(v Value) bool {
			return slices.Contains(c.Values, v) || c.ByName && v.Kind() == KindCompound && slices.Contains(c.Values, Atom(v.Text()))
		})
	})
}

// lookUp goes through the index, however many records match.
func lookUp(ctx context.Context, f *File, q Query) Records {
	return records(func(yield func(Record) bool) error {
		m := must(q.matcher())
		if len(m.tests) == 0 {
			return f.scan(ctx, m, yield)
		}
		found, _, err := f.rarest(m)
		return errors.Join(err, f.fetch(ctx, m, found, yield))
	})
}

// The machine is held to the meaning of a query, and the scanner and the index to both.
func TestAllWaysAgree(t *testing.T) {
	ctx, matched := t.Context(), 0
	for seed, size := range []int{0, 1, 2, 30, 500, 5000} {
		r := rand.New(rand.NewPCG(uint64(seed), 1987))
		facts := make([]Fact, size)
		for i := range facts {
			facts[i] = randomFact(r)
		}
		path := pack(t, facts...)
		check(t, buildIndex(ctx, path, 1000))
		f := open(t, path)
		places := must(offsets(f.All(ctx)))
		if size > 0 && !reflect.DeepEqual(factsOf(f.All(ctx)), facts) {
			t.Fatalf("seed %d: the facts do not read back", seed)
		}
		for round := range 200 {
			model := randomFact(r)
			q := Query{Name: model.Name, Arity: len(model.Fields)}
			for i, v := range model.Fields {
				if r.IntN(2) == 0 {
					model.Fields[i] = Value{}
				} else {
					q.Where = append(q.Where, Is(i, v))
				}
			}
			ways := map[string]Records{"the machine": f.Reference(ctx, NewImage(model.Name, model.Fields...))}
			if round%2 == 1 && q.Arity > 0 { // more than an image can say
				c := Condition{Field: r.IntN(q.Arity), Member: r.IntN(2) == 0, ByName: r.IntN(2) == 0}
				for range r.IntN(12) {
					c.Values = append(c.Values, randomValue(r, 1))
				}
				q.Where = append(q.Where, c)
				clear(ways)
			}
			ways["Scan"], ways["Select"], ways["the index"] = f.Scan(ctx, q), f.Select(ctx, q), lookUp(ctx, f, q)
			var want []int64
			for i, fact := range facts {
				if meets(fact, q) {
					want = append(want, places[i])
				}
			}
			matched += len(want)
			for way, found := range ways {
				if got := must(offsets(found)); !slices.Equal(got, want) {
					t.Fatalf("seed %d: %s finds %d records for %+v, want %d", seed, way, len(got), q, len(want))
				}
			}
		}
	}
	if matched < 10_000 {
		t.Errorf("only %d matches were compared", matched)
	}
}

func TestKernelAgreesWithPortableSearch(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for range 3000 {
		data := make([]byte, r.IntN(400))
		for i := range data {
			data[i] = byte(r.IntN(3))
		}
		var n needle
		for p := range probes {
			n.offsets[p], n.values[p] = r.IntN(40), byte(r.IntN(3))
			n.span = max(n.span, n.offsets[p])
		}
		if from := r.IntN(len(data) + 1); n.find(data, from) != n.findPortably(data, from) {
			t.Fatalf("%+v from %d in %v", n, from, data)
		}
	}
}

// document is an invented record. An author has one in 100,000.
func document(i int) Fact {
	mixed := uint64(i) * 0x9E3779B97F4A7C15 >> 20
	numbered := func(prefix string, n uint64) Value { return Atom(fmt.Sprint(prefix, n)) }
	return Fact{"doc", []Value{Int(int64(i)), numbered("a study of topic ", mixed%999_983), numbered("author", mixed%100_000),
		numbered("journal", mixed%499), Int(int64(1950 + mixed%71)), List(numbered("subject", mixed%53), numbered("subject", mixed%997))}}
}

func TestScanOnSeveralCores(t *testing.T) {
	const size = 180_000 // four shares
	ctx, path := t.Context(), writeFile(t, filepath.Join(t.TempDir(), "f.sppc"), size, document)
	f, year := open(t, path), Query{"doc", 6, []Condition{Is(4, Int(1987))}}
	want := must(offsets(f.Reference(ctx, NewImage("doc", Value{}, Value{}, Value{}, Value{}, Int(1987), Value{}))))
	if got := must(offsets(f.Scan(ctx, year))); len(got) == 0 || !slices.Equal(got, want) {
		t.Errorf("found %d records, want %d", len(got), len(want))
	}
	if all := must(offsets(f.All(ctx))); len(all) != size || !slices.IsSorted(all) {
		t.Errorf("read %d records, or out of order", len(all))
	}
	rare := Query{"doc", 6, []Condition{Is(2, Atom("nobody"))}}
	if n := testing.AllocsPerRun(2, func() { must(offsets(f.Scan(ctx, rare))) }); n > 300 {
		t.Errorf("%v allocations for no match", n)
	}

	before := runtime.NumGoroutine()
	for r := range f.All(ctx) {
		if r.Offset > f.data.Size/2 {
			break
		}
	}
	for tries := 0; runtime.NumGoroutine() > before; tries++ {
		if runtime.Gosched(); tries > 1e7 {
			t.Fatal("workers outlive the scan")
		}
	}
	cancelled, cancel := context.WithCancel(ctx)
	defer cancel()
	var last error
	for r, err := range f.All(cancelled) {
		if last = err; r.Offset > f.data.Size/3 {
			cancel()
		}
	}
	if !errors.Is(last, context.Canceled) {
		t.Errorf("a cancelled scan ends with %v", last)
	}

	data, at := must(os.ReadFile(path)), f.data.Size*3/4
	data[at] ^= 1
	check(t, os.WriteFile(path, data, 0o666))
	_, err := offsets(f.Scan(ctx, rare))
	if damage, ok := errors.AsType[*DamageError](err); !ok || damage.Offset > at || damage.Offset < at-2*blockSize {
		t.Errorf("damage at %d gives %v", at, err)
	}
}

func TestEveryDamageIsFound(t *testing.T) {
	path := pack(t, sample()...)
	whole := must(os.ReadFile(path))
	try := func(what string, data []byte) {
		check(t, os.WriteFile(path, data, 0o666))
		f, err := Open(path)
		if err == nil {
			defer f.Close()
			_, err = offsets(f.Scan(t.Context(), Query{Name: "flag"}))
		}
		if _, ok := errors.AsType[*DamageError](err); !ok {
			t.Errorf("%s gives %v", what, err)
		}
	}
	for i := range whole {
		changed := slices.Clone(whole)
		changed[i] ^= 1 << (i % 8)
		try(fmt.Sprint("a change at ", i), changed)
		try(fmt.Sprint("a cut at ", i), whole[:i])
	}
	try("an addition", append(whole, 0))
}

func TestBadIndexIsNotTrusted(t *testing.T) {
	ctx, q := t.Context(), Query{"p", 1, []Condition{Is(0, Atom("b"))}}
	path := pack(t, Fact{"p", []Value{Atom("a")}})
	check(t, BuildIndex(ctx, path))
	writeFile(t, path, 1, func(int) Fact { return Fact{"p", []Value{Atom("b")}} })
	f := open(t, path)
	if used, err := f.Indexed(); used || !errors.Is(err, ErrStaleIndex) || len(factsOf(f.Select(ctx, q))) != 1 {
		t.Errorf("a stale index: %v, %v", used, err)
	}
	check(t, BuildIndex(ctx, path))
	index := must(os.ReadFile(IndexPath(path)))
	index[headerSize+pageHeader] ^= 1
	check(t, os.WriteFile(IndexPath(path), index, 0o666))
	if _, err := offsets(open(t, path).Select(ctx, q)); err == nil || !strings.Contains(err.Error(), "idx: offset 68") {
		t.Errorf("a damaged index gives %v", err)
	}
}
