/** Plants one plausible wrong axiom in a coherent ontology, and sees how soon the debugger points at it. */
import { emptiesOf, emptiness, findFaults } from '../explain/faults.ts';
import { type Fixes, findFixes } from '../explain/fixes/fixes.ts';
import type { Test } from '../explain/fixes/tests.ts';
import { groupFaults, type Weight, weightsOf } from '../explain/groups.ts';
import { statedSubsumers } from '../explain/stated.ts';
import { changed } from '../explain/subsets.ts';
import { followsIn } from '../explain/subtests.ts';
import type { Axiom } from '../logic/axioms.ts';
import type { KnowledgeBase } from '../logic/knowledge-base.ts';
import { Budget, finish } from '../logic/task.ts';
import { concept, type Name } from '../logic/terms.ts';
import { Classifier } from '../reasoner/classification.ts';
import type { Random } from '../testing/random.ts';

export const MISTAKES = ['superclass', 'disjointness', 'restriction', 'domain or range', 'equivalence'] as const;
export type Mistake = (typeof MISTAKES)[number];

export interface Planted {
  /** The wrong axiom is its last statement. */
  readonly kb: KnowledgeBase;
  /** That the first root cause of the largest fault is empty. */
  readonly question: Axiom;
  readonly roots: readonly Weight[];
}

export interface Outcome {
  /** From 1, among the different repairs; undefined if the wrong axiom's is not among them. */
  readonly place?: number;
  /** How many answers it took until that repair alone was left. */
  readonly questions?: number;
  readonly repairs: number;
}

const MOST_TRIES = 60;
const MOST_QUESTIONS = 12;

export class Planter {
  private readonly classifier = new Classifier();
  private readonly neighbours = new Map<Name, Name[]>();

  constructor(
    readonly kb: KnowledgeBase,
    private readonly seconds: number,
  ) {
    for (const [sub, sups] of statedSubsumers(kb)) {
      for (const [a, b] of [...sups].flatMap((sup) => [
        [sub, sup],
        [sup, sub],
      ]))
        this.neighbours.set(a, [...(this.neighbours.get(a) ?? []), b]);
    }
  }

  /** Undefined if no mistake of this kind was found that empties a class and leaves the ontology consistent. */
  plant(mistake: Mistake, random: Random): Planted | undefined {
    for (let tries = 0; tries < MOST_TRIES && this.neighbours.size > 0; tries++) {
      const axiom = this.invent(mistake, random);
      if (!axiom) continue;
      const kb = changed(this.kb, { remove: [], add: [axiom] });
      const classes = finish(this.classifier.classify(kb, new Budget(this.seconds)));
      if (classes.inconsistent || classes.unsatisfiable.length === 0) continue;
      const groups = groupFaults(finish(findFaults(kb, emptiesOf(classes), new Budget(this.seconds))));
      if (groups.length > 0) return { kb, question: emptiness(groups[0].roots[0]), roots: weightsOf(groups) };
    }
    return undefined;
  }

  /** No old version is given and no file is trusted. The author answers as the original ontology does. */
  judge({ kb, question, roots }: Planted): Outcome {
    const wrong = `${kb.statements.length - 1}`;
    const repairsIn = ({ fixes }: Fixes): string[] => [...new Set(fixes.map(({ statements }) => statements.join()))];
    const tests: Test[] = [];
    const ask = (): Fixes =>
      finish(findFixes(kb, question, new Budget(this.seconds), { roots, tests, asks: true, weakens: false }));
    let found = ask();
    const first = repairsIn(found);
    while (found.question && tests.length < MOST_QUESTIONS) {
      const axiom = found.question;
      tests.push({ axiom, must: finish(followsIn(this.kb, [axiom], new Budget(this.seconds))) === true });
      found = ask();
    }
    const questions = repairsIn(found).join(' ') === wrong ? tests.length : undefined;
    return { place: first.indexOf(wrong) + 1 || undefined, questions, repairs: first.length };
  }

  /** A mistake is plausible if it confuses classes that are at most eight links apart in the hierarchy. */
  private invent(mistake: Mistake, random: Random): Axiom | undefined {
    const near = (start: Name): Name => {
      const path = [start];
      for (let steps = 2 + random.below(7); steps > 0; steps--) {
        const onward = this.neighbours.get(path[0])?.filter((name) => !path.includes(name)) ?? [];
        // Most classes are leaves, at which a walk would end after two steps.
        const inner = onward.filter((name) => (this.neighbours.get(name)?.length ?? 0) > 1);
        if (onward.length > 0) path.unshift(random.pick(steps > 1 && inner.length > 0 ? inner : onward));
      }
      return path[0];
    };
    const axioms = this.kb.statements.map(({ axiom }) => axiom);
    if (mistake === 'domain or range') {
      const ends = axioms.filter((axiom) => axiom.kind === 'domain' || axiom.kind === 'range');
      const end = ends.length > 0 ? random.pick(ends) : undefined;
      return end && 'set' in end && end.set.kind === 'name' && end.set.domain === 'individual'
        ? { ...end, set: concept(near(end.set.name)) }
        : undefined;
    }
    if (mistake === 'restriction') {
      const restrictions = axioms.flatMap((axiom) =>
        axiom.kind === 'inclusion' && axiom.sub.kind === 'name' && 'filler' in axiom.sup
          ? [{ owner: axiom.sub.name, sup: axiom.sup }]
          : [],
      );
      if (restrictions.length === 0) return undefined;
      const { owner, sup } = random.pick(restrictions);
      const { filler } = sup;
      if (random.chance(50) || filler.kind !== 'name' || filler.domain === 'value')
        return { kind: 'inclusion', sub: concept(near(owner)), sup };
      return { kind: 'inclusion', sub: concept(owner), sup: { ...sup, filler: concept(near(filler.name)) } };
    }
    const first = random.pick([...this.neighbours.keys()]);
    const second = near(first);
    if (first === second) return undefined;
    const [sub, sup] = [concept(first), concept(second)];
    if (mistake === 'superclass') return { kind: 'inclusion', sub, sup };
    if (mistake === 'equivalence') return { kind: 'equivalence', sets: [sub, sup] };
    return this.neighbours.get(first)?.includes(second) ? undefined : { kind: 'disjointness', sets: [sub, sup] };
  }
}
