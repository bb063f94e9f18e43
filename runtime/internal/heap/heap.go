package heap

import (
	"context"
	"math/big"
	"sync/atomic"

	"github.com/login-lang/loginc/runtime/image"
	"github.com/login-lang/loginc/runtime/pattern"
	"github.com/login-lang/loginc/runtime/symbol"
)

// Heap is the memory of one query, with what may end the query early.
type Heap struct {
	Exposed
	space
	account
	Image   *image.Image
	Symbols *symbol.Table
	Keys    pattern.Keys

	// HasAttributes is set while some term may have them.
	HasAttributes bool
	// Frozen is the end of the cells that only the collector may free.
	Frozen Term

	ctx         context.Context
	interrupted atomic.Bool
	limits      []timeLimit
	deaf        bool // Poll does nothing

	names    []string // of the first atoms
	loading  []Term   // the variables of the pattern being loaded
	pending  []span   // scratch for walks over terms
	scratch  pattern.Code
	stencils *stencilCache
	buffer   []byte
	bigs     [2]big.Int // scratch for comparing large integers
}

// Init ties a new heap to a program.
func (h *Heap) Init(img *image.Image, keys pattern.Keys) {
	h.Image, h.Symbols, h.Keys, h.names = img, keys.Symbols, keys, keys.Symbols.Names()
}

// Begin empties the heap for a query, which stops when ctx ends and may use memory bytes.
func (h *Heap) Begin(ctx context.Context, memory int64) {
	h.ctx, h.Site = ctx, 0
	if ended := ctx.Done() != nil && ctx.Err() != nil; h.interrupted.Load() != ended {
		h.interrupted.Store(ended)
	}
	h.resetSpace(memory)
}

// End ends the query, and reports whether the heap is small enough to keep for another.
func (h *Heap) End() (worthKeeping bool) {
	if len(h.limits) > 0 {
		h.LiftLimits(0)
	}
	h.ctx = nil
	if cap(h.scratch) > pooledCells || cap(h.buffer) > pooledBufferBytes {
		h.scratch, h.buffer = nil, nil
	}
	if worthKeeping = len(h.heap) <= pooledCells; !worthKeeping {
		h.leaveSpare()
	}
	return worthKeeping
}

// Context returns the context of the query.
func (h *Heap) Context() context.Context { return h.ctx }

// Buffer returns empty scratch space for text. It is the caller's until KeepBuffer.
func (h *Heap) Buffer() []byte {
	buffer := h.buffer[:0]
	h.buffer = nil
	return buffer
}

// KeepBuffer gives the space back, as it has grown. Its text stays right to read until Buffer is called again.
func (h *Heap) KeepBuffer(buffer []byte) {
	if int64(cap(buffer)) <= h.limit/16 {
		h.buffer = buffer
	}
}
