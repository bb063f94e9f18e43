package golang

import "github.com/dave/jennifer/jen"

const (
	runtimePath = "github.com/login-lang/loginc/runtime"
	cliPath     = runtimePath + "/cli"
)

// API returns the exported part of a generated package.
func API(packageName string) *jen.File {
	file := NewFile(packageName)
	file.Comment("Program returns the compiled program, for runtime.NewEngine or cli.Main.")
	file.Func().Id("Program").Params().Add(wam("Program")).Block(jen.Return(jen.Id(ProgramFunc).Call()))
	return file
}

// Main returns the main function of a standalone binary.
func Main() *jen.File {
	file := NewFile("main")
	file.ImportName(cliPath, "cli")
	status := jen.Qual(cliPath, "Main").Call(jen.Id(ProgramFunc).Call(), jen.Qual("os", "Args"), jen.Qual(cliPath, "Standard").Call())
	file.Func().Id("main").Params().Block(jen.Qual("os", "Exit").Call(status))
	return file
}
