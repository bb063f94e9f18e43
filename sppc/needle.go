package sppc

import (
	"bytes"
	"slices"
)

// needle stands for some bytes that every matching record holds. Only a few of
// them are looked for, at their distances; the matcher decides on what is found.
type needle struct {
	// offsets count from the first probe in the text. The rarest probe is listed first.
	offsets [probes]int
	values  [probes]byte
	// span is the greatest offset.
	span int
}

const probes = 4

// newNeedle picks the bytes of the text that together are rarest in the
// sample, and returns how often they occur there.
func newNeedle(text, sample []byte, frequency *[256]int) (n needle, hits int) {
	// A value's end tells it from longer ones, and its start is often shared.
	const longest = 48
	text = text[max(0, len(text)-longest):]
	counts := make([]int, len(text))
	for i, b := range text {
		counts[i] = frequency[b]
	}
	var starts []int
	chosen, lowest := make([]bool, len(text)), len(text)
	for p := range probes {
		best := n.offsets[0] // a short text repeats a probe
		for i := range text {
			if !chosen[i] && (chosen[best] || counts[i] < counts[best] || counts[i] == counts[best] && frequency[text[i]] <= frequency[text[best]]) {
				best = i
			}
		}
		n.offsets[p], n.values[p], chosen[best], lowest = best, text[best], true, min(lowest, best)
		if p == 0 {
			for at := 0; at+len(text) <= len(sample); at++ {
				if sample[at+best] == text[best] {
					starts = append(starts, at)
				}
			}
		}
		clear(counts)
		kept := starts[:0]
		for _, at := range starts {
			if sample[at+best] == text[best] {
				kept = append(kept, at)
				for i, b := range text {
					if sample[at+i] == b {
						counts[i]++
					}
				}
			}
		}
		starts = kept
	}
	for p := range probes {
		n.offsets[p] -= lowest
		n.span = max(n.span, n.offsets[p])
	}
	return n, len(starts)
}

// needles returns the cheapest set of needles such that a matching record holds one of them.
func (m *matcher) needles(sample []byte) []needle {
	var frequency [256]int
	for _, b := range sample {
		frequency[b]++
	}
	// A pass over the sample costs about as much as trying this many records.
	passCost := 1 + len(sample)/1024
	byName, hits := newNeedle(m.name, sample, &frequency)
	best, lowest := []needle{byName}, hits+passCost
	for _, t := range m.tests {
		if len(t.Values) > fewValues || t.ByName && slices.Contains(t.Values, Atom("")) {
			continue
		}
		set, cost := []needle{}, 0
		for _, v := range t.Values {
			n, hits := newNeedle(t.text(v), sample, &frequency)
			set, cost = append(set, n), cost+hits+passCost
		}
		if cost <= lowest {
			best, lowest = set, cost
		}
	}
	return best
}

// text returns the bytes of a record that passes the test with that value.
func (t *test) text(v Value) []byte {
	switch {
	case t.ByName:
		return []byte(v.encoded[:len(v.encoded)-1])
	case t.Member:
		return []byte(v.encoded)
	case t.Field == 0:
		return append([]byte{eonf}, v.encoded...)
	}
	return append([]byte{eof}, v.encoded...)
}

// findPortably returns the first place where every probe has its value, or len(data).
func (n *needle) findPortably(data []byte, from int) int {
	for last := len(data) - n.span; from < last; from++ {
		skip := bytes.IndexByte(data[from+n.offsets[0]:last+n.offsets[0]], n.values[0])
		if skip < 0 {
			break
		}
		from += skip
		if data[from+n.offsets[1]] == n.values[1] && data[from+n.offsets[2]] == n.values[2] && data[from+n.offsets[3]] == n.values[3] {
			return from
		}
	}
	return len(data)
}
