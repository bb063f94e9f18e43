package prompt

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"

	"github.com/peterh/liner"
)

// The history is a convenience, so a file that cannot be read or written is passed over.

// historyFile returns where the history is kept, or nothing.
func historyFile() string {
	if path, set := os.LookupEnv("LOGINC_HISTORY"); set {
		return path
	}
	folder, err := os.UserCacheDir()
	if err != nil {
		return ""
	}
	return filepath.Join(folder, "loginc", "history")
}

func loadHistory(editor *liner.State) {
	if text, err := os.ReadFile(historyFile()); err == nil {
		editor.ReadHistory(bytes.NewReader(text))
	}
}

// remember adds a query to the history, as one line unless a comment would swallow the rest.
func (c *Console) remember(query string) {
	if c.editor == nil {
		return
	}
	entry := ""
	for line := range strings.Lines(query) {
		entry = strings.TrimSpace(entry + " " + strings.TrimSpace(line))
		if strings.Contains(line, "%") || !strings.HasSuffix(line, "\n") {
			c.editor.AppendHistory(entry)
			entry = ""
		}
	}
	var text bytes.Buffer
	if path := historyFile(); path != "" && os.MkdirAll(filepath.Dir(path), 0o700) == nil {
		c.editor.WriteHistory(&text)
		os.WriteFile(path, text.Bytes(), 0o600)
	}
}
