package machine

import "github.com/login-lang/loginc/runtime/term"

const (
	// Cell 0 is never used, so that the zero Term is no term. Cell 1 receives the root of a term being built.
	resultCell Term = cellSize
	// FirstConstant is the number of the cell at which an image's constants start.
	FirstConstant = 2

	initialCells = 1 << 14
	// nurseryCells is the least that is allocated between two collections.
	nurseryCells = 1 << 18
	// overdraftCells is how far past a collection direct code may go before it gives up.
	overdraftCells = 1 << 22
	// pooledCells is the largest heap worth keeping for another query.
	pooledCells = 1 << 20
	// directFrameBytes is a generous guess at a direct function's share of Go's stack.
	directFrameBytes, maxDirectDepth = 2048, 1 << 16
)

// space is the policy for the size of the heap.
type space struct {
	heap, trail []Term

	floor     Term // the end of the constants, which never move
	end       Term // the end of the heap, less the slack
	ceiling   Term // the largest that end may become
	collectAt Term

	directDepth int
	collector
}

func (m *Machine) resetSpace(memory int64) {
	if memory <= 0 {
		memory = DefaultMemory
	}
	constants := m.engine.Image.Constants
	m.floor = Term(FirstConstant+len(constants)) * cellSize
	// The heap gets half of the memory, since the trail may become as long.
	m.ceiling = m.floor + Term(max(memory/2/cellSize, initialCells))*cellSize
	if m.heap == nil {
		cells := m.floor.Index() + initialCells + 2*Slack
		m.heap, m.trail = make([]Term, cells), make([]Term, cells)
		m.use(m.heap, m.trail)
		copy(m.heap[FirstConstant:], constants)
	}
	m.top, m.trailTop, m.woken = m.floor, 0, 0
	m.end = min(Term(len(m.heap)-2*Slack)*cellSize, m.ceiling)
	m.directDepth = int(min(memory/directFrameBytes, maxDirectDepth))
	m.scheduleCollection()
	m.rearm()
}

// scheduleCollection lets the heap reach three times what is live now, which
// keeps the work of collecting in proportion to what is allocated.
func (m *Machine) scheduleCollection() {
	m.collectAt = min(m.top+max(2*(m.top-m.floor), nurseryCells*cellSize), m.highWater())
}

// highWater leaves room below the ceiling for what one step allocates between safe points.
func (m *Machine) highWater() Term { return m.ceiling - (m.ceiling-m.floor)/8 }

func (m *Machine) directLimit() Term { return min(m.collectAt+overdraftCells*cellSize, m.highWater()) }

// need makes sure that n cells can be allocated and leave the slack free.
func (m *Machine) need(n int) {
	if m.top+Term(n)*cellSize > m.end {
		m.grow(n)
	}
}

func (m *Machine) grow(n int) {
	m.CheckMemory(int64(n) * cellSize)
	end := min(max(m.top+Term(n)*cellSize, 2*m.end), m.ceiling)
	if cells := end.Index() + 2*Slack; cells > len(m.heap) {
		heap, trail := make([]Term, cells), make([]Term, cells)
		copy(heap, m.heap[:m.top.Index()])
		copy(trail, m.trail[:m.trailTop.Index()])
		m.heap, m.trail = heap, trail
		m.use(heap, trail)
	}
	m.end = end
	m.rearm()
}

// CheckMemory raises a resource error unless that many more bytes are within the limit.
func (m *Machine) CheckMemory(bytes int64) {
	if bytes > int64(m.ceiling)-int64(m.top) {
		panic(m.ResourceError("memory"))
	}
}

// checkStored raises a resource error if so many words, kept outside the heap, pass the limit.
func (m *Machine) checkStored(words int64) {
	if words > int64(m.ceiling/term.CellSize) {
		panic(m.ResourceError("memory"))
	}
}

// RequestCollection makes the next safe point collect the heap.
func (m *Machine) RequestCollection() {
	m.collectAt = m.floor
	m.rearm()
}

// Usage is what a machine holds.
type Usage struct {
	HeapBytes, TrailBytes, Collections int64
	// AllocatedBytes counts the heap now and what collections have freed, but not what backtracking has.
	AllocatedBytes int64
	Choices        int
}

// Usage returns what the machine holds now.
func (m *Machine) Usage() Usage {
	u := Usage{HeapBytes: int64(m.top - m.floor), TrailBytes: int64(m.trailTop), Collections: m.collections}
	u.AllocatedBytes = u.HeapBytes + m.freedBytes
	for c := m.choice; c != 0; c = *m.cell(c + cellSize) {
		u.Choices++
	}
	return u
}

// Clear drops every term, so that there is room to report an error.
func (m *Machine) Clear() {
	m.Abandon()
	m.top, m.trailTop, m.frame, m.choice, m.woken, m.kept, m.next = m.floor, 0, 0, 0, 0, 0, labelStop
}
