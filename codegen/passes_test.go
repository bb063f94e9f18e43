package codegen

import (
	"flag"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/diff"
	"github.com/rogpeppe/go-internal/txtar"

	"github.com/login-lang/loginc/codegen/analysis"
	"github.com/login-lang/loginc/codegen/ir"
	"github.com/login-lang/loginc/codegen/link/linktest"
	"github.com/login-lang/loginc/codegen/lower"
)

var update = flag.Bool("update", false, "rewrite the printed forms in testdata/passes")

// TestPasses reads archives whose first file is a program. Each other file is
// named after a stage, and holds what that stage makes of the program.
func TestPasses(t *testing.T) {
	paths, _ := filepath.Glob(filepath.Join("testdata", "passes", "*.txtar"))
	if len(paths) == 0 {
		t.Fatal("there are no archives")
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			archive, err := txtar.ParseFile(path)
			if err != nil {
				t.Fatal(err)
			}
			for i, stage := range archive.Files[1:] {
				got := []byte(strings.TrimRight(printed(t, archive.Files[0], stage.Name), "\n") + "\n")
				if changes := diff.Diff("want", stage.Data, "got", got); changes != nil && !*update {
					t.Errorf("%s has changed; if it should have, run go test ./codegen -update\n%s", stage.Name, changes)
				}
				archive.Files[i+1].Data = got
			}
			if *update {
				if err := os.WriteFile(path, txtar.Format(archive), 0o666); err != nil {
					t.Fatal(err)
				}
			}
		})
	}
}

func TestCommentsQuoteTheSourceAsItIs(t *testing.T) {
	const clause = "p(X) :- X = ''"
	if code := printed(t, txtar.File{Name: "p.pl", Data: []byte(clause + ".\n")}, "go"); !strings.Contains(code, "// | "+clause) {
		t.Errorf("no comment has %s:\n%s", clause, code)
	}
}

// listBlocks numbers the blocks of a graph that has only its entry listed, breadth first.
func listBlocks(f *ir.Func) {
	for n := 0; n < len(f.Blocks); n++ {
		f.Blocks[n].Number = n
		for _, in := range f.Blocks[n].Instrs {
			for _, target := range in.Targets {
				if !slices.Contains(f.Blocks, target) {
					f.Blocks = append(f.Blocks, target)
				}
			}
		}
	}
}

// printed takes the stages of Show, and two more: lower is the graphs before package flow, and api is the typed methods.
func printed(t *testing.T, source txtar.File, stage string) string {
	linked, _ := linktest.Link(t, source.Name, string(source.Data))
	var text strings.Builder
	switch stage {
	case "lower":
		u := &Unit{analysed: analysis.Analyse(linked)}
		for _, f := range lower.Lower(u.analysed).Funcs {
			listBlocks(f)
			text.WriteString(u.printer().Func(f) + "\n")
		}
	case "api":
		files, err := Compile(linked).Package("kb")
		if err != nil {
			t.Fatal(err)
		}
		text.Write(files[apiFile])
	default:
		if err := Compile(linked).Show(&text, stage); err != nil {
			t.Fatal(err)
		}
	}
	return text.String()
}
