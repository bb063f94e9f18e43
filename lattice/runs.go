package lattice

import "slices"

// run is a first and a last node in one word, so that runs sort as integers.
type run uint64

func makeRun(first, last Node) run { return run(first)<<32 | run(last) }

func appendRuns(runs []run, code []Node) []run {
	for i := 0; i < len(code); i += 2 {
		runs = append(runs, makeRun(code[i], code[i+1]))
	}
	return runs
}

// appendUnion appends the code that covers the runs, which it reorders.
func appendUnion(code []Node, runs []run) []Node {
	slices.Sort(runs)
	for i, r := range runs {
		first, last := Node(r>>32), Node(r)
		if end := len(code) - 1; i > 0 && first <= code[end]+1 {
			code[end] = max(code[end], last)
		} else {
			code = append(code, first, last)
		}
	}
	return code
}

func contains(code []Node, n Node) bool {
	i, found := slices.BinarySearch(code, n)
	return found || i%2 == 1
}

func intersect(a, b []Node) []Node {
	var both []Node
	for len(a) > 0 && len(b) > 0 {
		if first, last := max(a[0], b[0]), min(a[1], b[1]); first <= last {
			both = append(both, first, last)
		}
		if a[1] < b[1] {
			a = a[2:]
		} else {
			b = b[2:]
		}
	}
	return both
}
