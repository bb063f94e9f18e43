package wam

// Go inlines a method from a package that is imported only indirectly just if
// the package in between has inlined it too. Generated code imports only this
// package, and runs about twice as fast with the machine's operations inlined,
// so here each of them is called once. Nothing calls this function.
var _ = func(m *Machine, t Term) bool {
	m.Bind(m.Deref(m.Head(t)), m.Tail(m.Arg(m.Slot(t, m.Functor(t)), m.Shape(t))))
	m.Release(m.Top())
	m.Undo(m.Mark())
	m.Undo(m.Trail())
	m.Cut(m.Level())
	m.Forget()
	m.BoxFloat(m.FloatOf(t) + m.NumberOf(t))
	m.Order(m.ArgAt(t, t.Name()), m.Construct(m.FunctorOf(t), t))
	m.Room()
	m.PushFrame(m.Proceed(), len(m.PopFrame(len(m.Alloc(m.Depth())))))
	m.PushChoice(m.Backtrack(), t, len(m.PopChoice(int(t.Int()))))
	m.Call(int(m.GiveUp(0)))
	m.Eval(m.Apply1(m.Key(t), m.Apply2(t, m.Open(t, t), m.Close(t, t))))
	return m.Due() && m.Woken() && m.Strained() && m.MayTry(0) && m.Builtin(0) &&
		m.Unify(t, t) && m.UnifyConstant(t, t) && m.Same(t, t) && m.Test(t, t) && m.Holds(t, t, t) &&
		t.IsVar() && t.IsOpen() && t.IsBindable() && t.IsInt() && t.IsAtom() && t.IsImmediate() &&
		t.IsNumber() && t.IsList() && t.IsStruct()
}
