package sqlite

import (
	"context"
	"database/sql"
	"encoding/binary"
	"slices"
	"strconv"
	"strings"

	"github.com/login-lang/loginc/runtime/store"
)

// admitted is the facts that a probe admits, given its keys, the predicate and its path.
const admitted = `SELECT fact FROM postings WHERE key IN (
	SELECT value FROM json_each(?1) UNION ALL SELECT key FROM shapes WHERE predicate = ?2 AND instr(paths, ?3) = 0)`

// fewEnough is as few facts as are worth looking for another probe to beat.
const fewEnough = 4

type reader struct{ *statements }

// enclose writes paths so that one can be looked for among several.
func enclose(paths ...string) string { return "\n" + strings.Join(paths, "\n") + "\n" }

func jsonOf(keys []store.Key) string {
	text := []byte{'['}
	for i, key := range keys {
		if i > 0 {
			text = append(text, ',')
		}
		text = strconv.AppendInt(text, int64(key), 10)
	}
	return string(append(text, ']'))
}

func packKeys(keys []store.Key) []byte {
	packed := make([]byte, 0, 8*len(keys))
	for _, key := range keys {
		packed = binary.LittleEndian.AppendUint64(packed, uint64(key))
	}
	return packed
}

func unpackKeys(packed []byte) []store.Key {
	keys := make([]store.Key, len(packed)/8)
	for i := range keys {
		keys[i] = store.Key(binary.LittleEndian.Uint64(packed[8*i:]))
	}
	return keys
}

// everything is a probe that admits every fact, since none has its path.
func everything() store.Probe { return store.Probe{Path: "?"} }

// narrowest returns the probe that admits the fewest facts, and how many, counting no further than a limit.
func (r reader) narrowest(predicate string, probes []store.Probe, limit int) (best store.Probe, fewest int, err error) {
	best, fewest = probes[0], limit
	for _, probe := range probes {
		count, err := r.number("SELECT count(*) FROM ("+admitted+" LIMIT ?4)", jsonOf(probe.Keys), predicate, enclose(probe.Path), fewest)
		if err != nil {
			return best, 0, err
		}
		if int(count) < fewest {
			best, fewest = probe, int(count)
		}
		if fewest <= fewEnough {
			break
		}
	}
	return best, fewest, nil
}

// choose raises the limit by steps, so that counting costs little more than reading the facts of the best probe.
func (r reader) choose(predicate string, probes []store.Probe) (store.Probe, error) {
	switch len(probes) {
	case 0:
		return everything(), nil
	case 1:
		return probes[0], nil
	}
	for limit := 64; ; limit *= 32 {
		if best, count, err := r.narrowest(predicate, probes, limit); err != nil || count < limit {
			return best, err
		}
	}
}

func (r reader) Estimate(_ context.Context, predicate string, probes []store.Probe, limit int) (int, error) {
	if len(probes) == 0 {
		probes = []store.Probe{everything()}
	}
	_, count, err := r.narrowest(predicate, probes, limit)
	return count, err
}

func (r reader) Find(ctx context.Context, predicate string, probes []store.Probe) ([]store.Row, error) {
	best, err := r.choose(predicate, probes)
	if err != nil {
		return nil, err
	}
	// A row that another probe rules out keeps the ID 0, which no fact has.
	scan := func(rows *sql.Rows, row *store.Row) error {
		var paths string
		var packed []byte
		if err := rows.Scan(&row.ID, &row.Body, &packed, &paths); err != nil {
			return err
		}
		row.Predicate = predicate
		keys := unpackKeys(packed)
		for _, probe := range probes {
			if strings.Contains(paths, enclose(probe.Path)) && !slices.ContainsFunc(keys, func(k store.Key) bool { return slices.Contains(probe.Keys, k) }) {
				*row = store.Row{}
			}
		}
		return context.Cause(ctx)
	}
	rows, err := query(r.statements, scan, "SELECT id, body, keys, paths FROM facts CROSS JOIN shapes ON shapes.key = shape WHERE id IN ("+admitted+") AND predicate = ?2 ORDER BY id",
		jsonOf(best.Keys), predicate, enclose(best.Path))
	return slices.DeleteFunc(rows, func(row store.Row) bool { return row.ID == 0 }), err
}

func (r reader) Having(_ context.Context, key store.Key) ([]store.Row, error) {
	scan := func(rows *sql.Rows, row *store.Row) error { return rows.Scan(&row.ID, &row.Predicate, &row.Body) }
	return query(r.statements, scan, `SELECT id, predicate, body FROM postings CROSS JOIN facts ON id = fact CROSS JOIN shapes ON shapes.key = shape
		WHERE postings.key = ? ORDER BY fact`, int64(key))
}
