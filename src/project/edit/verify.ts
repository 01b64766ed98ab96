import type { Axiom } from '../../logic/axioms.ts';
import { axiomKey } from '../../logic/identity.ts';
import type { KnowledgeBase } from '../../logic/knowledge-base.ts';
import { printAxiom } from '../../logic/print.ts';
import { renameAnonymous } from '../../logic/rename.ts';
import { importedIri } from '../../owl/imports.ts';
import type { Loaded } from '../load.ts';

/**
 * Distinct axioms, in groups that differ only in their anonymous individuals. Those are numbered as they come, so that
 * one may have another name after an edit.
 */
function grouped(axioms: Iterable<Axiom>): Map<string, Map<string, Axiom>> {
  const groups = new Map<string, Map<string, Axiom>>();

  for (const axiom of axioms) {
    const key = axiomKey(axiom);
    const shape = key.includes(':_:') ? axiomKey(renameAnonymous(axiom, () => '_:')) : key;
    groups.set(shape, (groups.get(shape) ?? new Map()).set(key, axiom));
  }
  return groups;
}

/** Missing imports do not count, as they may have been waived in the first reading. */
const setAside = ({ skipped }: KnowledgeBase): number =>
  skipped.filter((item) => importedIri(item) === undefined).length;

/** How a project that was read again departs from what was intended. It completes "Nothing was changed, because …". */
export function discrepancy(
  { kb: before, diagnostics: known }: Loaded,
  intended: Iterable<Axiom>,
  { kb, diagnostics }: Loaded,
): string | undefined {
  const error = diagnostics.find(
    ({ severity, message }) => severity === 'error' && !known.some((each) => each.message === message),
  );
  if (error)
    return `the changed text could not be read at line ${error.place.line}: ${error.message.replace(/\.$/, '')}`;
  const [wanted, found] = [grouped(intended), grouped(kb.statements.map(({ axiom }) => axiom))];
  const surplus = (of: typeof wanted, over: typeof wanted): string | undefined => {
    for (const [shape, axioms] of of) {
      if (axioms.size > (over.get(shape)?.size ?? 0)) return printAxiom([...axioms.values()][0], before);
    }
    return undefined;
  };
  const [lost, gained] = [surplus(wanted, found), surplus(found, wanted)];
  if (lost) return `the changed text would not state ${lost}`;
  if (gained) return `the changed text would state ${gained}`;
  if (setAside(kb) !== setAside(before)) return 'the change would touch something that was set aside';
  const names = new Set(Object.values(kb.signature).flat());
  const [, label] = [...before.labels].find(([name, text]) => names.has(name) && kb.labels.get(name) !== text) ?? [];
  return label === undefined ? undefined : `the label "${label}" would be lost`;
}
