package sqlite

import (
	"bytes"
	"database/sql"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestOpenLeavesOtherFilesAlone(t *testing.T) {
	execute := func(statements string) func(string) error {
		return func(path string) error {
			db, err := sql.Open("sqlite", path)
			if err == nil {
				defer db.Close()
				_, err = db.Exec(statements)
			}
			return err
		}
	}
	for _, c := range []struct {
		name, message string
		create        func(path string) error
	}{
		{"text", "not a loginc database", func(path string) error { return os.WriteFile(path, bytes.Repeat([]byte("notes\n"), 99), 0o644) }},
		{"another program's", "not a loginc database", execute("CREATE TABLE other (x)")},
		{"a later format", "upgrade", execute(fmt.Sprintf("PRAGMA application_id = %d; PRAGMA user_version = %d", applicationID, Version+1))},
	} {
		path := filepath.Join(t.TempDir(), "file")
		if err := c.create(path); err != nil {
			t.Fatal(err)
		}
		before, _ := os.ReadFile(path)
		if _, err := Open(path); err == nil || !strings.Contains(err.Error(), c.message) {
			t.Errorf("%s: got %v, want an error with %q", c.name, err, c.message)
		}
		if after, _ := os.ReadFile(path); !bytes.Equal(before, after) {
			t.Errorf("%s: the file was changed", c.name)
		}
	}
}
