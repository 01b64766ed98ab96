import type { Axiom } from '../logic/axioms.ts';
import { axiomKey } from '../logic/identity.ts';
import type { KnowledgeBase, Place, Statement } from '../logic/knowledge-base.ts';
import { memoize } from '../logic/memoize.ts';
import type { Name } from '../logic/terms.ts';
import { signatureOf, sortsIn, visitAxiom } from '../logic/walk.ts';
import type { Edit } from './edit/edit.ts';

/** What edits come to among the statements that were read. It is small, and applying it reads no file. */
export interface Change {
  /** Indices of statements. */
  readonly removed: readonly number[];
  readonly added: readonly Statement[];
  /** Indices of the edits that do nothing: what they remove is not stated, or what they add is. */
  readonly idle: readonly number[];
}

export const namesIn = (axiom: Axiom): Name[] => Object.values(signatureOf([axiom])).flat();

/** The indices of the statements in which a name occurs. */
export function statementsWith({ statements }: KnowledgeBase, name: Name): number[] {
  const found: number[] = [];
  let index = 0;
  const see = (part: object): void => {
    if ('name' in part && part.name === name && found.at(-1) !== index) found.push(index);
  };
  const visitor = { set: see, role: see, term: see, formula: see };
  for (; index < statements.length; index++) visitAxiom(statements[index].axiom, visitor);
  return found;
}

const lookedUp = memoize((_: KnowledgeBase) => new Map<string, readonly number[]>());

/** Every statement of an axiom. Keys are costly, so only statements that share a name with it get one, and only once. */
function statementsOf(kb: KnowledgeBase, axiom: Axiom): readonly number[] {
  const key = axiomKey(axiom);
  const known = lookedUp(kb);
  if (!known.has(key)) {
    const [name] = namesIn(axiom);
    const candidates = name === undefined ? [...kb.statements.keys()] : statementsWith(kb, name);
    known.set(
      key,
      candidates.filter((index) => axiomKey(kb.statements[index].axiom) === key),
    );
  }
  return known.get(key) as readonly number[];
}

/** An added axiom stands on line 0 of its file until it is saved. One that replaces another has that one's place. */
export function changeOf(kb: KnowledgeBase, edits: readonly Edit[], mainFile?: string): Change {
  const removed = new Set<number>();
  const added = new Map<string, Statement>();
  /** Each tells whether it did anything, the first by the place that the axiom had. */
  const remove = (axiom: Axiom): Place | undefined => {
    const key = axiomKey(axiom);
    const stated = statementsOf(kb, axiom).filter((index) => !removed.has(index));
    const place = (added.get(key) ?? kb.statements[stated[0]])?.place;
    added.delete(key);
    for (const index of stated) removed.add(index);
    return place;
  };
  const add = (axiom: Axiom, place: Place): boolean => {
    const key = axiomKey(axiom);
    const stated = statementsOf(kb, axiom);
    if (stated.length > 0) return stated.filter((index) => removed.delete(index)).length > 0;
    if (added.has(key)) return false;
    added.set(key, { axiom, place });
    return true;
  };
  const perform = (edit: Edit): boolean => {
    if (edit.kind === 'add')
      return add(edit.axiom, { file: edit.file ?? mainFile, line: 0, column: 1, endLine: 0, endColumn: 1 });
    const place = remove(edit.axiom);
    if (place && edit.kind === 'replace') for (const axiom of edit.by) add(axiom, place);
    return place !== undefined;
  };
  const idle = edits.flatMap((edit, i) => (perform(edit) ? [] : i));
  return { removed: [...removed], added: [...added.values()], idle };
}

/** The statements that stay are the same objects, and so is the signature unless a name is new. */
export function withChange(kb: KnowledgeBase, { removed, added }: Omit<Change, 'idle'>): KnowledgeBase {
  if (removed.length === 0 && added.length === 0) return kb;
  const gone = new Set(removed);
  const axioms = added.map(({ axiom }) => axiom);
  const isKnown = Object.entries(signatureOf(axioms)).every(([sort, names]) =>
    names.every((name) => sortsIn(kb.signature, name).some((each) => each === sort)),
  );
  return {
    ...kb,
    statements: kb.statements.filter((_, i) => !gone.has(i)).concat(added),
    signature: isKnown ? kb.signature : signatureOf(axioms, kb.signature),
  };
}
