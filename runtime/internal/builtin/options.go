package builtin

import "slices"

// option is Name(Value), from a list of options.
type option struct {
	name         string
	value, whole Term
	m            *Machine
	// domain is that of the error for a bad option, such as write_option.
	domain string
}

func optionArg(m *Machine, t Term, domain string) option {
	o := option{whole: t, m: m, domain: domain}
	p, parts := indicatorOf(m, t)
	if unknown(m, t) {
		panic(m.InstantiationError())
	} else if p.Arity != 1 {
		o.reject()
	}
	o.name, o.value = p.Name, m.Deref(parts[0])
	return o
}

func optionsArg(m *Machine, list Term, domain string) (options []option) {
	for _, item := range listArg(m, list) {
		options = append(options, optionArg(m, item, domain))
	}
	return options
}

func (o option) reject() { panic(o.m.DomainError(o.domain, o.whole)) }

// oneOf returns the value, which must be an atom, and one of the choices if any are given.
func (o option) oneOf(choices ...string) string {
	if o.value.IsVar() {
		panic(o.m.InstantiationError())
	}
	name := nameOf(o.m, o.value)
	if name == "" || choices != nil && !slices.Contains(choices, name) {
		o.reject()
	}
	return name
}

func (o option) isOn() bool { return o.oneOf("true", "false") == "true" }

func (o option) count() int {
	if !o.value.IsVar() && (!o.value.IsInt() || o.value.Int() < 0) {
		o.reject()
	}
	return intArg(o.m, o.value)
}
