package sqlite

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"sync"
	"sync/atomic"
)

// Watcher tells when any process has changed the facts of one predicate. While
// nothing at all is written, asking it is one read of a file. It is safe for concurrent use.
type Watcher struct {
	db        *database
	predicate string

	looks atomic.Int64

	mutex sync.Mutex
	err   error
	// commits asks one connection how often it has seen others commit.
	commits        *sql.Stmt
	conn           *sql.Conn
	seen, revision int64
	// Since no ID is used twice, these two change with every addition and removal.
	count, newest int64
	// header is what readHeader, if set, gave before the last look that asked SQLite.
	header     walHeader
	readHeader func() (walHeader, bool)
}

// walHeader starts a database's -shm file. SQLite makes a commit visible by
// changing it, and reading it costs much less than a statement.
type walHeader [48]byte

// Watch opens a database file to follow a predicate, given as Name/Arity. The
// caller closes it. One file descriptor stays open for as long as the process runs.
func Watch(ctx context.Context, path, predicate string) (_ *Watcher, err error) {
	w := &Watcher{predicate: predicate, seen: -1}
	if w.db, err = open(path); err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	if w.conn, err = w.db.pool.Conn(ctx); err != nil {
		return nil, errors.Join(err, w.db.Close())
	}
	if w.commits, err = w.conn.PrepareContext(ctx, "PRAGMA data_version"); err != nil {
		return nil, errors.Join(err, w.conn.Close(), w.db.Close())
	}
	// A connection that has read in this mode keeps the mode, and the -shm file, from changing.
	var mode, file string
	const query = `SELECT journal_mode, file FROM pragma_journal_mode, pragma_database_list, sqlite_schema WHERE pragma_database_list.name = 'main'`
	if err = w.conn.QueryRowContext(ctx, query).Scan(&mode, &file); err != nil {
		return nil, errors.Join(err, w.Close())
	}
	if mode == "wal" {
		w.readHeader = headerReader(file + "-shm")
	}
	return w, nil
}

// Revision returns a number that grows whenever the facts are found to have changed.
func (w *Watcher) Revision() (int64, error) {
	before := w.looks.Load()
	w.mutex.Lock()
	defer w.mutex.Unlock()
	// A look that began while this call waited serves it too.
	if w.looks.Load() == before {
		w.looks.Add(1)
		w.err = w.look()
	}
	return w.revision, w.err
}

func (w *Watcher) look() error {
	if w.readHeader != nil {
		header, ok := w.readHeader()
		if ok && header == w.header && w.seen >= 0 && w.err == nil {
			return nil
		}
		w.header = header
	}
	return w.ask()
}

func (w *Watcher) ask() error {
	const summary = `SELECT count(*), coalesce(max(abs(fact)), 0) FROM postings
		WHERE key IN (SELECT key FROM shapes WHERE predicate = ?)`
	var commits, count, newest int64
	if err := w.commits.QueryRow().Scan(&commits); err != nil || commits == w.seen {
		return err
	}
	if err := w.conn.QueryRowContext(context.Background(), summary, w.predicate).Scan(&count, &newest); err != nil {
		return err
	}
	if count != w.count || newest != w.newest {
		w.revision++
	}
	w.seen, w.count, w.newest = commits, count, newest
	return nil
}

// Close closes the database.
func (w *Watcher) Close() error { return errors.Join(w.commits.Close(), w.conn.Close(), w.db.Close()) }
