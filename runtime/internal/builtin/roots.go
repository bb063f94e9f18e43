package builtin

// VisitWords visits what the global variables hold. The rest of the system keeps names as Go strings.
func (s *System) VisitWords(visit func(words ...Term)) {
	g := &s.globals
	g.mu.Lock()
	defer g.mu.Unlock()
	for key, value := range g.values {
		visit(key)
		visit(value.Code...)
	}
	for key, value := range g.flags {
		visit(key, value.Word)
	}
}
