/**
 * Ranks repairs by how likely their axioms are to be the mistake. A cost is a negative log probability, up to a
 * constant: the costs of a repair's axioms add up, and the cheapest repair is the likeliest.
 */
import type { Axiom } from '../../logic/axioms.ts';
import { counted } from '../../logic/counting.ts';
import { axiomKey } from '../../logic/identity.ts';
import type { KnowledgeBase } from '../../logic/knowledge-base.ts';
import { listed } from '../../logic/listing.ts';
import { displayName } from '../../logic/names.ts';
import type { Name } from '../../logic/terms.ts';
import type { Subset } from '../../reasoner/modules.ts';
import type { Weight } from '../groups.ts';
import { Losses } from './losses.ts';

/** What is known besides the axioms. */
export interface Evidence {
  /** The keys of the axioms that are new since an older version. */
  readonly fresh?: ReadonlySet<string>;
  readonly isImported?: (statement: number) => boolean;
  readonly roots?: readonly Weight[];
}

export interface Ranked {
  /** One statement for each axiom to give up. */
  readonly statements: Subset;
  readonly cost: number;
  /** Why it stands where it does, in a line. */
  readonly why: string;
  readonly isNew: boolean;
}

/** The planted-fault benchmark measures the effect of these. */
const COST = {
  axiom: 4,
  isNew: -12,
  isImported: 3,
  /** Times the logarithm of the number of root causes that rest on it. */
  shared: -2,
  /** Times the logarithm of its estimated loss. */
  loss: 0.25,
  /** A class that is stated to be under a class of like name, as "fruit bat" under "bat", was hardly put there by mistake. */
  namesAgree: 1.5,
  /** Without its only superclass, a class would drop out of the hierarchy. */
  onlyParent: 1.5,
  /** A definition is written with more thought than one more superclass. */
  definition: 1,
  /** What lies under a defined class is meant to be inferred, so to state it is suspect. */
  underDefined: -1.5,
  /** The subclasses of one class are made disjoint as a matter of course, so that is seldom the slip. */
  disjointSiblings: 2.5,
  /** Two names for one class are seldom meant. */
  synonyms: -1.5,
};

export function rank(
  kb: KnowledgeBase,
  repairs: readonly Subset[],
  { fresh: added, isImported, roots: weights = [] }: Evidence,
): Ranked[] {
  const losses = Losses.of(kb);
  const roots = weights.map(({ axioms, size }) => ({ size, keys: new Set(axioms.map(axiomKey)) }));
  const facts = repairs.map((statements) => {
    const axioms = statements.map((index) => kb.statements[index].axiom);
    const keys = axioms.map(axiomKey);
    const resting = roots.filter((root) => keys.some((key) => root.keys.has(key)));
    const lost = axioms.map((axiom) => losses.estimate(axiom));
    return {
      statements,
      resting,
      lost,
      size: lost.reduce((sum, { size }) => sum + size, 0),
      fresh: keys.filter((key) => added?.has(key)).length,
      imported: statements.filter((index) => isImported?.(index)).length,
      prior: axioms.reduce((sum, axiom) => sum + priorOf(axiom, kb), 0),
    };
  });
  const least = Math.min(...facts.map(({ size }) => size));
  const ranked = facts.map(({ statements, resting, lost, size, fresh, imported, prior }): Ranked => {
    const isNew = fresh === statements.length;
    const cost =
      COST.axiom * statements.length +
      COST.isNew * (fresh / statements.length) +
      COST.isImported * imported +
      COST.shared * Math.log(Math.max(1, resting.length)) +
      COST.loss * Math.log(1 + size) +
      prior;
    const isAlone = facts.filter((other) => other.fresh > 0).length === 1;
    const empties = resting.reduce((sum, root) => sum + root.size, 0);
    const isLeast = facts.length > 1 && size === least && facts.some((other) => other.size > least);
    const why = [
      isNew && (isAlone ? 'The only one that is new in this version.' : 'New in this version.'),
      imported > 0 ? 'In an import.' : !isNew && isImported && 'In the edit file, not an import.',
      resting.length > 1 &&
        `Shared by ${resting.length} root causes, with ${counted(empties, 'empty class', 'empty classes')}.`,
      statements.length === 1 && prior < 0 && oddityOf(kb.statements[statements[0]].axiom),
      `Loses ${isLeast ? 'the least: ' : ''}${listed(
        lost.map(({ text }) => text),
        3,
      )}.`,
    ];
    return { statements, cost, isNew, why: why.filter(Boolean).join(' ') };
  });
  return ranked.sort((a, b) => a.cost - b.cost);
}

const oddityOf = ({ kind }: Axiom): string =>
  kind === 'equivalence' ? 'It makes two names one class.' : 'It states what a definition is there to infer.';

function priorOf(axiom: Axiom, kb: KnowledgeBase): number {
  if (axiom.kind === 'equivalence')
    return axiom.sets.every(({ kind }) => kind === 'name') ? COST.synonyms : COST.definition;
  if (axiom.kind === 'disjointness') return COST.disjointSiblings * Number(Losses.of(kb).partsSiblings(axiom.sets));
  if (axiom.kind !== 'inclusion' || axiom.sub.kind !== 'name' || axiom.sup.kind !== 'name') return 0;
  const wordsOf = (name: Name): string[] => {
    const shown = displayName(name, kb, { labels: true }).replace(/^.*[:/#](?=.)/, '');
    return (shown.match(/\p{Lu}?\p{Ll}+/gu) ?? []).map((word) => word.toLowerCase());
  };
  const words = wordsOf(axiom.sup.name);
  const headNoun = words.at(words.indexOf('of') > 0 ? words.indexOf('of') - 1 : -1) ?? '';
  const isOnly = Losses.of(kb).parents.get(axiom.sub.name)?.size === 1;
  const isUnderDefined = Losses.of(kb).defined.has(axiom.sup.name);
  return (
    COST.underDefined * Number(isUnderDefined) +
    COST.namesAgree * Number(wordsOf(axiom.sub.name).includes(headNoun)) +
    COST.onlyParent * Number(isOnly)
  );
}
