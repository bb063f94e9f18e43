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

	// The work so far has been in the caller's order. One pass now gathers it in the new.
	nodes, elements := make([]Node, size), order
	for element, p := range places {
		nodes[element], elements[p.node] = p.node, uint32(element)
	}
	t := Tables{Last: make([]Node, size), RunStart: make([]uint32, size+1), ParentStart: make([]uint32, size+1),
		Runs: make([]Node, 0, 2*size+len(extra)), Parents: make([]Node, 0, len(edges))}
	for node, element := range elements {
		p := &places[element]
		if t.Last[node] = p.last(); p.codeEnd == 0 {
			t.Runs = append(t.Runs, p.node, p.last())
		} else {
			t.Runs = append(t.Runs, extra[p.codeStart:p.codeEnd]...)
		}
		if p.parents == 1 {
			t.Parents = append(t.Parents, p.hostNode)
		} else {
			for _, parent := range parents.of(element) {
				t.Parents = append(t.Parents, nodes[parent])
			}
		}
		t.RunStart[node+1], t.ParentStart[node+1] = uint32(len(t.Runs)), uint32(len(t.Parents))
	}
	return &Lattice{t}, nodes, nil
}

// adjacency is a list of neighbours for each element, in two flat slices.
type adjacency struct{ start, items []uint32 }

func (a adjacency) len() int             { return len(a.start) - 1 }
func (a adjacency) of(n uint32) []uint32 { return a.items[a.start[n]:a.start[n+1]] }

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
	node, hostNode Node
	size, parents  uint32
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
		hosts[element], places[element] = noParent, place{size: 1, parents: uint32(len(parents.of(element)))}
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
			p.hostNode, next = places[host].node, &nextChild[host]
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
	type gift struct{ from, next uint32 }
	gifts := make([]gift, 1, 1+len(order)/2)
	codeOf := func(p *place, own *[2]Node) []Node {
		if *own = [2]Node{p.node, p.last()}; p.codeEnd == 0 {
			return own[:]
		}
		return codes[p.codeStart:p.codeEnd]
	}
	var scratch []run
	var own [2]Node
	for _, element := range slices.Backward(order) {
		p := &places[element]
		if p.codeStart != 0 {
			scratch = append(scratch[:0], makeRun(p.node, p.last()))
			for g := p.codeStart; g != 0; g = gifts[g].next {
				scratch = appendRuns(scratch, codeOf(&places[gifts[g].from], &own))
			}
			p.codeStart = uint32(len(codes))
			codes = appendUnion(codes, scratch)
			p.codeEnd = uint32(len(codes))
		}
		if p.codeEnd == 0 && p.parents < 2 {
			continue
		}
		code := codeOf(p, &own)
		for _, parent := range parents.of(element) {
			if above := &places[parent]; code[0] < above.node || code[len(code)-1] > above.last() {
				gifts = append(gifts, gift{element, above.codeStart})
				above.codeStart = uint32(len(gifts) - 1)
			}
		}
	}
	return codes
}
