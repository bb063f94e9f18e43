package heap

import (
	"slices"
	"sync/atomic"
)

// account is what a query holds outside its heap. That and the heap's live cells share the memory limit.
//
// What has an owner is charged and refunded. What lasts as long as something refers to it, as an
// atom does, is estimated when it is made. Once the estimates reach the limit, the machine takes
// a census at its next safe point, and only what that finds can be too much.
type account struct {
	limit, charged, estimated int64
	// text is the bytes of the atoms made since the last collection. At textDue the next one falls due.
	text, textDue int64
	gauges        []*atomic.Int64
}

// Limit returns the query's memory limit in bytes.
func (h *Heap) Limit() int64 { return h.limit }

// Held returns the bytes that count against the limit, garbage included.
func (h *Heap) Held() int64 { return int64(h.Free-h.floor) + h.charged + h.estimated }

// OutOfMemory is the error for passing the limit.
func (h *Heap) OutOfMemory() *Exception { return h.ResourceError("memory") }

// Charge counts bytes that the query is about to keep outside the heap, until Refund or the end
// of the query. If they cannot fit, it counts nothing and raises a resource error. If they fit
// only once garbage has gone, the next safe point decides. A negative count is a refund.
func (h *Heap) Charge(bytes int64) {
	if bytes > h.limit-h.Held() && bytes > 0 {
		h.squeeze(bytes)
	}
	h.charged += bytes
}

// Refund takes back a Charge.
func (h *Heap) Refund(bytes int64) { h.charged -= bytes }

func (h *Heap) squeeze(bytes int64) {
	if bytes > h.limit-h.charged {
		panic(h.OutOfMemory())
	}
	h.RequestCollection()
}

// Reckon counts bytes that a census will find for as long as they are in use.
func (h *Heap) Reckon(bytes int64) {
	if h.estimated += bytes; h.Held() > h.limit {
		h.RequestCollection()
	}
}

// ReckonText is Reckon for new symbols. Dead cells keep those in use, so they bring the next collection nearer.
func (h *Heap) ReckonText(bytes int64) {
	if h.text += bytes; h.text > h.textDue {
		if h.RequestCollection(); h.text > h.limit {
			panic(h.OutOfMemory())
		}
	}
	h.Reckon(bytes)
}

// Gauge makes a census count the bytes of a buffer that may outlast the query, until they are set to 0.
func (h *Heap) Gauge(bytes *atomic.Int64) {
	if len(h.gauges) == cap(h.gauges) {
		h.gauges = slices.DeleteFunc(h.gauges, func(g *atomic.Int64) bool { return g.Load() == 0 })
		h.gauges = slices.Grow(h.gauges, len(h.gauges))
	}
	h.gauges = append(h.gauges, bytes)
}

// Recount replaces the estimates with what a census has found.
func (h *Heap) Recount(bytes int64) {
	h.estimated = bytes + int64(len(h.limits))*timeLimitBytes
	for _, g := range h.gauges {
		h.estimated += g.Load()
	}
}

// CensusIsDue reports whether a heap that has just been collected may be too near the limit.
func (h *Heap) CensusIsDue() bool { return h.Held() > h.limit-h.limit/32 }

// CheckRoom raises a resource error if memory is so nearly full that going on would spend all
// the time collecting. It must follow a collection, and a census if one was due.
func (h *Heap) CheckRoom(counted bool) {
	if room := h.highWater() - h.floor; h.Free-h.floor > room-room/8 || counted && h.Held() > h.limit-h.limit/16 {
		panic(h.OutOfMemory())
	}
}

// CheckMemory raises a resource error unless a built-in may use that many bytes until it returns.
func (h *Heap) CheckMemory(bytes int64) {
	if bytes > Slack*cellSize {
		h.checkMemory(bytes)
	}
}

func (h *Heap) checkMemory(bytes int64) {
	if bytes > min(h.limit/2, h.limit-h.charged-int64(h.Free-h.floor)) {
		panic(h.OutOfMemory())
	}
}

// Watch is for each step of a walk that keeps notes, in a map or on a stack. Once there are many, it
// checks that they fit and that the query is still wanted.
func (h *Heap) Watch(notes int) {
	if notes > Stride {
		h.watch(notes)
	}
}

func (h *Heap) watch(notes int) {
	const noteBytes = 24
	h.Poll()
	h.CheckMemory(int64(notes) * noteBytes)
}
