import type { KnowledgeBase } from '../logic/knowledge-base.ts';
import { printAxiom } from '../logic/print.ts';
import { finish } from '../logic/task.ts';
import type { Name } from '../logic/terms.ts';
import { type OpenClass, testSubsumers } from '../reasoner/classify-by-tableau.ts';
import { openProbe } from '../reasoner/probe.ts';
import { Patience } from './patience.ts';

/** For the message of a test that fails. */
export const shown = (kb: KnowledgeBase, seed: number): string =>
  `seed ${seed}\n${kb.statements.map(({ axiom }) => printAxiom(axiom, kb)).join('\n')}\n`;

/** Gives every class to the tableau, with nothing known of it. Returns the subsumers of each one that it settles. */
export function byTableau(
  kb: KnowledgeBase,
  names: readonly Name[] = kb.signature.concept,
  options?: Parameters<typeof openProbe>[3],
): Map<Name, Name[] | 'empty'> | 'inconsistent' {
  const probe = finish(openProbe(kb, ['individual'], new Patience(60), options));
  if (!('inquiry' in probe)) return probe.inconsistent ? 'inconsistent' : new Map();
  if (!probe.inquiry.listing(true).complete) return new Map();
  const open = new Map<Name, OpenClass>(names.map((name) => [name, { known: new Set([name]) }]));
  finish(testSubsumers(probe, open, () => {}));
  const settled = [...open].filter(([, { outcome }]) => outcome);
  return new Map(
    settled.map(([name, { outcome, known }]) => [name, outcome === 'empty' ? outcome : [...known].sort()]),
  );
}
