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
	m.Rewind(m.Put1(m.Put2(m.Pop2())), m.Put3(m.Pop3()))
	m.Become(m.Put4(m.Pop4()), m.Put5(m.Pop5()))
	m.Pause(0, m.Push1(m.Push0(0), m.Put6(m.Pop6())))
	m.Push2(m.Push3(m.Push4(m.Push5(m.Push6(0, t, t, t, t, t, t), t, t, t, t, t), t, t, t, t), t, t, t), m.Pop1(), m.Var())
	m.Pop0()
	m.Try0(0, m.At(m.Back(m.Retry1())))
	m.Try1(0, m.Bare(t), m.SortKey(t))
	m.Try2(0, m.Closed(t, t), m.View(t, t, 0), m.Put2(m.Retry2()))
	m.Try3(0, t, t, t, m.Put3(m.Retry3()))
	m.Try4(0, t, t, t, t, m.Put4(m.Retry4()))
	m.Try5(0, t, t, t, t, t, m.Put5(m.Retry5()))
	m.Try6(0, t, t, t, t, t, t, m.Put6(m.Retry6()))
	m.Retry0()
	return m.Is(t, t, 0) && m.IsAmong(t, t, 0) && m.Under(t, t, 0) && m.UnderAny(t, t, 0) && m.IsJust(t, t) && m.HasLayout(t, t) && t.IsText() && m.Narrow(t, t) &&
		m.Within(t, t) && m.IsDeclared(t) && m.IsOf(t, t) && m.IsValue(t) && m.IsUnknown(t) && m.Binds(t, t) && m.BindsOne(t, t) && m.Admits(t, t) &&
		Differ(m.SkipOthers(t, t), t) && m.BuiltinAt(0, 0) && m.Due() && m.Woken() && m.Stirred() && m.Strained() && m.MayTry(0) && m.Builtin(0) &&
		m.Unify(t, t) && m.UnifyConstant(t, t) && m.Same(t, t) && m.Test(t, t) && m.Holds(t, t, t) &&
		t.IsVar() && t.IsOpen() && t.IsBindable() && t.IsInt() && t.IsAtom() && t.IsImmediate() &&
		t.IsNumber() && t.IsList() && t.IsStruct()
}

// The same holds for what generated methods call.
var _ = func(in Input) bool {
	return in.Complete().Set(0, in.Unless(true, in.Int(0))) && in.Set(0, in.Bool(true)) && in.Set(0, in.Text(""))
}
