package cli_test

import (
	"testing"

	"github.com/login-lang/loginc/runtime/cli"
)

func TestASizeIsWrittenExactly(t *testing.T) {
	for given, want := range map[string]string{"1GB": "1024MB", "1.5MB": "1572864B", "1048577": "1048577B"} {
		var size, again cli.Size
		if err := size.UnmarshalText([]byte(given)); err != nil {
			t.Fatal(err)
		}
		text, _ := size.MarshalText()
		if err := again.UnmarshalText(text); err != nil || string(text) != want || again != size {
			t.Errorf("%s is written %s, and read back as %d (%v)", given, text, again, err)
		}
	}
}
