package wam

import "github.com/login-lang/loginc/runtime/term"

// Arity returns a functor's arity as a term.
func Arity(functor Term) Term { return term.Int(int64(functor.Arity())) }
