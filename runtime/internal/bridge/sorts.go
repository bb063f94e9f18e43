package bridge

import (
	"slices"
	"strconv"
	"strings"

	"github.com/login-lang/loginc/frontend/syntax"
	"github.com/login-lang/loginc/runtime/symbol"
	"github.com/login-lang/loginc/runtime/term"
)

// sortText returns a sort's name, or {a; b} for a disjunction. It reports false if constants are among its parts.
func sortText(symbols *symbol.Table, s term.Sort) (string, bool) {
	if s == term.Top {
		return syntax.Top, true
	}
	if name := symbols.SortName(s); name != 0 {
		return symbols.Name(name), true
	}
	if s.Kind() != term.Set || len(symbols.Parts(s).Loose) > 0 {
		return "", false
	}
	var names []string
	for _, node := range symbols.Parts(s).Nodes {
		name, named := sortText(symbols, term.Sort(node))
		if !named {
			return "", false
		}
		if strings.ContainsAny(name, `;"`) {
			name = strconv.Quote(name)
		}
		names = append(names, name)
	}
	slices.Sort(names)
	return "{" + strings.Join(names, "; ") + "}", true
}

// sortsNamed returns the parts of what sortText wrote, or nil unless each is declared or the top.
func sortsNamed(symbols *symbol.Table, text string) (parts []term.Sort) {
	if s, declared := symbols.Declared(text); declared {
		return []term.Sort{s}
	}
	if text == syntax.Top {
		return []term.Sort{term.Top}
	}
	if !strings.HasPrefix(text, "{") || !strings.HasSuffix(text, "}") {
		return nil
	}
	for rest, more := text[1:len(text)-1], true; more; {
		quoted, _ := strconv.QuotedPrefix(rest)
		var name string
		if name, rest, more = strings.Cut(rest[len(quoted):], "; "); quoted != "" && name == "" {
			name, _ = strconv.Unquote(quoted)
		}
		s, declared := symbols.Declared(name)
		if !declared {
			return nil
		}
		parts = append(parts, s)
	}
	return parts
}

// sortNamed is the inverse of sortText, but for undeclared roots.
func sortNamed(symbols *symbol.Table, text string) (term.Sort, bool) {
	switch parts := sortsNamed(symbols, text); len(parts) {
	case 0:
		return 0, false
	case 1:
		return parts[0], true
	default:
		return symbols.Union(parts, nil), true
	}
}

// Subsumes reports whether both texts name sorts, and the second is at or below the first. It adds no symbol.
func Subsumes(symbols *symbol.Table, above, below string) bool {
	uppers, lowers := sortsNamed(symbols, above), sortsNamed(symbols, below)
	for _, lower := range lowers {
		if !slices.ContainsFunc(uppers, func(upper term.Sort) bool { return symbols.Subsumes(upper, lower) }) {
			return false
		}
	}
	return lowers != nil
}
