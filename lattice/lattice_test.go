package lattice_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/login-lang/loginc/lattice"
)

func randomDAG(r *rand.Rand, size int) []lattice.Edge {
	name := r.Perm(size)
	var edges []lattice.Edge
	for child := 1; child < size; child++ {
		for range r.IntN(4) {
			edges = append(edges, lattice.Edge{Child: uint32(name[child]), Parent: uint32(name[r.IntN(child)])})
		}
	}
	return edges
}

// naiveOrder is the closure by Warshall's algorithm: order[a][b] means b ≤ a.
type naiveOrder [][]bool

func naiveClosure(size int, edges []lattice.Edge, nodes []lattice.Node) naiveOrder {
	order := make(naiveOrder, size)
	for i := range order {
		order[i] = make([]bool, size)
		order[i][i] = true
	}
	for _, e := range edges {
		order[nodes[e.Parent]][nodes[e.Child]] = true
	}
	for k := range size {
		for i := range size {
			for j := range size {
				order[i][j] = order[i][j] || order[i][k] && order[k][j]
			}
		}
	}
	return order
}

// extremes returns the members that no other member beats.
func (o naiveOrder) extremes(member func(int) bool, beats func(a, b int) bool) []lattice.Node {
	var found []lattice.Node
	for n := range o {
		keep := member(n)
		for other := range o {
			keep = keep && (other == n || !member(other) || !beats(other, n))
		}
		if keep {
			found = append(found, lattice.Node(n))
		}
	}
	return found
}

func TestAgreesWithNaiveClosure(t *testing.T) {
	for seed := range uint64(200) {
		r := rand.New(rand.NewPCG(seed, 1))
		size := 1 + r.IntN(24)
		edges := randomDAG(r, size)
		encoded, nodes, err := lattice.Encode(size, edges)
		if err != nil {
			t.Fatal(err)
		}
		l, o := lattice.FromTables(encoded.Tables()), naiveClosure(size, edges, nodes)
		above, below := func(a, b int) bool { return o[a][b] }, func(a, b int) bool { return o[b][a] }
		for a := range lattice.Node(size) {
			for b := range lattice.Node(size) {
				c := lattice.Node(r.IntN(size))
				check := func(what string, got, want []lattice.Node) {
					if !slices.Equal(got, want) {
						t.Fatalf("seed %d: %s of %d, %d (and %d) = %v, want %v", seed, what, a, b, c, got, want)
					}
				}
				if l.Subsumes(a, b) != o[a][b] {
					t.Fatalf("seed %d: Subsumes(%d, %d) = %v", seed, a, b, !o[a][b])
				}
				if l.Overlaps(a, b) != (len(l.GLB(a, b)) > 0) {
					t.Fatalf("seed %d: Overlaps(%d, %d) disagrees with GLB", seed, a, b)
				}
				check("GLB", l.GLB(a, b), o.extremes(func(n int) bool { return o[a][n] && o[b][n] }, above))
				check("LUB", l.LUB(a, b), o.extremes(func(n int) bool { return o[n][a] && o[n][b] }, below))
				check("Maximal", l.Maximal([]lattice.Node{a, b}), o.extremes(func(n int) bool { return o[a][n] || o[b][n] }, above))
				check("Meet", l.Meet([]lattice.Node{a, c}, []lattice.Node{b}),
					o.extremes(func(n int) bool { return (o[a][n] || o[c][n]) && o[b][n] }, above))
			}
		}
	}
}

func TestNamesEachCycle(t *testing.T) {
	_, _, err := lattice.Encode(6, []lattice.Edge{{0, 1}, {1, 2}, {2, 3}, {3, 1}, {4, 4}, {5, 0}})
	cycle, ok := errors.AsType[*lattice.CycleError](err)
	if !ok || fmt.Sprint(cycle.Cycles) != "[[1 2 3] [4]]" {
		t.Fatalf("got %v", err)
	}
}

func TestRejectsAnEdgeOutOfRange(t *testing.T) {
	if _, _, err := lattice.Encode(1, []lattice.Edge{{0, 1}}); err == nil {
		t.Fatal("no error")
	}
}

func TestAChainTakesOneRunANode(t *testing.T) {
	const size = 200_000
	var edges []lattice.Edge
	for i := range uint32(size - 1) {
		edges = append(edges, lattice.Edge{Child: i, Parent: i + 1})
	}
	l, nodes, err := lattice.Encode(size, edges)
	if err != nil || len(l.Tables().Runs) != 2*size || !l.Subsumes(nodes[size-1], nodes[0]) {
		t.Fatalf("error %v, %d run bounds", err, len(l.Tables().Runs))
	}
}

// BenchmarkEncode encodes random hierarchies in which 5% of sorts have a second parent.
func BenchmarkEncode(b *testing.B) {
	for _, size := range []int{100_000, 1_000_000} {
		r := rand.New(rand.NewPCG(1, 1))
		var edges []lattice.Edge
		for child := uint32(1); child < uint32(size); child++ {
			edges = append(edges, lattice.Edge{Child: child, Parent: (child - 1) / 6})
			if r.IntN(20) == 0 {
				edges = append(edges, lattice.Edge{Child: child, Parent: r.Uint32N(child)})
			}
		}
		b.Run(fmt.Sprint(size), func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				l, _, err := lattice.Encode(size, edges)
				if err != nil {
					b.Fatal(err)
				}
				t := l.Tables()
				b.ReportMetric(float64(4*(len(t.Last)+len(t.RunStart)+len(t.Runs)+len(t.ParentStart)+len(t.Parents))), "stored-B")
			}
		})
	}
}
