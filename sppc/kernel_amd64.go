//go:build !purego

package sppc

import "golang.org/x/sys/cpu"

// The kernel is assembly because Go has no vector types. The standard library
// searches for one byte at a time, and in records most bytes are common, so it
// stops at nearly every record. Four bytes tested together seldom stop.

// stride is how many places the kernel tries at once.
const stride = 64

// probeAVX2 tries that many places, a multiple of stride, and returns the first
// that fits, or places. It reads up to the greatest offset beyond them.
//
//go:noescape
func probeAVX2(data *byte, places int, offsets *[probes]int, values *[probes]byte) int

// find returns the first place where every probe has its value, or len(data).
func (n *needle) find(data []byte, from int) int {
	if places := (len(data) - n.span - from) &^ (stride - 1); places > 0 && cpu.X86.HasAVX2 {
		found := probeAVX2(&data[from], places, &n.offsets, &n.values)
		if from += found; found < places {
			return from
		}
	}
	return n.findPortably(data, from)
}
