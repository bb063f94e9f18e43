// Package lower turns analysed procedures into graphs of instructions.
//
// It walks clauses with a set of flows. A flow is one way of having got to the
// current goal: a block to add to, where each variable's value is, and what is
// known of those values. Flows join again wherever they can.
//
// Four things make the result faster than a plain WAM:
//
// A variable takes no heap cell until something needs its address. Until then
// it is a hole, and unifying with it only notes a value.
//
// A choice point starts out pending: failure undoes any bindings and jumps to
// the alternative. It is pushed only if a flow reaches a call, or the end of its
// clause or branch, without having cut it. Clause alternatives, disjunction,
// if-then-else and negation all work this way.
//
// member/2 and between/3 are loops, whose next turn is such a choice.
//
// A direct function is the same walk with a different ending. It never pushes
// anything: where general code would have to, it gives up.
//
// It may depend on the front end, the runtime and the rest of codegen, and never on
// internal.
package lower
