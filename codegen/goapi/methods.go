package goapi

import (
	"fmt"
	"go/token"
	"go/types"
	"slices"
	"strings"
	"unicode"

	"github.com/dave/jennifer/jen"

	"github.com/login-lang/loginc/frontend/export"
	"github.com/login-lang/loginc/runtime/term"
)

// argument is an argument with its place, and its names as a parameter and as a field.
type argument struct {
	export.Argument
	index            int
	parameter, field string
}

func arguments(s export.Signature) (all []argument) {
	// A parameter must not hide what the method's body mentions.
	parameters, fields := names{}, names{}
	for _, name := range slices.Concat(types.Universe.Names(), strings.Fields("kb ctx call yield answer err wam iter context")) {
		parameters[name] = true
	}
	for i, a := range s.Args {
		name := a.Name
		if name == "" {
			name = fmt.Sprint("Arg", i+1)
		}
		field := fields.exported("Arg", name)
		parameter := lowerFirst(field)
		if token.IsKeyword(parameter) || parameters[parameter] {
			parameter += "Arg"
		}
		all = append(all, argument{a, i, parameters.unique(parameter), field})
	}
	return all
}

// lowerFirst turns Author into author, and URLPath into urlPath.
func lowerFirst(name string) string {
	letters := []rune(name)
	for i := 0; i < len(letters) && unicode.IsUpper(letters[i]) && (i == 0 || i+1 == len(letters) || !unicode.IsLower(letters[i+1])); i++ {
		letters[i] = unicode.ToLower(letters[i])
	}
	return string(letters)
}

func call() *jen.Statement { return jen.Id("call") }

func transfer(function string, index int, value jen.Code) *jen.Statement {
	return wam(function).Call(jen.Op("&").Add(call()), jen.Lit(index), value)
}

func (w *writer) export(e export.Export) {
	number := w.names.unique("export_" + e.Method)
	begin := []jen.Code{call().Op(":=").Add(engine()).Dot("Call").Call(jen.Id("ctx"), jen.Id(number)), jen.Defer().Add(call()).Dot("Close").Call()}
	all := arguments(e.Signature)
	w.query(e, all, slices.Clone(begin))
	if e.Dynamic {
		w.adder(e, all, begin)
	}
	w.file.Line().Const().Id(number).Op("=").Lit(w.Numbers[term.Functor(w.Symbols.Atom(e.Name), e.Arity)])
}

func (w *writer) query(e export.Export, all []argument, body []jen.Code) {
	parameters := []jen.Code{contextParameter()}
	var outputs []argument
	for _, a := range all {
		if a.Output {
			outputs = append(outputs, a)
		} else {
			parameters = append(parameters, jen.Id(a.parameter).Add(w.goType(a.Type)))
			body = append(body, transfer("Put", a.index, jen.Id(a.parameter)))
		}
	}
	var answer jen.Code
	if len(outputs) == 1 {
		answer = w.goType(outputs[0].Type)
	} else if len(outputs) > 1 {
		answer = w.row(e.Method+"Answer", "is an answer of KB."+e.Method+".", outputs)
	}
	signature := oneLine(e.Span.Text())
	if e.Doc == nil {
		w.doc(e.Method + " calls " + signature + ".")
	} else {
		w.doc(append(slices.Clone(e.Doc), "", "It calls "+signature+".")...)
	}
	if answer == nil {
		w.method(e.Method, parameters...).Params(jen.Bool(), jen.Error()).Block(
			append(body, jen.Return(call().Dot("Next").Call(), call().Dot("Err").Call()))...)
		return
	}
	read := &jen.Statement{}
	for _, a := range outputs {
		into := jen.Op("&").Id("answer")
		if len(outputs) > 1 {
			into.Dot(a.field)
		}
		read.Add(transfer("Get", a.index, into)).Op("&&")
	}
	declare := jen.Var().Id("answer").Add(answer)
	body = append(body,
		jen.For(call().Dot("Next").Call()).Block(declare, jen.If(read.Op("!").Id("yield").Call(jen.Id("answer"), jen.Nil())).Block(jen.Return())),
		jen.If(jen.Err().Op(":=").Add(call()).Dot("Err").Call(), jen.Err().Op("!=").Nil()).Block(declare, jen.Id("yield").Call(jen.Id("answer"), jen.Err())))
	w.method(e.Method, parameters...).Add(sequence(answer)).Block(
		jen.Return(jen.Func().Params(jen.Id("yield").Func().Params(answer, jen.Error()).Bool()).Block(body...)))
}

// row declares a struct with a field for each argument.
func (w *writer) row(name, doc string, all []argument) jen.Code {
	name = w.names.unique(name)
	var fields []jen.Code
	for _, a := range all {
		fields = append(fields, jen.Id(a.field).Add(w.goType(a.Type)))
	}
	w.doc(name + " " + doc)
	w.file.Type().Id(name).Struct(fields...)
	return jen.Id(name)
}

func (w *writer) adder(e export.Export, all []argument, body []jen.Code) {
	fact := w.row(e.Method+"Fact", "is a fact of "+e.Indicator.String()+".", all)
	loop, each := jen.For(jen.List(jen.Id("_"), jen.Id("fact")).Op(":=").Range().Id("facts")), []jen.Code(nil)
	if len(all) == 0 {
		loop = jen.For(jen.Range().Id("facts"))
	}
	for _, a := range all {
		each = append(each, transfer("Put", a.index, jen.Id("fact").Dot(a.field)))
	}
	each = append(each, jen.If(jen.Op("!").Add(call()).Dot("Stage").Call()).Block(jen.Break()))
	w.doc(e.Adder() + " adds facts at the end of " + e.Indicator.String() + ". After an error it has added none.")
	w.method(e.Adder(), contextParameter(), jen.Id("facts").Op("...").Add(fact)).Error().Block(
		append(body, loop.Block(each...), jen.Return(call().Dot("Commit").Call()))...)
}
