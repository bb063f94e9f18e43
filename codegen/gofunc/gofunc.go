package gofunc

import (
	"fmt"
	"go/token"
	"go/types"
	"os"
	"path/filepath"
	"strings"

	"github.com/login-lang/loginc/frontend"
	"github.com/login-lang/loginc/frontend/export"
	"github.com/login-lang/loginc/frontend/syntax"
	"github.com/login-lang/loginc/internal/invoke/process"
)

// Check checks functions for the package in a folder, which need not exist or
// compile. The files of overlay, by name, stand in for those in the folder. An
// error about the directives is frontend.Diagnostics.
func Check(funcs []export.Func, dir string, overlay map[string][]byte) error {
	if len(funcs) == 0 {
		return nil
	}
	scratch, remove, err := process.TempDir("loginc-check-")
	if err != nil {
		return err
	}
	defer remove()
	listed, err := list(funcs, dir, overlay, scratch)
	if err != nil {
		return fmt.Errorf("%s: cannot check the Go functions: %w", funcs[0].NameSpan, err)
	}
	var diagnostics frontend.Diagnostics
	for _, f := range funcs {
		if d := check(f, listed.byPath); d != nil {
			diagnostics = append(diagnostics, d)
		}
	}
	if diagnostics != nil {
		return diagnostics
	}
	return nil
}

// CheckStandard checks functions for a standalone binary, which has only the standard library.
func CheckStandard(funcs []export.Func) error {
	for _, f := range funcs {
		if first, _, _ := strings.Cut(f.Path, "/"); first == "" || strings.Contains(first, ".") {
			return frontend.Diagnostics{f.NameSpan.Errorf("a standalone binary can call only Go's standard library; for %s, use loginc gen in a Go module", f.GoName())}
		}
	}
	if len(funcs) == 0 {
		return nil
	}
	dir, remove, err := process.TempDir("loginc-check-")
	if err != nil {
		return err
	}
	defer remove()
	if err := os.WriteFile(filepath.Join(dir, "go.mod"), []byte("module standalone.invalid\n"), 0o666); err != nil {
		return err
	}
	return Check(funcs, dir, nil)
}

func check(f export.Func, loaded map[string]*goPackage) *syntax.Diagnostic {
	p, place := loaded[f.Path], "package "+f.Path
	if f.Path == "" {
		place = "the generated package's folder"
	} else if p != nil && p == loaded[""] {
		return f.NameSpan.Errorf("%s is the package being generated; write just '%s'", f.Path, f.Function)
	}
	var object types.Object
	if p != nil {
		object = p.declarations().Scope().Lookup(f.Function)
	}
	switch {
	case object == nil && f.Path != "" && p != nil && p.Error != nil:
		return f.NameSpan.Errorf("cannot load %s: %s", place, strings.Join(strings.Fields(p.Error.Err), " "))
	case object == nil && p != nil && p.syntaxError != nil:
		return f.NameSpan.Errorf("there is no function %s in %s, which has a syntax error: %v", f.Function, place, p.syntaxError)
	case object == nil, f.Path != "" && !token.IsExported(f.Function):
		return f.NameSpan.Errorf("there is no function %s in %s", f.Function, place)
	case f.Path != "" && p.Name == "main":
		return f.NameSpan.Errorf("%s is a command, which cannot be imported", place)
	}
	signature, _ := object.Type().(*types.Signature)
	if _, isFunction := object.(*types.Func); !isFunction {
		return f.NameSpan.Errorf("%s is not a function", f.GoName())
	}
	d := checkSignature(f, signature)
	if d != nil {
		d.Notes = append(d.Notes, f.NameSpan.Errorf("%s is %s", f.GoName(), typeName(signature)))
	}
	return d
}
