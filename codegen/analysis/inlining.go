package analysis

// maxInlineWords is the largest Size, with what is inlined into it, of a procedure that is inlined.
const maxInlineWords = 56

// Where clauses are switched among, each beyond a few counts for more, since it has code in several branches.
const fewClauses, clauseWords = 6, 4

// chooseInlining picks the small procedures that are not recursive. Expanding
// one saves a frame and a call, keeps its outputs in registers, and often
// settles its clause selection at compile time.
func (p *Program) chooseInlining() {
	expanded := map[*Procedure]int{}
	var visit func(*Procedure)
	visit = func(procedure *Procedure) {
		if procedure.Placement != Code || procedure.Recursive || expanded[procedure] > 0 {
			return
		}
		size := procedure.Size
		if procedure.Tree.Branches != nil {
			size += clauseWords * max(0, len(procedure.Clauses)-fewClauses)
		}
		p.calls(procedure, func(callee *Procedure) {
			if visit(callee); callee.Inline {
				size += expanded[callee]
			}
		})
		expanded[procedure], procedure.Inline = size, size <= maxInlineWords
	}
	for _, procedure := range p.Procedures {
		visit(procedure)
	}
}
