package prompt

import (
	"slices"
	"strings"

	"github.com/login-lang/loginc/frontend/syntax"
	"github.com/login-lang/loginc/runtime"
)

// complete returns the sorts and predicates that the word before the cursor
// may become, with the text on each side of that word. The cursor counts characters.
func (s *Session) complete(line string, cursor int) (before string, names []string, after string) {
	runes := []rune(line)
	typed, after := string(runes[:cursor]), string(runes[cursor:])
	if before = strings.TrimRightFunc(typed, syntax.IsAlphanumeric); strings.Count(typed, "`")%2 == 1 {
		before = typed[:strings.LastIndexByte(typed, '`')]
	}
	word := typed[len(before):]
	if word == "" {
		return before, nil, after
	}
	offer := func(name string) {
		if strings.HasPrefix(name, word) {
			names = append(names, name)
		}
	}
	for _, p := range slices.Concat(s.Engine.Predicates(), runtime.Builtins()) {
		if !syntax.NeedsQuotes(p.Name) {
			offer(p.Name)
		}
	}
	for _, name := range slices.Concat(s.Engine.SortNames(), commands()) {
		if syntax.NeedsQuotes(name) || word[0] == '`' {
			name = syntax.QuoteWith(name, '`')
		}
		offer(name)
	}
	slices.Sort(names)
	return before, slices.Compact(names), after
}
