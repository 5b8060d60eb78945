import Database from 'better-sqlite3';
import { flushFile, withFile } from '../folder/durable-files.ts';
import type { Layout } from '../folder/layout.ts';
import { damaged, tooNew } from '../folder/storage-errors.ts';
import { MIGRATIONS } from './migrations.ts';

/** "FCap", in the header of every index. */
const APPLICATION_ID = 0x46436170;
const CACHE_KILOBYTES = 4000;

/** The SQLite index of a library. Statements are prepared once, and values are always bound. */
export class Index {
  readonly #database: Database.Database;
  readonly #statements = new Map<string, Database.Statement>();

  constructor(database: Database.Database) {
    this.#database = database;
  }

  get<Row>(sql: string, ...values: unknown[]): Row | undefined {
    return this.#prepare(sql).get(...values) as Row | undefined;
  }

  all<Row>(sql: string, ...values: unknown[]): Row[] {
    return this.#prepare(sql).all(...values) as Row[];
  }

  /** The index cannot be written to until the loop has ended. */
  iterate<Row>(sql: string, ...values: unknown[]): Iterable<Row> {
    return this.#prepare(sql).iterate(...values) as Iterable<Row>;
  }

  /** Rows as arrays, which are several times cheaper than objects. */
  tuples<Row extends unknown[]>(sql: string, ...values: unknown[]): Row[] {
    return this.#prepare(sql, true).all(...values) as Row[];
  }

  run(sql: string, ...values: unknown[]): Database.RunResult {
    return this.#prepare(sql).run(...values);
  }

  transaction<Result>(work: () => Result): Result {
    return this.#database.transaction(work)();
  }

  /**
   * Makes every commit so far durable. This is the flush that `synchronous = FULL` would do in each commit, moved off
   * the event loop. SQLite holds no lock on the log file, so opening and closing it here releases none.
   */
  flush(): Promise<void> {
    return flushFile(`${this.#database.name}-wal`);
  }

  /** `secure_delete` clears deleted rows from the index, but their old pages stay in the log until it is emptied. */
  emptyLog(): void {
    this.#database.pragma('wal_checkpoint(TRUNCATE)');
  }

  isSound(): boolean {
    return this.#database.pragma('quick_check(1)', { simple: true }) === 'ok';
  }

  close(): void {
    this.#database.close();
  }

  #prepare(sql: string, asArrays = false): Database.Statement {
    const statement = this.#statements.get(sql) ?? this.#database.prepare(sql);
    this.#statements.set(sql, statement);
    return statement.reader ? statement.raw(asArrays) : statement;
  }
}

/** Makes the index if there is none, and migrates an older one. Writes nothing to one that is newer or foreign. */
export function openIndex(layout: Layout): Index {
  // SQLite gives its log and shared-memory files the mode of this one.
  withFile(layout.index, 'a', () => {});
  const database = new Database(layout.index);
  try {
    const version = readVersion(database, layout);
    database.pragma('journal_mode = WAL');
    database.pragma('synchronous = NORMAL');
    database.pragma('checkpoint_fullfsync = ON');
    database.pragma('secure_delete = ON');
    database.pragma('temp_store = MEMORY');
    database.pragma(`cache_size = -${CACHE_KILOBYTES}`);
    migrate(database, version);
    return new Index(database);
  } catch (error) {
    database.close();
    throw error;
  }
}

/** An index that is gone once it is closed. */
export function openScratchIndex(): Index {
  const database = new Database('');
  migrate(database, 0);
  return new Index(database);
}

/** Reads every page, and writes none. Throws as `openIndex` would for an index that is newer, foreign or unreadable. */
export function isIndexSound(layout: Layout): boolean {
  const database = new Database(layout.index, { readonly: true });
  try {
    readVersion(database, layout);
    return database.pragma('integrity_check(1)', { simple: true }) === 'ok';
  } finally {
    database.close();
  }
}

function readVersion(database: Database.Database, layout: Layout): number {
  const version = Number(database.pragma('user_version', { simple: true }));
  if (version > MIGRATIONS.length) throw tooNew(layout.root);
  const empty = database.prepare('SELECT 1 FROM sqlite_schema').get() === undefined;
  const ours = version > 0 && database.pragma('application_id', { simple: true }) === APPLICATION_ID;
  if (empty ? version !== 0 : !ours) throw damaged(`${layout.index} is not a Framecap index.`);
  return version;
}

function migrate(database: Database.Database, version: number): void {
  if (version === MIGRATIONS.length) return;
  database.transaction(() => {
    for (const migration of MIGRATIONS.slice(version)) database.exec(migration);
    database.pragma(`application_id = ${APPLICATION_ID}`);
    database.pragma(`user_version = ${MIGRATIONS.length}`);
  })();
}
