package link

import (
	"slices"

	"github.com/login-lang/loginc/frontend/syntax"
)

// maxUnrolled is the longest list for which maplist is written out, and maxMapped the most lists that it takes.
const maxUnrolled, maxMapped = 8, 6

// unrollMap returns the goals that a call of maplist comes to if its first list is written out, or nil.
func (e *expander) unrollMap(g *syntax.Term) []*syntax.Term {
	if len(g.Args) < 2 || len(g.Args) > 1+maxMapped || g.HasLabels() {
		return nil
	}
	closure, lists := g.Args[0], slices.Clone(g.Args[1:])
	count := len(lists[0].Args) - 1
	isWrittenOut := func(list *syntax.Term) bool {
		return list.Kind == syntax.List && len(list.Args) == count+1 && list.Args[count].Is("[]", 0) && list.Args[count].Quote == syntax.Bare &&
			!slices.ContainsFunc(list.Args[:count], func(item *syntax.Term) bool { return len(item.Args) > 0 }) // building those might fail
	}
	// Each call gets the closure's arguments, and so they must be the same terms each time.
	isShared := func(t *syntax.Term) bool { return t.Kind == syntax.Var && t.Name != "_" }
	if count > maxUnrolled || !isWrittenOut(lists[0]) || !e.isPlainClosure(closure, len(lists)) || closure.Is(">>", 2) || closure.Is(":", 2) ||
		slices.ContainsFunc(closure.Args, func(t *syntax.Term) bool { return !isShared(t) }) ||
		slices.ContainsFunc(lists, func(t *syntax.Term) bool { return !isWrittenOut(t) && t.Kind != syntax.Var }) {
		return nil
	}
	var goals []*syntax.Term
	for i := range count {
		args := []*syntax.Term{closure}
		for j, list := range lists {
			if list.Kind == syntax.List {
				args = append(args, list.Args[i])
				continue
			}
			item, cell := e.fresh(g), *lists[0]
			lists[j] = e.fresh(g)
			cell.Args = []*syntax.Term{item, lists[j]}
			args, goals = append(args, item), append(goals, g.Derive("=", list, &cell))
		}
		goals = append(goals, g.Derive("call", args...))
	}
	for _, rest := range lists {
		if rest.Kind == syntax.Var {
			goals = append(goals, g.Derive("=", rest, g.Derive("[]")))
		}
	}
	return goals
}
