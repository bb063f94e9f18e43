// Command access serves documents under the rules in rules/access.login.
//
// It trusts the headers X-User and X-Second-Factor, as it would behind a proxy that signs users in.
package main

import (
	"context"
	"encoding/json"
	"flag"
	"log"
	"net/http"
	"time"

	"github.com/login-lang/loginc/tests/access/rules"
)

func main() {
	address := flag.String("listen", "127.0.0.1:8080", "The address to serve on.")
	flag.Parse()
	server := &http.Server{Addr: *address, Handler: newHandler(rules.New()), ReadHeaderTimeout: time.Second}
	log.Fatal(server.ListenAndServe())
}

// request is what an endpoint works with. Its kb is the request's own scope.
type request struct {
	kb         *rules.KB
	user, path string
}

// An endpoint returns a status and a body.
type endpoint func(context.Context, request) (int, any, error)

func newHandler(shared *rules.KB) http.Handler {
	mux := http.NewServeMux()
	mux.Handle("GET /{$}", serve(shared, list))
	mux.Handle("GET /", serve(shared, guard(rules.SortReading, show)))
	mux.Handle("DELETE /", serve(shared, guard(rules.SortDeleting, func(ctx context.Context, r request) (int, any, error) {
		// On the shared base, since a change to the scope would end with the request.
		_, err := shared.Prove(ctx, "retractall(filed(?, _))", r.path)
		return http.StatusOK, "deleted", err
	})))
	return mux
}

func serve(shared *rules.KB, answer endpoint) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		ctx, cancel := context.WithTimeout(r.Context(), 5*time.Second)
		defer cancel()
		own := request{shared.Scope(), r.Header.Get("X-User"), r.URL.Path}
		var status int
		var body any
		var err error
		if r.Header.Get("X-Second-Factor") == "passed" {
			err = own.kb.AddSecondFactor(ctx, rules.SecondFactorFact{User: own.user})
		}
		if err == nil {
			status, body, err = answer(ctx, own)
		}
		if err != nil {
			log.Print(err)
			status, body = http.StatusInternalServerError, "internal error"
		}
		w.Header().Set("Content-Type", "application/json")
		w.WriteHeader(status)
		if err := json.NewEncoder(w).Encode(body); err != nil {
			log.Print(err)
		}
	}
}

func guard(action rules.Sort, next endpoint) endpoint {
	return func(ctx context.Context, r request) (int, any, error) {
		if allowed, err := r.kb.May(ctx, r.user, action, r.path); !allowed || err != nil {
			return http.StatusForbidden, "forbidden", err
		}
		return next(ctx, r)
	}
}

func show(ctx context.Context, r request) (int, any, error) {
	for document, err := range r.kb.Filed(ctx, r.path) {
		return http.StatusOK, document, err
	}
	return http.StatusNotFound, "not found", nil
}

func list(ctx context.Context, r request) (int, any, error) {
	titles := map[string]string{}
	for found, err := range r.kb.Readable(ctx, r.user) {
		if err != nil {
			return 0, nil, err
		}
		titles[found.Path] = found.Document.Title
		if found.Document.Is(rules.SortInternalDocument) {
			titles[found.Path] += " (internal)"
		}
	}
	return http.StatusOK, titles, nil
}
