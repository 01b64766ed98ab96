import type { CalculusName, Settings } from '../calculi/settings.ts';
import { OUT_OF_MEMORY } from '../logic/task.ts';
import type { Source } from '../project/load.ts';
import type { AnswerMode } from '../reasoner/results.ts';

export const Status = { done: 0, no: 1, badInput: 2, unknown: 3, internalError: 70 } as const;

export type CommandName =
  | 'check'
  | 'describe'
  | 'entails'
  | 'query'
  | 'classify'
  | 'realise'
  | 'explain'
  | 'tableau'
  | 'convert'
  | 'diff'
  | 'patch';

export interface Options {
  readonly json?: boolean;
  /** In seconds. */
  readonly timeout: number;
  readonly import?: readonly string[];
  readonly catalog?: string;
  readonly ignoreMissingImports?: boolean;
  readonly coherent?: boolean;
  /** The path of an older version of the file. */
  readonly since?: string;
  readonly labels?: boolean;
  readonly axiom?: string;
  readonly answers?: AnswerMode;
  readonly direct?: boolean;
  readonly csv?: boolean;
  readonly verify?: boolean;
  readonly all?: boolean;
  readonly keep?: number[];
  readonly trust?: readonly string[];
  readonly release?: readonly string[];
  readonly must?: readonly string[];
  readonly mustNot?: readonly string[];
  readonly count?: boolean;
  readonly visit?: boolean;
  readonly workers?: number;
  readonly strategy?: 'paper' | 'plain' | 'fast';
  readonly calculus?: CalculusName | 'ke' | 'fo-ke';
  readonly signed?: boolean;
  readonly blocking?: Settings['blocking'];
  readonly unfolding?: boolean;
  readonly graph?: boolean;
  readonly trunk?: 'named' | 'axioms';
  readonly format?: 'text' | 'svg' | 'latex' | 'beamer' | 'markdown' | 'html';
  readonly notation?: 'sets' | 'dl';
  readonly to?: 'kb' | 'ofn' | 'clauses';
  readonly remove?: readonly string[];
  readonly add?: readonly string[];
  readonly replace?: string;
  readonly by?: readonly string[];
  readonly into?: string;
  readonly write?: boolean;
}

/** One run of a command, with its files read. Plain data, so that it can be sent to a thread. */
export interface Request {
  readonly command: CommandName;
  readonly options: Options;
  readonly source: Source;
  readonly imports: readonly Source[];
  readonly conclusion?: Source;
  readonly older?: Pick<Request, 'source' | 'imports'>;
  readonly query?: string;
  /** When the time is up, on the clock of `Date.now`. */
  readonly deadline: number;
}

/** What a command found. Only the form that was asked for is worked out. */
export interface Result {
  readonly status: number;
  readonly json: () => object;
  readonly text: () => string;
  /** For standard error, when the text is data that a remark would spoil. */
  readonly remarks?: readonly string[];
  /** The text is a file's content, and keeps its control characters unless it goes to a terminal. */
  readonly isVerbatim?: boolean;
}

/** What the process prints, and how it ends. */
export interface Output {
  readonly status: number;
  /** What is printed before `stdout`, if that would be very long. It is escaped already, and moves between threads. */
  readonly blocks?: readonly Uint8Array<ArrayBuffer>[];
  readonly stdout: string;
  readonly stderr: string;
  readonly isVerbatim?: boolean;
}

/** The command cannot do what was asked. The message is for the user. */
export class UsageError extends Error {}

export const lines = (items: readonly string[]): string => items.map((item) => `${item}\n`).join('');

/** Labels and names come from files, and a terminal would obey their control characters. The escapes are JSON's. */
export const escaped = (text: string): string =>
  text.replace(
    /(?!\r\n)[^\t\n -~\u00a0-\uffff]/g,
    (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

const BLOCK_CHARACTERS = 1 << 16;

/** A field of a result that goes straight into bytes. A million small arrays, or one long string, would cost far more. */
export class JsonList {
  readonly blocks: Uint8Array<ArrayBuffer>[] = [];
  rest = '';
  private isEmpty = true;

  /** Takes one item or several, as JSON that is `escaped`. */
  add(items: string): void {
    this.rest += this.isEmpty ? items : `,${items}`;
    this.isEmpty = false;
    if (this.rest.length < BLOCK_CHARACTERS) return;
    this.blocks.push(new TextEncoder().encode(this.rest));
    this.rest = '';
  }
}

/** At most one field is a `JsonList`. */
function printJson(fields: object): Pick<Output, 'blocks' | 'stdout'> {
  const entries = Object.entries(fields);
  const at = entries.findIndex(([, value]) => value instanceof JsonList);
  if (at < 0) return { stdout: `${JSON.stringify(fields)}\n` };
  const [key, { blocks, rest }]: [string, JsonList] = entries[at];
  const withEmptyList = (part: typeof entries): string =>
    JSON.stringify(Object.fromEntries(part.map(([k, v]) => [k, k === key ? [] : v])));
  const before = withEmptyList(entries.slice(0, at + 1)).slice(0, -']}'.length);
  const after = withEmptyList(entries.slice(at)).slice(`{${JSON.stringify(key)}:[`.length);
  if (blocks.length === 0) return { stdout: `${before}${rest}${after}\n` };
  return { blocks: [new TextEncoder().encode(escaped(before)), ...blocks], stdout: `${rest}${after}\n` };
}

export function outputOf({ status, json, text, remarks = [], isVerbatim }: Result, options: Options): Output {
  const ended = (whole: string): string => (whole === '' || whole.endsWith('\n') ? whole : `${whole}\n`);
  const printed = options.json ? printJson(json()) : { stdout: ended(text()) };
  return { status, ...printed, stderr: lines(remarks), isVerbatim };
}

const NOTHING_KNOWN: Readonly<Record<CommandName, object>> = {
  check: { verdict: 'unknown', skipped: [] },
  entails: { verdict: 'unknown', skipped: [] },
  query: { answers: [] },
  classify: { unsatisfiable: [], subsumptions: [] },
  realise: { types: {} },
  explain: { justifications: [], repairs: [] },
  tableau: { ends: 'unfinished' },
  convert: {},
  describe: { satisfiable: null, equivalent: [], superclasses: [], subclasses: [], direct: [], instances: [] },
  diff: {},
  patch: { files: [], written: false },
};

/** The result of a run that was cut off. `reason` completes the sentence "Unknown, because …". */
export function cutOff(command: CommandName, reason: string): Result {
  const isVerdict = command === 'check' || command === 'entails';
  const message = `Unknown, because ${reason}.`;
  return {
    status: Status.unknown,
    json: () => ({ ...NOTHING_KNOWN[command], complete: false, reason }),
    text: () => (isVerdict ? message : ''),
    remarks: isVerdict ? [] : [message],
  };
}

export const outOfTime = (command: CommandName, { timeout }: Options): Result =>
  cutOff(command, `the work did not end within ${timeout} s`);

export const outOfMemory = (command: CommandName): Result => cutOff(command, OUT_OF_MEMORY);
