package builtin

// FreshLine ends the last line of standard output if it is unfinished, and flushes it.
func (s *System) FreshLine() error {
	st := &s.streams.standard[userOutput]
	st.mu.Lock()
	defer st.mu.Unlock()
	if st.column > 0 {
		if err := st.write("\n"); err != nil {
			return err
		}
	}
	return st.flush()
}
