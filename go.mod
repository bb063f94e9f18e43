module github.com/login-lang/loginc

go 1.26.0

require (
	github.com/alecthomas/kong v1.17.0
	github.com/alecthomas/participle/v2 v2.1.4
	github.com/dave/jennifer v1.7.1
	golang.org/x/text v0.44.0
)

require golang.org/x/tools v0.53.0
