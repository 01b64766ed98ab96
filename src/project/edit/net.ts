import type { Axiom } from '../../logic/axioms.ts';
import { axiomKey, setKey } from '../../logic/identity.ts';
import type { KnowledgeBase, Place, Statement } from '../../logic/knowledge-base.ts';
import { printAxiom } from '../../logic/print.ts';
import { type Edit, PatchError } from './edit.ts';
import { statedAs } from './stated-as.ts';

/** An axiom that is to be written, and the index of the edit that asks for it. */
export interface Addition {
  readonly axiom: Axiom;
  readonly edit: number;
  readonly file?: string;
}

export interface Removal {
  readonly statements: readonly Statement[];
  readonly by: Map<string, Addition>;
}

/** What a list of edits comes to, by the axioms' keys. Only what is stated is removed, and only what is not is added. */
export interface NetEdits {
  readonly removed: ReadonlyMap<string, Removal>;
  readonly added: ReadonlyMap<string, Addition>;
}

export function netEdits(
  edits: readonly Edit[],
  stated: ReadonlyMap<string, readonly Statement[]>,
  kb: KnowledgeBase,
): NetEdits {
  const removed = new Map<string, Removal>();
  const added = new Map<string, Addition>();
  const pendingIn = (key: string): Map<string, Addition> | undefined =>
    [added, ...Array.from(removed.values(), ({ by }) => by)].find((additions) => additions.has(key));
  const add = (addition: Addition, to: Map<string, Addition>): void => {
    const key = axiomKey(addition.axiom);
    const undone = removed.get(key);
    removed.delete(key);
    for (const [each, replacement] of undone?.by ?? []) added.set(each, replacement);
    if (!stated.has(key) && !pendingIn(key)) to.set(key, addition);
  };
  for (const [index, edit] of edits.entries()) {
    if (edit.kind === 'add') {
      add({ axiom: edit.axiom, edit: index, file: edit.file }, added);
      continue;
    }
    const own = axiomKey(edit.axiom);
    const isThere = (key: string): boolean => pendingIn(key) !== undefined || (stated.has(key) && !removed.has(key));
    const present = (): Map<string, Axiom> =>
      new Map([...stated].flatMap(([key, [{ axiom }]]) => (removed.has(key) ? [] : [[key, axiom] as const])));
    const [key, ...others] = isThere(own) ? [own] : statedAs(edit.axiom, present(), kb);
    if (key === undefined) throw notStated(edit.axiom, index, kb);
    for (const other of others) removed.set(other, { statements: stated.get(other) ?? [], by: new Map() });
    const replacements = pendingIn(key) ?? new Map<string, Addition>();
    if (!replacements.delete(key)) removed.set(key, { statements: stated.get(key) ?? [], by: replacements });
    for (const axiom of edit.kind === 'replace' ? edit.by : [])
      add({ axiom, edit: index }, stated.has(key) && !removed.has(key) ? added : replacements);
  }
  return { removed, added };
}

function notStated(axiom: Axiom, edit: number, kb: KnowledgeBase): PatchError {
  const message = `${printAxiom(axiom, kb)} is not stated in any file, so it cannot be removed.`;
  const whole = kb.statements.find((statement) => isPartOf(axiom, statement.axiom));
  if (!whole) return new PatchError(`${message} If it follows from other axioms, "explain" names them.`, edit);
  return new PatchError(
    `${message} It is a part of ${printAxiom(whole.axiom, kb)} at ${at(whole.place)}: replace that.`,
    edit,
    whole.place,
  );
}

const at = ({ file, line }: Place): string => `${file}:${line}`;

function isPartOf(part: Axiom, whole: Axiom): boolean {
  if (!('sets' in part) || !('sets' in whole) || part.kind !== whole.kind) return false;
  const keys = new Set(whole.sets.map(setKey));
  return part.sets.every((set) => keys.has(setKey(set)));
}
