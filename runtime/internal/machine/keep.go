package machine

// Keep replaces the term that Kept returns. Backtracking does not put the old
// one back, so t must be older than every choice point that the query pushes.
func (m *Machine) Keep(t Term) { m.kept = t }
