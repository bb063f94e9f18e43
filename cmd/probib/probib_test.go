package main

import (
	"bytes"
	"flag"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/login-lang/loginc/runtime/cli"
)

var update = flag.Bool("update", false, "write the expected dialogue again")

func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"probib": main}) }

// TestScripts gives each script the folder first, as the first version wrote it.
func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{Dir: filepath.Join("testdata", "scripts"), RequireExplicitExec: true, Setup: func(env *testscript.Env) error {
		return os.CopyFS(filepath.Join(env.WorkDir, "first"), os.DirFS(filepath.Join("testdata", "v1")))
	}})
}

func probib(t *testing.T, input string, args ...string) string {
	t.Helper()
	var out bytes.Buffer
	if status := run(t.Context(), args, cli.Streams{Input: strings.NewReader(input), Output: &out, Errors: &out}); status != 0 {
		t.Fatalf("probib %v ends with %d:\n%s", args, status, &out)
	}
	return out.String()
}

// TestDialogue says each line of testdata/dialogue.txt that starts with "> ".
// A file of added subjects makes the same run in the interpreter.
func TestDialogue(t *testing.T) {
	path := filepath.Join("testdata", "dialogue.txt")
	want, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	// A word that does not parse marks where each reply ends.
	const mark, markReply = "zzz\n", "I do not understand \"zzz\".\nFor example: Get me references on logic.\n"
	var sentences []string
	for line := range strings.Lines(string(want)) {
		if sentence, said := strings.CutPrefix(line, "> "); said {
			sentences = append(sentences, sentence)
		}
	}
	for mode, added := range map[string]string{"compiled": "", "interpreted": "% nothing\n"} {
		db := t.TempDir()
		if err := os.WriteFile(filepath.Join(db, "subjects.login"), []byte(added), 0o666); err != nil {
			t.Fatal(err)
		}
		probib(t, "", "--db", db, "add", "sample.bib")
		got := probib(t, mark+strings.Join(sentences, mark), "--db", db)
		for _, sentence := range sentences {
			got = strings.Replace(got, markReply, "> "+sentence, 1)
		}
		if *update {
			if err := os.WriteFile(path, []byte(got), 0o666); err != nil {
				t.Fatal(err)
			}
		} else if got != string(want) {
			t.Errorf("%s, the dialogue is:\n%s", mode, got)
		}
	}
}

func TestSentencesFromOlderSystems(t *testing.T) {
	if got := probib(t, "papers by Bar\xe1th\rthose on logic\r"); !strings.Contains(got, "5 references: by barath - logic") {
		t.Errorf("Windows-1252 with CR gives:\n%s", got)
	}
}
