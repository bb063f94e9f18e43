package golang

import "github.com/dave/jennifer/jen"

// Stub returns what stands in for File while the package's types are checked.
func Stub(packageName string) *jen.File {
	file := NewFile(packageName)
	file.Var().Id(ImageVar).String()
	file.Var().Id(ProgramFunc).Func().Params().Add(wam("Program"))
	return file
}

// ImageVar names the generated variable that holds the encoded image.
const ImageVar = "loginc_image"
