import type { Diagnostic, KnowledgeBase, Statement } from '../../logic/knowledge-base.ts';
import { waive } from '../../project/links.ts';
import { type Change, withChange } from '../../project/pending.ts';
import { Recent } from '../recent.ts';
import { unpack } from './pack.ts';

/** What a text means, whether it is `.kb` or the manifest of a project. */
export interface Parsed {
  readonly kb: KnowledgeBase;
  readonly diagnostics: readonly Diagnostic[];
  /** A project's files, the main one first. */
  readonly files?: readonly string[];
}

/** All that a worker needs to know one version of a project. Only the `files` service reads the files themselves. */
export interface Edition {
  /** The manifest. */
  readonly text: string;
  /** The same for all versions that differ only in their pending edits. */
  readonly filesKey: string;
  /** The files' `Parsed`, packed. */
  readonly snapshot: Blob;
  readonly change: Change;
  readonly waived: readonly string[];
}

interface Base {
  readonly parsed: Promise<Parsed>;
  /** An added statement is one object in every version that has it, like those that were read. */
  readonly added: Map<string, Statement>;
}

/** Two, for the Changes tab, which compares two versions of the files. */
const bases = new Recent<Base>(2);

export async function parseEdition({ filesKey, snapshot, change, waived }: Edition): Promise<Parsed> {
  const base = bases.get(filesKey, () => ({ parsed: unpack(snapshot) as Promise<Parsed>, added: new Map() }));
  const added = change.added.map((statement) => {
    const key = JSON.stringify(statement);
    if (!base.added.has(key)) base.added.set(key, statement);
    return base.added.get(key) as Statement;
  });
  const parsed = await base.parsed;
  return { ...parsed, kb: waive(withChange(parsed.kb, { removed: change.removed, added }), waived) };
}
