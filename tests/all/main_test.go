package main

import (
	"strings"
	"testing"
)

func TestReportShowsFailuresAndSkips(t *testing.T) {
	const events = `{"Action":"output","Package":"p","Test":"TestQuiet","Output":"a log line\n"}
{"Action":"pass","Package":"p","Test":"TestQuiet"}
{"Action":"output","Package":"p","Test":"TestYaz","Output":"=== RUN   TestYaz\n"}
{"Action":"output","Package":"p","Test":"TestYaz","Output":"    a_test.go:9: yaz is not installed\n"}
{"Action":"output","Package":"p","Test":"TestYaz","Output":"--- SKIP: TestYaz (0.00s)\n"}
{"Action":"skip","Package":"p","Test":"TestYaz"}
{"Action":"output","Package":"p","Test":"TestWrong","Output":"got 1\n"}
{"Action":"fail","Package":"p","Test":"TestWrong"}
{"Action":"output","Package":"p","Test":"TestStuck","Output":"panic: timed out\n"}
{"Action":"build-output","Output":"q.go:1: syntax error\n"}
{"Action":"output","Package":"p","Output":"FAIL\tp\n"}
`
	const want = "got 1\nq.go:1: syntax error\nFAIL\tp\npanic: timed out\nSKIPPED\tp\tTestYaz\ta_test.go:9: yaz is not installed\n"
	var out strings.Builder
	if err := report(strings.NewReader(events), &out); err != nil || out.String() != want {
		t.Errorf("got %q (%v)", out.String(), err)
	}
}
