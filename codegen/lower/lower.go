package lower

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/login-lang/loginc/codegen/analysis"
	"github.com/login-lang/loginc/codegen/ir"
	"github.com/login-lang/loginc/runtime/pattern"
	"github.com/login-lang/loginc/runtime/term"
)

// Program is the lowered program.
type Program struct {
	// Funcs has the general functions in the order of their predicates, then the direct ones by Version.
	Funcs []*ir.Func
	// Constants is the ground terms that the functions refer to, as the start of a heap.
	Constants []term.Term
}

const (
	// maxVersions bounds the direct functions of one procedure.
	maxVersions = 4
	// inlineWords bounds how much is inlined into one function, and allInlineWords into all.
	inlineWords, allInlineWords = 600, 12_000
)

type programLowering struct {
	*analysis.Program
	constants constantPool
	general   map[*analysis.Procedure]*ir.Func
	versions  map[*analysis.Procedure][]*ir.Func
	funcs     []*ir.Func
}

// Lower lowers every compiled procedure, and the direct functions that they call.
func Lower(analysed *analysis.Program) *Program {
	p := &programLowering{Program: analysed, general: map[*analysis.Procedure]*ir.Func{},
		versions: map[*analysis.Procedure][]*ir.Func{}}
	for _, procedure := range analysed.Compiled() {
		p.general[procedure] = &ir.Func{Indicator: procedure.Indicator, Predicate: procedure.Number}
		p.funcs = append(p.funcs, p.general[procedure])
	}
	for i, spare := 0, allInlineWords; i < len(p.funcs); i++ { // lowering asks for further versions
		budget := min(inlineWords, spare)
		l := &lowering{programLowering: p, fn: p.funcs[i], inlineBudget: budget}
		l.function(analysed.Procedures[l.fn.Predicate])
		spare -= budget - l.inlineBudget
	}
	return &Program{p.funcs, p.constants.cells}
}

// version returns a direct function that returns some of those outputs.
func (p *programLowering) version(procedure *analysis.Procedure, outputs uint64, bounds []term.Term) *ir.Func {
	var fewer *ir.Func
	for _, fn := range p.versions[procedure] {
		fits := fn.Outputs&^outputs == 0
		for i, bound := range bounds {
			fits = fits && (!fn.IsOutput(i) || fn.Bounds[i] == bound)
		}
		if fits && fn.Outputs == outputs {
			return fn
		} else if fits && fewer == nil {
			fewer = fn
		}
	}
	if len(p.versions[procedure]) >= maxVersions {
		if fewer != nil {
			return fewer
		}
		outputs, bounds = 0, make([]term.Term, len(bounds))
	}
	fn := &ir.Func{Indicator: procedure.Indicator, Predicate: procedure.Number, Flavour: ir.Only,
		Outputs: outputs, Bounds: bounds, Version: len(p.funcs) - len(p.general)}
	if procedure.Determinism == analysis.Several {
		fn.Flavour = ir.First
	}
	p.versions[procedure], p.funcs = append(p.versions[procedure], fn), append(p.funcs, fn)
	return fn
}

// lowering is the work on one function.
type lowering struct {
	*programLowering
	fn            *ir.Func
	procedure     *analysis.Procedure
	entry         *ir.Block
	exits         map[ir.Kind]*ir.Block
	outputs       []variable // of a direct function
	variables     variable   // how many have been numbered
	inlineBudget  int
	variableNames map[variable]string
	// copies has the register that each of some was dereferenced or adapted from, whose name it shares.
	copies map[ir.Reg]ir.Reg
	// unbuilt has the outputs that the clause being lowered builds last.
	unbuilt []unbuilt
	// unsure stands, in a direct function, for alternatives that it cannot go back to.
	unsure *choice
}

func (l *lowering) direct() bool { return l.fn.Flavour != ir.General }

func (l *lowering) isCompact() bool { return l.procedure.Compact && !l.direct() }

func (l *lowering) newReg() ir.Reg {
	l.fn.Regs++
	return ir.Reg(l.fn.Regs)
}

// name calls a register after a variable, unless it has a name already.
func (l *lowering) name(r ir.Reg, name string) {
	if r != 0 && name != "" && l.fn.Names[r] == "" {
		l.fn.Names[r] = name
	}
}

// parameterName returns the name that every clause gives an argument, or else one from its position.
func parameterName(procedure *analysis.Procedure, argument int) string {
	names := map[string]bool{}
	for _, clause := range procedure.Clauses {
		if w := clause.Head[argument][0]; w.IsVar() {
			names[variableName(clause, w.Index())] = true
		} else if w != pattern.Void {
			names[""] = true
		}
	}
	if only := slices.Collect(maps.Keys(names)); len(only) == 1 && only[0] != "" {
		return only[0]
	}
	return fmt.Sprint("arg", argument+1)
}

// variableName is empty for a variable that the compiler made.
func variableName(clause analysis.Clause, number int) string {
	if name := clause.Names[number]; !strings.Contains(name, "#") {
		return name
	}
	return ""
}

// exit returns the block that only leaves the function in that way.
func (l *lowering) exit(kind ir.Kind) *ir.Block {
	if l.exits[kind] == nil {
		l.exits[kind] = &ir.Block{Instrs: []*ir.Instr{{Kind: kind}}, Shared: true}
	}
	return l.exits[kind]
}

func (l *lowering) function(procedure *analysis.Procedure) {
	l.procedure, l.entry, l.exits, l.unsure = procedure, &ir.Block{}, map[ir.Kind]*ir.Block{}, &choice{}
	l.fn.Blocks, l.fn.Names, l.variableNames, l.copies = []*ir.Block{l.entry}, map[ir.Reg]string{}, map[variable]string{}, map[ir.Reg]ir.Reg{}
	f := &flow{lowering: l, block: l.entry, values: map[variable]value{}, known: map[ir.Reg]value{},
		parts: map[part]value{}, facts: map[ir.Reg]fact{}, current: map[ir.Reg]bool{}}
	args := l.newVariables(procedure.Arity)
	var params []*ir.Expr
	for i, arg := range args {
		if l.fn.IsOutput(i) {
			l.outputs, f.values[arg] = append(l.outputs, arg), value{hole: arg, bound: l.fn.Bounds[i]}
			continue
		}
		param := l.newReg()
		l.name(param, parameterName(procedure, i))
		l.fn.Params, params, f.values[arg] = append(l.fn.Params, param), append(params, param.Expr()), value{reg: param}
	}
	if l.direct() {
		f.leaveIf(ir.Or.Of(ir.Lt.Of(ir.Depth.Of(), ir.Int(0)), overdue()), l.exit(ir.GiveUp))
	} else {
		due := f.branch(ir.Due.Of())
		due.emit(ir.SetArgs, params...)
		due.emit(ir.Yield).N = firstCallSite(procedure) // in case memory has run out
	}
	l.clauses([]*flow{f}, procedure, args, place{last: true})
	for _, r := range slices.Sorted(maps.Keys(l.copies)) {
		if source := l.fn.Names[l.copies[r]]; source != "" && !strings.HasPrefix(source, "arg") {
			l.fn.Names[r] = source
		} else {
			l.name(r, source)
		}
	}
}

// overdue is the test by which a direct function must give up for the machine's sake.
func overdue() *ir.Expr { return ir.And.Of(ir.Strained.Of(), ir.Not.Of(ir.Relieve.Of())) }

func firstCallSite(procedure *analysis.Procedure) (site int) {
	for _, clause := range procedure.Clauses {
		pattern.WalkGoals(clause.Body, func(g *pattern.Goal) {
			if site == 0 && g.Kind == pattern.Call {
				site = g.Site
			}
		})
	}
	return site
}

func (l *lowering) newVariables(n int) []variable {
	variables := make([]variable, n)
	for i := range variables {
		l.variables++
		variables[i] = l.variables
	}
	return variables
}
