package main

import (
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/login-lang/loginc/tests/access/rules"
)

func TestRequests(t *testing.T) {
	handler := newHandler(rules.New())
	for _, c := range []struct {
		user, factor, method, path string
		status                     int
		body                       string
	}{
		{"gus", "", "GET", "/", 200, `{"/about":"About us"}`},
		{"eve", "", "GET", "/", 200, `{"/about":"About us","/plans":"Plans (internal)"}`},
		{"nobody", "", "GET", "/about", 403, `"forbidden"`},
		{"_), true, (x", "", "GET", "/about", 403, `"forbidden"`},
		{"gus", "", "GET", "/plans", 403, `"forbidden"`},
		{"eve", "", "GET", "/ledger", 403, `"forbidden"`},
		{"max", "", "GET", "/ledger", 200, `{"$sort":"ledger","owner":"max@example.org","title":"Accounts","$other":{"year":2025}}`},
		{"eve", "passed", "DELETE", "/plans", 403, `"forbidden"`},
		{"ada", "passed", "DELETE", "/plans", 200, `"deleted"`},
		// The second factor ended with its request, and the deletion did not.
		{"ada", "", "DELETE", "/about", 403, `"forbidden"`},
		{"ada", "", "GET", "/", 200, `{"/about":"About us","/ledger":"Accounts (internal)"}`},
	} {
		request, response := httptest.NewRequest(c.method, c.path, nil), httptest.NewRecorder()
		request.Header.Set("X-User", c.user)
		request.Header.Set("X-Second-Factor", c.factor)
		handler.ServeHTTP(response, request)
		if body := strings.TrimSpace(response.Body.String()); response.Code != c.status || body != c.body {
			t.Errorf("%s: %s %s gave %d %s, want %d %s", c.user, c.method, c.path, response.Code, body, c.status, c.body)
		}
	}
}
