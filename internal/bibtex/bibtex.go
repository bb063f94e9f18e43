// Package bibtex reads and writes BibTeX databases.
package bibtex

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/login-lang/loginc/internal/citation"
)

// Database is some files, which share their @string definitions and may refer to each other's entries.
type Database struct {
	// Report is told of each entry that is left out, and of each that is kept with a flaw.
	Report  func(error)
	entries []entry
}

// Parse adds a file.
func (db *Database) Parse(name, text string) {
	db.entries = append(db.entries, parse(name, text, db.Report)...)
}

// maxValue bounds what definitions that are built from each other can grow to.
const maxValue = 1 << 20

type resolver struct {
	// defined has the strings in force. Those of later are used before their place, as when files come in any order.
	defined   map[string]string
	later     map[string][]part
	undefined func(name string)
}

// Documents returns the entries as plain text, each with what it inherits through crossref.
func (db *Database) Documents() (documents []citation.Document) {
	r := resolver{defined: map[string]string{}, later: map[string][]part{}}
	for month := time.January; month <= time.December; month++ {
		r.defined[strings.ToLower(month.String()[:3])] = month.String()
	}
	for _, e := range slices.Backward(db.entries) {
		if e.kind == "string" {
			for _, f := range e.fields {
				r.later[f.name] = f.parts
			}
		}
	}
	tex, warned := newLaTeX(), map[string]bool{}
	var kept []resolved
	for _, e := range db.entries {
		r.undefined = func(name string) {
			if !warned[name] {
				db.Report(fmt.Errorf("%s:%d: warning: no @string defines %s, so its name is used; give the file that defines it in the same command", e.file, e.line, name))
			}
			warned[name] = true
		}
		switch values, err := r.values(e); {
		case err != nil:
			db.Report(e.skipped(err))
		case e.kind == "preamble":
			tex.define(values[""])
		case e.kind != "string":
			kept = append(kept, resolved{e, values})
		}
	}
	byKey := map[string]resolved{}
	for _, e := range slices.Backward(kept) {
		byKey[strings.ToLower(e.key)] = e
	}
	for _, e := range kept {
		d := citation.Document{Key: e.key, Type: e.kind}
		for name, value := range db.inherited(e, byKey) {
			switch {
			case name == "author":
				d.Authors = tex.names(value)
			case name == "editor":
				d.Editors = tex.names(value)
			case isVerbatim(name):
				d.Fill(name, unescapeLink.Replace(value))
			case name != "crossref":
				d.Fill(name, tex.plain(value))
			}
		}
		if err := d.Check(); err != nil {
			db.Report(e.skipped(err))
		} else {
			documents = append(documents, d)
		}
	}
	return documents
}

// resolved is an entry whose values are LaTeX.
type resolved struct {
	entry
	values map[string]string
}

func isVerbatim(field string) bool {
	return slices.Contains([]string{"url", "doi", "eprint", "epub", "ee", "file", "pdf"}, field)
}

var unescapeLink = strings.NewReplacer(`\url{`, "", `\_`, "_", `\%`, "%", `\&`, "&", `\#`, "#", `\~`, "~", "{", "", "}", "")

func (r *resolver) values(e entry) (map[string]string, error) {
	values := map[string]string{}
	for _, f := range e.fields {
		value, err := r.join(f.parts)
		if err != nil {
			return nil, err
		}
		if e.kind == "string" {
			r.defined[f.name] = value
		} else if earlier, repeated := values[f.name]; !repeated {
			values[f.name] = value
		} else if f.name == "keywords" {
			values[f.name] = earlier + "; " + value
		}
	}
	return values, nil
}

func (r *resolver) join(parts []part) (string, error) {
	var out strings.Builder
	for _, p := range parts {
		text, name := p.text, strings.ToLower(p.text)
		if _, known := r.defined[name]; p.isName && !known && r.later[name] != nil {
			definition := r.later[name]
			delete(r.later, name) // so that one in terms of itself ends
			value, err := r.join(definition)
			if err != nil {
				return "", err
			}
			r.defined[name] = value
		}
		if value, known := r.defined[name]; p.isName && known {
			text = value
		} else if p.isName {
			r.undefined(text)
		}
		if out.WriteString(text); out.Len() > maxValue {
			return "", errors.New("a value is longer than 1 MB")
		}
	}
	return out.String(), nil
}

// inherited adds the fields of the volumes that an entry is part of, less those that describe only the volume.
func (db *Database) inherited(e resolved, byKey map[string]resolved) map[string]string {
	const longestChain = 8
	own := []string{"ids", "key", "doi", "keywords", "abstract", "annote", "shorttitle"}
	values, from := map[string]string{}, e
	for depth := range longestChain {
		for name, value := range from.values {
			if _, has := values[name]; !has && (depth == 0 || !slices.Contains(own, name)) {
				values[name] = value
			}
		}
		if _, has := values["booktitle"]; !has && depth > 0 && e.kind != "article" {
			values["booktitle"] = from.values["title"]
		}
		key := strings.TrimSpace(from.values["crossref"])
		if key == "" {
			break
		}
		var found bool
		if from, found = byKey[strings.ToLower(key)]; !found {
			db.Report(fmt.Errorf("%s:%d: warning: the crossref %s is in none of these files", e.file, e.line, key))
			break
		}
	}
	return values
}
