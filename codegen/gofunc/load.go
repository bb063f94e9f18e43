package gofunc

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"go/ast"
	"go/parser"
	"go/scanner"
	"go/token"
	"go/types"
	"os"
	"os/exec"
	"path/filepath"
	"slices"

	"github.com/login-lang/loginc/frontend/export"
	"github.com/login-lang/loginc/internal/invoke/process"
)

// Declarations are read from source, so no package has to compile. x/tools/go/packages
// could do that too, but every module that generates code would have to require it and build it.

// goPackage is what go list says of a package, and what reading it finds.
type goPackage struct {
	ImportPath, Name, Dir string
	GoFiles, CgoFiles     []string
	ImportMap             map[string]string
	Error                 *struct{ Err string }

	from        *listing
	declared    *types.Package
	syntaxError error
}

// listing is packages with all that they import.
type listing struct {
	// byPath has the package being generated under "" too.
	byPath map[string]*goPackage
	// standIns has the files to read in place of others.
	standIns map[string]string
	files    *token.FileSet
}

// list finds the packages of some functions. It keeps files in the folder scratch.
func list(funcs []export.Func, dir string, overlay map[string][]byte, scratch string) (*listing, error) {
	goCommand, err := exec.LookPath("go")
	if err != nil {
		return nil, errors.New("there is no go command on the PATH")
	}
	if dir, err = filepath.Abs(dir); err != nil {
		return nil, err
	}
	within := dir
	for !exists(within) && filepath.Dir(within) != within {
		within = filepath.Dir(within)
	}
	var patterns []string
	for _, f := range funcs {
		if f.Path != "" || within == dir {
			patterns = append(patterns, cmp.Or(f.Path, "."))
		}
	}
	l := &listing{byPath: map[string]*goPackage{}, standIns: map[string]string{}, files: token.NewFileSet()}
	if patterns == nil {
		return l, nil
	}
	if !slices.Contains(patterns, ".") {
		overlay = nil
	}
	overlayFile, err := l.writeOverlay(dir, overlay, scratch)
	if err != nil {
		return nil, err
	}
	var found, complaints bytes.Buffer
	command := exec.Command(goCommand, append([]string{"list", "-e", "-deps", "-buildvcs=false", "-overlay=" + overlayFile,
		"-json=ImportPath,Name,Dir,GoFiles,CgoFiles,ImportMap,Error", "--"}, patterns...)...)
	command.Dir, command.Stdout, command.Stderr = within, &found, &complaints
	if err := process.RunChild(context.Background(), command); err != nil {
		return nil, fmt.Errorf("go list: %w: %s", err, bytes.TrimSpace(complaints.Bytes()))
	}
	for packages := json.NewDecoder(&found); packages.More(); {
		p := &goPackage{from: l}
		if err := packages.Decode(p); err != nil {
			return nil, err
		}
		if l.byPath[p.ImportPath] = p; sameFolder(p.Dir, dir) {
			l.byPath[""] = p
		}
	}
	return l, nil
}

// writeOverlay returns the file that tells the go command of the stand-ins.
func (l *listing) writeOverlay(dir string, overlay map[string][]byte, scratch string) (string, error) {
	for name, text := range overlay {
		l.standIns[filepath.Join(dir, name)] = filepath.Join(scratch, name)
		if err := os.WriteFile(filepath.Join(scratch, name), text, 0o666); err != nil {
			return "", err
		}
	}
	text, err := json.Marshal(struct{ Replace map[string]string }{l.standIns})
	if err != nil {
		return "", err
	}
	file := filepath.Join(scratch, "overlay.json")
	return file, os.WriteFile(file, text, 0o666)
}

// declarations returns what a package declares, as far as its errors allow.
func (p *goPackage) declarations() *types.Package {
	if p.declared != nil {
		return p.declared
	}
	p.declared = types.NewPackage(p.ImportPath, p.Name)
	var files []*ast.File
	for _, name := range slices.Concat(p.GoFiles, p.CgoFiles) {
		path := filepath.Join(p.Dir, name)
		file, err := parser.ParseFile(p.from.files, cmp.Or(p.from.standIns[path], path), nil, parser.SkipObjectResolution)
		if all, ok := errors.AsType[scanner.ErrorList](err); ok && p.syntaxError == nil {
			p.syntaxError = all[0]
		}
		if file != nil {
			files = append(files, file)
		}
	}
	config := &types.Config{Importer: p, IgnoreFuncBodies: true, FakeImportC: true, Error: func(error) {}}
	_ = types.NewChecker(config, p.from.files, p.declared, nil).Files(files) // errors elsewhere in the package do not matter
	return p.declared
}

// Import returns a package as this one names it.
func (p *goPackage) Import(path string) (*types.Package, error) {
	imported := p.from.byPath[cmp.Or(p.ImportMap[path], path)]
	switch {
	case path == "unsafe":
		return types.Unsafe, nil
	case imported == nil || imported.Name == "":
		return nil, os.ErrNotExist
	}
	return imported.declarations(), nil
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}

func sameFolder(a, b string) bool {
	first, _ := os.Stat(a)
	second, _ := os.Stat(b)
	return first != nil && second != nil && os.SameFile(first, second)
}
