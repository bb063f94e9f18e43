// Package rules is the access policy. All but this file is generated from access.login.
package rules

import "strings"

//go:generate go tool loginc gen -o . access.login

// samePerson reports whether an address is that of a user.
func samePerson(user, address string) bool { return strings.EqualFold(user+"@example.org", address) }
