package builtin

import "github.com/login-lang/loginc/runtime/internal/writer"

func outputPredicates() []Definition {
	return []Definition{
		effect("nl", 0, func(s *System, _ *Machine, _ []Term) bool { return s.output.WriteByte('\n') == nil }),
		effect("write", 1, func(s *System, m *Machine, args []Term) bool {
			_, err := s.output.WriteString(writer.Text(m, args[0], writer.Options{Operators: s.operators.Load(), NumberVars: true}))
			return err == nil
		}),
		effect("writeq", 1, writeq),
		effect("print", 1, writeq),
	}
}

func writeq(s *System, m *Machine, args []Term) bool {
	_, err := s.output.WriteString(writer.Text(m, args[0], s.Writeq()))
	return err == nil
}
