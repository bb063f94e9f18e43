package lattice

import (
	"fmt"
	"slices"
)

// Edge says that Child is directly below Parent. Both are the caller's own
// numbers, counted from zero.
type Edge struct{ Child, Parent uint32 }

// CycleError reports that the edges are not a partial order.
type CycleError struct {
	// Cycles share no element. In each, an element is below the next, and the last below the first.
	Cycles [][]uint32
}

func (e *CycleError) Error() string { return fmt.Sprint("lattice: the order has cycles: ", e.Cycles) }

// Encode encodes the order that the edges give to size elements, and returns
// each element's Node. The error is a *CycleError, or names an edge out of range.
func Encode(size int, edges []Edge) (*Lattice, []Node, error) {
	for _, e := range edges {
		if int(max(e.Child, e.Parent)) >= size {
			return nil, nil, fmt.Errorf("lattice: edge %d < %d is outside the %d elements", e.Child, e.Parent, size)
		}
	}
	parents := group(size, edges, func(e Edge) (uint32, uint32) { return e.Child, e.Parent })
	order, cycles := parentsFirst(parents)
	if cycles != nil {
		return nil, nil, &CycleError{cycles}
	}
	nodes, last := number(order, parents)

	renumbered := make([]Edge, len(edges))
	for i, e := range edges {
		renumbered[i] = Edge{nodes[e.Child], nodes[e.Parent]}
	}
	parents = group(size, renumbered, func(e Edge) (uint32, uint32) { return e.Child, e.Parent })
	children := group(size, renumbered, func(e Edge) (uint32, uint32) { return e.Parent, e.Child })
	for i, element := range order {
		order[i] = nodes[element]
	}
	t := Tables{Last: last, ParentStart: parents.start, Parents: parents.items}
	t.RunStart, t.Runs = closure(order, children, last)
	return &Lattice{t}, nodes, nil
}

// adjacency is a list of neighbours for each element, in two flat slices.
type adjacency struct{ start, items []uint32 }

func (a adjacency) len() int             { return len(a.start) - 1 }
func (a adjacency) of(n uint32) []uint32 { return a.items[a.start[n]:a.start[n+1]] }

func group(size int, edges []Edge, split func(Edge) (key, item uint32)) adjacency {
	start := make([]uint32, size+2)
	for _, e := range edges {
		key, _ := split(e)
		start[key+2]++
	}
	for i := 2; i < len(start); i++ {
		start[i] += start[i-1]
	}
	items := make([]uint32, len(edges))
	for _, e := range edges {
		key, item := split(e)
		items[start[key+1]] = item
		start[key+1]++
	}
	return adjacency{start[:size+1], items}
}

// parentsFirst sorts the elements topologically. It keeps its own stack,
// since a hierarchy may be one long chain.
func parentsFirst(parents adjacency) (order []uint32, cycles [][]uint32) {
	const unseen, onPath, done = 0, 1, 2
	state := make([]uint8, parents.len())
	order = make([]uint32, 0, parents.len())
	var path, tried []uint32
	for root := range uint32(parents.len()) {
		if state[root] == unseen {
			state[root], path, tried = onPath, append(path, root), append(tried, 0)
		}
		for len(path) > 0 {
			top := len(path) - 1
			above := parents.of(path[top])
			if int(tried[top]) == len(above) {
				state[path[top]] = done
				order, path, tried = append(order, path[top]), path[:top], tried[:top]
				continue
			}
			next := above[tried[top]]
			tried[top]++
			switch state[next] {
			case unseen:
				state[next], path, tried = onPath, append(path, next), append(tried, 0)
			case onPath:
				from := slices.Index(path, next)
				cycles = append(cycles, slices.Clone(path[from:]))
				for _, member := range path[from:] {
					state[member] = done
				}
				path, tried = path[:from], tried[:from]
			}
		}
	}
	return order, cycles
}

// number numbers the elements depth-first. An element hangs from its deepest
// parent, which leaves the fewest ancestors needing an extra run for it.
func number(order []uint32, parents adjacency) (nodes, last []Node) {
	const noParent = ^uint32(0)
	type place struct{ host, depth, size, next uint32 }
	places := make([]place, len(order))
	for _, element := range order {
		p := place{host: noParent, size: 1}
		for _, parent := range parents.of(element) {
			if depth := places[parent].depth + 1; depth > p.depth {
				p.host, p.depth = parent, depth
			}
		}
		places[element] = p
	}
	for _, element := range slices.Backward(order) {
		if p := places[element]; p.host != noParent {
			places[p.host].size += p.size
		}
	}
	nodes, last = make([]Node, len(order)), make([]Node, len(order))
	var nextRoot Node
	for _, element := range order {
		p, next := &places[element], &nextRoot
		if p.host != noParent {
			next = &places[p.host].next
		}
		nodes[element], last[*next], p.next = *next, *next+p.size-1, *next+1
		*next += p.size
	}
	return nodes, last
}

// closure computes each code as the union of its children's, children first.
func closure(order []Node, children adjacency, last []Node) (start, runs []uint32) {
	type extent struct{ from, to uint32 }
	extents := make([]extent, len(order))
	codes := make([]Node, 0, 3*len(order))
	var scratch []run
	for _, n := range slices.Backward(order) {
		scratch = append(scratch[:0], makeRun(n, last[n]))
		for _, child := range children.of(n) {
			code := codes[extents[child].from:extents[child].to]
			for i := 0; i < len(code); i += 2 {
				if code[i] < n || code[i+1] > last[n] {
					scratch = append(scratch, makeRun(code[i], code[i+1]))
				}
			}
		}
		from := len(codes)
		codes = appendUnion(codes, scratch)
		extents[n] = extent{uint32(from), uint32(len(codes))}
	}
	start, runs = make([]uint32, 1, len(order)+1), make([]uint32, 0, len(codes))
	for _, e := range extents {
		runs = append(runs, codes[e.from:e.to]...)
		start = append(start, uint32(len(runs)))
	}
	return start, runs
}
