/**
 * Sequential diagnosis (Shchekotykhin, Friedrich, Fleiss and Rodler, "Interactive ontology debugging"): of the things
 * that follow after some repairs and would bring the fault back after others, ask about that which splits them most evenly.
 *
 * All tests run on the axioms of the known justifications. They are few, and whatever follows from them follows from
 * the ontology, so a repair is never ruled out wrongly.
 */
import type { Axiom } from '../../logic/axioms.ts';
import { axiomKey, setKey } from '../../logic/identity.ts';
import type { KnowledgeBase } from '../../logic/knowledge-base.ts';
import type { Budget, Task } from '../../logic/task.ts';
import { concept, domainOf, type Name, type SetTerm } from '../../logic/terms.ts';
import { signatureOf } from '../../logic/walk.ts';
import { classify } from '../../reasoner/classification.ts';
import type { Subset } from '../../reasoner/modules.ts';
import { atomsOf } from '../parts.ts';
import { Share } from '../share.ts';
import { axiomsAt, type Conclusion, partOf, without } from '../subsets.ts';
import { followsFrom } from '../subtests.ts';
import type { Ranked } from './rank.ts';
import type { Test } from './tests.ts';

const MOST_TRIED = 12;
const MOST_NAMES = 40;
/** A question about a restriction or a disjointness is harder to answer than one about two classes. */
const HARDER = 0.06;

export class SequentialDiagnosis {
  constructor(
    private readonly kb: KnowledgeBase,
    private readonly conclusion: Conclusion,
    /** The statements of all the known justifications. */
    private readonly involved: Subset,
    private readonly tests: readonly Test[],
    private readonly budget: Budget,
  ) {}

  /** Whether the tests can hold after a change, with what must follow added where it no longer does. */
  *allows(removed: Subset, added: readonly Axiom[] = []): Task<boolean> {
    if (this.tests.length === 0) return true;
    const axioms = [...this.after(removed), ...added];
    for (const unwanted of [this.conclusion, ...this.tests.flatMap(({ axiom, must }) => (must ? [] : [[axiom]]))]) {
      if (yield* followsFrom(this.kb, axioms, unwanted, this.budget)) return false;
    }
    return true;
  }

  /** Either answer to it rules out at least one of the repairs. */
  *question(repairs: readonly Ranked[]): Task<Axiom | undefined> {
    if (repairs.length < 2) return undefined;
    const odds = repairs.map(({ cost }) => Math.exp(repairs[0].cost - cost));
    const total = odds.reduce((sum, each) => sum + each, 0);
    // Mostly even weights, so that an unlikely repair is not many questions away.
    const weights = odds.map((each) => (0.25 * each) / total + 0.75 / repairs.length);
    const weightOf = (some: Iterable<number>): number => [...some].reduce((sum, i) => sum + weights[i], 0);
    const asked = new Set(this.tests.map(({ axiom }) => axiomKey(axiom)));
    const evenness = ({ axiom, yes }: Candidate): number =>
      Math.abs(2 * weightOf(yes) - 1) + (isSimple(axiom) ? 0 : HARDER);
    const open = (candidates: readonly Candidate[]): Candidate[] =>
      candidates
        .filter(({ axiom, yes }) => yes.size > 0 && yes.size < repairs.length && !asked.has(axiomKey(axiom)))
        .sort((a, b) => evenness(a) - evenness(b));
    const stated = [...new Set(repairs.flatMap(({ statements }) => statements))].map((statement) => ({
      axiom: this.kb.statements[statement].axiom,
      yes: new Set([...repairs.keys()].filter((i) => !repairs[i].statements.includes(statement))),
    }));
    let best: { readonly axiom: Axiom; readonly score: number } | undefined;
    for (const candidate of [
      ...open(yield* this.consequences(repairs)).slice(0, MOST_TRIED),
      ...open(stated).slice(0, 2),
    ]) {
      if (best && evenness(candidate) >= best.score) continue;
      const { axiom, yes } = candidate;
      const no: number[] = [];
      for (const [i, { statements }] of repairs.entries()) {
        if (
          !yes.has(i) &&
          (yield* followsFrom(this.kb, [...this.after(statements), axiom], this.conclusion, this.budget))
        )
          no.push(i);
      }
      const [ifYes, ifNo] = [weightOf(yes), weightOf(no)];
      const score = Math.abs(ifYes - ifNo) + (1 - ifYes - ifNo) + (isSimple(axiom) ? 0 : HARDER);
      if (no.length > 0 && (!best || score < best.score)) best = { axiom, score };
    }
    return best?.axiom;
  }

  private after(removed: Subset): Axiom[] {
    return [
      ...axiomsAt(this.kb, without(this.involved, removed)),
      ...this.tests.flatMap(({ axiom, must }) => (must ? [axiom] : [])),
    ];
  }

  /** For each class, the classes, complements and restrictions that it lies in after each repair: one classification each. */
  private *consequences(repairs: readonly Ranked[]): Task<Candidate[]> {
    const axioms = axiomsAt(this.kb, this.involved);
    const { concept: names, individual: individuals } = signatureOf(axioms);
    if (names.length + individuals.length > MOST_NAMES) return [];
    const sides = axioms.flatMap(atomsOf).flatMap((axiom) => (axiom.kind === 'inclusion' ? [axiom.sup] : []));
    const complements = names.map((name): SetTerm => ({ kind: 'not', operand: concept(name) }));
    const compounds = [...sides, ...complements].filter(
      (set) => set.kind !== 'name' && set.kind !== 'bottom' && domainOf(set) === 'individual',
    );
    const sets = new Map(compounds.map((set): [Name, SetTerm] => [` ${setKey(set)}`, set]));
    const subjects = new Map(individuals.map((name): [Name, Name] => [` {${name}}`, name]));
    const definitions = [
      ...[...sets].map(([name, set]): Axiom => ({ kind: 'inclusion', sub: set, sup: concept(name) })),
      ...[...subjects].map(
        ([name, member]): Axiom => ({
          kind: 'inclusion',
          sub: concept(name),
          sup: { kind: 'oneOf', domain: 'individual', members: [{ kind: 'individual', name: member }] },
        }),
      ),
    ];
    const found = new Map<string, Candidate>();
    for (const [i, { statements }] of repairs.entries()) {
      const part = partOf(this.kb, [...this.after(statements), ...definitions], undefined);
      const { subsumers } = yield* classify(part, new Share(this.budget));
      for (const sub of [...names, ...subjects.keys()]) {
        for (const sup of (subsumers.get(sub) ?? []).filter((name) => !subjects.has(name))) {
          const axiom = claim(sub, subjects.get(sub), sets.get(sup) ?? concept(sup));
          const candidate = found.get(axiomKey(axiom)) ?? { axiom, yes: new Set() };
          found.set(axiomKey(axiom), candidate);
          candidate.yes.add(i);
        }
      }
    }
    return [...found.values()];
  }
}

interface Candidate {
  readonly axiom: Axiom;
  /** The repairs after which it follows. */
  readonly yes: Set<number>;
}

function claim(sub: Name, individual: Name | undefined, set: SetTerm): Axiom {
  if (individual)
    return { kind: 'formula', formula: { kind: 'member', element: { kind: 'individual', name: individual }, set } };
  if (set.kind === 'not' && set.operand.kind === 'name')
    return { kind: 'disjointness', sets: [concept(sub), set.operand] };
  return { kind: 'inclusion', sub: concept(sub), sup: set };
}

const isSimple = (axiom: Axiom): boolean =>
  axiom.kind === 'inclusion' && axiom.sub.kind === 'name' && axiom.sup.kind === 'name';
