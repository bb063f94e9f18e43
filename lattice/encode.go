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
	parents := parentsOf(size, edges)
	order, cycles := parentsFirst(parents)
	if cycles != nil {
		return nil, nil, &CycleError{cycles}
	}
	places := number(order, parents)
	extra := closure(order, parents, places)

	nodes := order // which is no longer needed
	for element := range places {
		nodes[element] = places[element].node
	}
	return &Lattice{tabulate(places, extra, parents, nodes)}, nodes, nil
}

// tabulate puts the work, which is in the caller's order, into that of the nodes. It
// scatters instead of gathering, since a store that misses the cache holds nothing up.
func tabulate(places []place, extra []Node, parents adjacency, nodes []Node) Tables {
	size := len(places)
	t := Tables{Last: make([]Node, size), RunStart: make([]uint32, size+1), ParentStart: make([]uint32, size+1)}
	for element := range uint32(size) {
		p := &places[element]
		t.Last[p.node], t.RunStart[p.node+1], t.ParentStart[p.node+1] = p.last(), max(2, p.codeEnd-p.codeStart), parents.count(element)
	}
	for node := range size {
		t.RunStart[node+1] += t.RunStart[node]
		t.ParentStart[node+1] += t.ParentStart[node]
	}
	t.Runs, t.Parents = make([]Node, t.RunStart[size]), make([]Node, t.ParentStart[size])
	for element := range uint32(size) {
		p := &places[element]
		if runs := t.Runs[t.RunStart[p.node]:]; p.codeEnd == 0 {
			runs[0], runs[1] = p.node, p.last()
		} else {
			copy(runs, extra[p.codeStart:p.codeEnd])
		}
		for i, parent := range parents.of(element) {
			t.Parents[int(t.ParentStart[p.node])+i] = nodes[parent]
		}
	}
	return t
}

// adjacency is a list of neighbours for each element, in two flat slices.
type adjacency struct{ start, items []uint32 }

func (a adjacency) len() int              { return len(a.start) - 1 }
func (a adjacency) of(n uint32) []uint32  { return a.items[a.start[n]:a.start[n+1]] }
func (a adjacency) count(n uint32) uint32 { return a.start[n+1] - a.start[n] }

func parentsOf(size int, edges []Edge) adjacency {
	start := make([]uint32, size+2)
	for _, e := range edges {
		start[e.Child+2]++
	}
	for i := 2; i < len(start); i++ {
		start[i] += start[i-1]
	}
	items := make([]uint32, len(edges))
	for _, e := range edges {
		items[start[e.Child+1]] = e.Parent
		start[e.Child+1]++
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

// place is where an element stands in the spanning forest.
type place struct {
	node Node
	size uint32
	// The element's code, if that is more than its subtree.
	codeStart, codeEnd uint32
}

func (p *place) last() Node { return p.node + p.size - 1 }

// number numbers the elements depth-first. An element hangs from its deepest
// parent, which leaves the fewest ancestors needing an extra run for it.
func number(order []uint32, parents adjacency) []place {
	const noParent = ^uint32(0)
	places, hosts, depths := make([]place, len(order)), make([]uint32, len(order)), make([]uint32, len(order))
	for _, element := range order {
		hosts[element], places[element] = noParent, place{size: 1}
		for _, parent := range parents.of(element) {
			if depths[parent] >= depths[element] {
				hosts[element], depths[element] = parent, depths[parent]+1
			}
		}
	}
	for _, element := range slices.Backward(order) {
		if host := hosts[element]; host != noParent {
			places[host].size += places[element].size
		}
	}
	var nextRoot Node
	nextChild := depths // which are no longer needed
	for _, element := range order {
		p, next := &places[element], &nextRoot
		if host := hosts[element]; host != noParent {
			next = &nextChild[host]
		}
		p.node, nextChild[element] = *next, *next+1
		*next += p.size
	}
	return places
}

// closure returns the codes that are more than a subtree. From the leaves up,
// each element hands its parents the runs that their own subtrees lack.
func closure(order []uint32, parents adjacency, places []place) (codes []Node) {
	// An element's gifts are a linked list, which starts at its codeStart until its code is made.
	// A gift is the giver's own run, or else a range of codes, so that reading it needs no visit to the giver.
	type gift struct {
		from, to, next uint32
		isRun          bool
	}
	gifts := make([]gift, 1, 1+len(order)/4)
	codes = make([]Node, 0, len(parents.items))
	var scratch []run
	for _, element := range slices.Backward(order) {
		p := &places[element]
		if p.codeStart != 0 {
			scratch = append(scratch[:0], makeRun(p.node, p.last()))
			for g := p.codeStart; g != 0; g = gifts[g].next {
				if given := gifts[g]; given.isRun {
					scratch = append(scratch, makeRun(given.from, given.to))
				} else {
					scratch = appendRuns(scratch, codes[given.from:given.to])
				}
			}
			p.codeStart = uint32(len(codes))
			codes = appendUnion(codes, scratch)
			p.codeEnd = uint32(len(codes))
		}
		if p.codeEnd == 0 && parents.count(element) < 2 {
			continue
		}
		own, first, last := gift{from: p.node, to: p.last(), isRun: true}, p.node, p.last()
		if p.codeEnd != 0 {
			own, first, last = gift{from: p.codeStart, to: p.codeEnd}, codes[p.codeStart], codes[p.codeEnd-1]
		}
		for _, parent := range parents.of(element) {
			if above := &places[parent]; first < above.node || last > above.last() {
				own.next = above.codeStart
				gifts = append(gifts, own)
				above.codeStart = uint32(len(gifts) - 1)
			}
		}
	}
	return codes
}
