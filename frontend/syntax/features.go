package syntax

// maxPosition is the largest number that can label a feature.
const maxPosition = 1<<31 - 1

// featureRow is a run of arguments with a feature among them, on its way to
// becoming (a => 1, b => 2). It never leaves the parser.
const featureRow = Choice + 1

// loginBinary gives the operators =>, : and the comma their meaning in LOGIN.
// It returns nil where they mean what they do in Prolog.
func (p *parser) loginBinary(op Operator, start int, left, right *Term) *Term {
	switch {
	case op.Name == "=>" && op.Priority == featurePriority:
		if left.Kind != Atom && (left.Kind != Int || left.Int < 1 || left.Int > maxPosition) {
			p.failAt(int(left.Start), int(left.End), "a feature's label is a name or a position from 1")
		}
		left.Open = false
		return p.node(Feature, start, "", left, p.value(right))
	case op.Name == ":" && left.Kind == Var:
		return p.node(Tagged, start, "", left, p.value(right))
	case op.Name == "," && (left.Kind == Feature || right.Kind == Feature || right.Kind == featureRow):
		return p.node(featureRow, start, "", left, right)
	}
	return nil
}

// value closes features that have no root into a term of the top sort.
func (p *parser) value(t *Term) *Term {
	if t.Kind != Feature && t.Kind != featureRow {
		return t
	}
	record := &Term{Kind: Compound, Open: true, Name: Top, Start: t.Start, End: t.End}
	for ; t.Kind == featureRow; t = t.Args[1] {
		record.Args = append(record.Args, t.Args[0])
	}
	record.Args = append(record.Args, t)
	p.checkWidth(record)
	return record
}

func (p *parser) checkWidth(t *Term) {
	if t.Open && len(t.Args) > MaxFeatures {
		p.failAt(int(t.Start), int(t.End), "an open term may have at most %d features; use a list", MaxFeatures)
	}
}
