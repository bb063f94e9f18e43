package runtime

// Symbols returns how many symbols that were made at run time the engine holds.
func (e *Engine) Symbols() int { return e.engine.Symbols.Len() }
