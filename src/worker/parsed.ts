import type { ClauseSet } from '../clauses/clause.ts';
import { theta } from '../clauses/theta.ts';
import { isProject } from '../project/manifest.ts';
import type { Edition, Parsed } from './project/edition.ts';
import { parseKnowledgeBase } from './reading.ts';
import { Recent } from './recent.ts';

interface Entry {
  readonly parsed: Parsed;
  clauseSet?: ClauseSet;
}

/** Two, so that the last good text stays while a broken one is being typed. */
const entries = new Recent<Entry>(2);
/** A project cannot be read again from its text alone, so more stay: a task may ask while later requests come. */
const projects = new Recent<Parsed>(4);

/** Takes in the projects that a request names, so that `parse` knows them. */
export async function admit(editions: readonly Edition[]): Promise<void> {
  const { parseEdition } = await import('./project/edition.ts');
  for (const edition of editions) {
    const parsed = projects.peek(edition.text) ?? (await parseEdition(edition));
    projects.get(edition.text, () => parsed);
  }
}

function read(text: string): Parsed {
  const parsed = isProject(text) ? projects.peek(text) : parseKnowledgeBase(text);
  if (!parsed) throw new Error('the project did not come with the request');
  return parsed;
}

const entryOf = (text: string): Entry => entries.get(text, () => ({ parsed: read(text) }));

/** The page names a knowledge base by its text, which is `.kb` or a project's manifest. Each worker reads it once. */
export const parse = (text: string): Parsed => entryOf(text).parsed;

export function translate(text: string): ClauseSet {
  const entry = entryOf(text);
  entry.clauseSet ??= theta(entry.parsed.kb);
  return entry.clauseSet;
}
