package facts

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"

	"github.com/login-lang/loginc/frontend/syntax"
	"github.com/login-lang/loginc/internal/format/naming"
	"github.com/login-lang/loginc/internal/format/sheet"
	"github.com/login-lang/loginc/internal/format/textfile"
)

// Set is records whose values are spelled in LOGIN.
type Set struct {
	Labels  []string
	Records [][]string
	// Skipped counts what the file has and the records do not, by kind.
	Skipped  map[string]int
	Warnings textfile.Warnings
}

// FromCSV reads a table. A column is of numbers if every cell in it is a plain
// decimal that loses nothing as a number, unless it is one of asText.
func FromCSV(file *syntax.File, asText []string) (*Set, error) {
	table, err := sheet.Read(file)
	if err != nil {
		return nil, err
	}
	number := regexp.MustCompile(`^(|0|-?[1-9]\d*|-?(0|[1-9]\d*)\.\d+)$`)
	const exactFloat = 16
	isNumber := func(cell string) bool {
		return number.MatchString(cell) && !(strings.Contains(cell, ".") && len(cell) > exactFloat)
	}
	isText := make([]bool, len(table.Header))
	for _, name := range asText {
		if table.Column(name) < 0 {
			return nil, fmt.Errorf("%s: no column is called %q; the header has %s", file.Name, name, strings.Join(table.Header, ", "))
		}
		isText[table.Column(name)] = true
	}
	var columns []int
	var names []string
	for i, name := range table.Header {
		isText[i] = isText[i] || holdsText(file, table, i, isNumber)
		if name != "" || slices.ContainsFunc(table.Rows, func(r sheet.Row) bool { return r.Cells[i] != "" }) {
			columns, names = append(columns, i), append(names, name)
		}
	}
	set := &Set{Skipped: map[string]int{"rows above the header": table.Above}, Warnings: table.Warnings}
	if set.Labels, err = labels(names); err != nil {
		return nil, fmt.Errorf("%s: %w", file.Name, err)
	}
	if err := checkSize(file, set.Labels, len(table.Rows)); err != nil {
		return nil, err
	}
	for _, row := range table.Rows {
		var record []string
		for _, i := range columns {
			if cell := row.Cells[i]; isText[i] || cell == "" {
				record = append(record, naming.Text(cell))
			} else {
				record = append(record, cell)
			}
		}
		set.Records = append(set.Records, record)
	}
	return set, nil
}

// holdsText reports whether a column has a cell that is no number. If most are numbers, it warns of the first.
func holdsText(file *syntax.File, table *sheet.Table, column int, isNumber func(cell string) bool) bool {
	first, numbers, texts := sheet.Row{}, 0, 0
	for _, row := range table.Rows {
		if cell := row.Cells[column]; !isNumber(cell) {
			if texts++; texts == 1 {
				first = row
			}
		} else if cell != "" {
			numbers++
		}
	}
	if texts > 0 && numbers > texts {
		table.Warnings.Add(func() error {
			return fmt.Errorf("%s:%d: warning: %.40q is no plain number, so all of column %q is text; --text says that this is meant",
				file.Name, first.Line, first.Cells[column], table.Header[column])
		})
	}
	return texts > 0
}

// checkSize counts every label for every record, as they will be written.
func checkSize(file *syntax.File, labels []string, records int) error {
	const labelFactor = 500
	allowance := textfile.Allow(len(file.Text), labelFactor)
	if !allowance.Spend(len(record(labels, slices.Repeat([]string{null}, len(labels)))) * records) {
		return fmt.Errorf("%s: %w", file.Name, allowance.Err("the labels of the records"))
	}
	return nil
}

// labels spells a distinct label for each name.
func labels(names []string) ([]string, error) {
	if len(names) > syntax.MaxFeatures {
		return nil, fmt.Errorf("a record would have %d features, and may have %d", len(names), syntax.MaxFeatures)
	}
	var labels []string
	for _, name := range names {
		labels = append(labels, cmp.Or(naming.Snake(name), "column"))
	}
	labels = naming.Distinct(labels)
	for i, label := range labels {
		labels[i] = syntax.QuoteAtom(label)
	}
	return labels, nil
}

func record(labels, values []string) string {
	if len(labels) == 0 {
		return "(@)"
	}
	features := make([]string, len(labels))
	for i, label := range labels {
		features[i] = label + " => " + values[i]
	}
	return "(" + strings.Join(features, ", ") + ")"
}

// WriteLOGIN writes each record as a fact of a predicate with one argument.
func (s *Set) WriteLOGIN(w io.Writer, predicate string) error {
	out := bufio.NewWriter(w)
	predicate = syntax.QuoteAtom(predicate)
	fmt.Fprintf(out, "%% Imported by loginc. Facts: %d.\n:- multifile((%s)/1).\n\n", len(s.Records), predicate)
	for _, values := range s.Records {
		fmt.Fprintf(out, "%s(%s).\n", predicate, record(s.Labels, values))
	}
	return out.Flush()
}
