import type { KnowledgeBase, Statement } from '../logic/knowledge-base.ts';
import { bottom, concept, type Name, type SetTerm } from '../logic/terms.ts';
import { signatureOf } from '../logic/walk.ts';
import { type Adjacency, AdjacencyBuilder } from '../saturation/adjacency.ts';
import { type Atom, TOP } from '../saturation/atoms.ts';
import type { Bounds } from '../saturation/bounds.ts';
import { isHelperName, moduleOfRules } from '../saturation/module.ts';
import type { Version } from '../saturation/terminology.ts';
import { NONE } from '../tableau/triples.ts';
import type { OpenClass } from './classify-by-tableau.ts';
import type { Classification, Listing } from './results.ts';
import { buildTaxonomy, type Taxonomy } from './taxonomy.ts';

const place = { line: 1, column: 1, endLine: 1, endColumn: 1 };

/** What is known of the classes of one version. A class's number is its place in the signature. */
export class ClassificationState {
  readonly open = new Map<Name, OpenClass>();
  /** Until this is known, any class may yet turn out to be empty. */
  isConsistent = false;
  private readonly numberOf: Int32Array;
  private readonly stated: Adjacency;
  /** For each class, itself or the class above it whose context it makes do with. */
  private readonly standIn: Int32Array;

  constructor(
    private readonly names: readonly Name[],
    readonly version: Version<readonly Atom[]>,
  ) {
    const { rules, goals } = version;
    this.numberOf = new Int32Array(rules.atomCount).fill(NONE);
    for (let i = 0; i < goals.length; i++) this.numberOf[goals[i]] = i;
    const stated = new AdjacencyBuilder();
    for (let i = 0; i < goals.length; i++) for (const sup of this.numbersOf(rules.toldOf(goals[i]))) stated.add(i, sup);
    this.stated = stated.build(goals.length);
    this.standIn = this.findStandIns();
  }

  /** The atoms to saturate. */
  get goals(): Atom[] {
    return [TOP, ...this.version.goals.filter((_, i) => this.standIn[i] === i)];
  }

  /** Saturation must have ended. Gives a context of its own to each class whose stand-in it has left in doubt. */
  dropDoubtfulStandIns(): void {
    const { standIn, version } = this;
    for (let i = 0; i < standIn.length; i++)
      if (version.saturation.isInDoubt(version.goals[standIn[i]])) standIn[i] = i;
  }

  /** Notes which of the classes that saturation left in doubt the tableau has to see. */
  leaveOpen(doubtful: readonly Atom[], { ofGoal, isConsistent }: Bounds): void {
    this.isConsistent = isConsistent;
    const namesOf = (atoms: readonly Atom[]): Name[] => this.numbersOf(atoms).map((number) => this.names[number]);
    for (const goal of doubtful) {
      const { proved = [], candidates } = ofGoal.get(goal) ?? {};
      const outcome = candidates?.length === 0 ? 'settled' : undefined;
      if (goal === TOP || (outcome && proved.length === 0)) continue;
      const known = new Set(namesOf([...this.version.saturation.labelOf(goal), ...proved]));
      this.open.set(this.names[this.numberOf[goal]], { known, candidates: candidates && namesOf(candidates), outcome });
    }
  }

  get unsettled(): Name[] {
    return [...this.open].flatMap(([name, { outcome }]) => (outcome ? [] : name));
  }

  /** The rules that bear on the unsettled classes, in place of the axioms of `kb`. Undefined if they will not do. */
  moduleOfRules(kb: KnowledgeBase): KnowledgeBase | undefined {
    const { rules, saturation } = this.version;
    const goals = this.unsettled.map((name) => rules.lexicon.atoms.class(name));
    const axioms = moduleOfRules(saturation, goals, this.isConsistent);
    if (!axioms) return undefined;
    const signature = signatureOf(axioms, { ...signatureOf([]), concept: this.unsettled });
    return { ...kb, statements: axioms.map((axiom) => ({ axiom, place })), signature };
  }

  /** What saturation has found out about these classes, so that the tableau need not build witnesses to see it. */
  lemmasAbout(names: readonly Name[]): Statement[] {
    const taxonomy = this.taxonomy();
    const inferred = (name: Name): SetTerm[] =>
      [...taxonomy.equivalents(name), ...taxonomy.parents(name)]
        .filter((sup) => !taxonomy.isStated(name, sup))
        .map(concept);
    return names
      .filter((name) => !isHelperName(name))
      .flatMap((name) =>
        (taxonomy.has(name) ? inferred(name) : [bottom()]).map(
          (sup): Statement => ({ axiom: { kind: 'inclusion', sub: concept(name), sup }, place }),
        ),
      );
  }

  result(listing: Listing): Classification {
    const taxonomy = this.taxonomy();
    const { groupOf } = taxonomy.data;
    const isOpen = (name: Name): boolean => this.open.size > 0 && this.open.has(name) && !this.open.get(name)?.outcome;
    return classificationOf(listing, taxonomy, {
      unsatisfiable: this.names.filter((_, i) => groupOf[i] === NONE),
      unsettled: this.names.filter((name, i) => groupOf[i] !== NONE && (!this.isConsistent || isOpen(name))),
    });
  }

  /**
   * If all that the rules say of A is A ⊑ B, its label is that of B, with A. So it needs no context, and a chain of
   * such classes takes linear space.
   */
  private findStandIns(): Int32Array {
    const { rules, goals } = this.version;
    const standIn = new Int32Array(goals.length).fill(NONE);
    const chain: number[] = [];
    for (let start = 0; start < goals.length; start++) {
      let at = start;
      while (standIn[at] === NONE) {
        standIn[at] = at;
        chain.push(at);
        const sole = rules.soleConsequenceOf(goals[at]);
        if (sole !== NONE && this.numberOf[sole] !== NONE) at = this.numberOf[sole];
      }
      while (chain.length > 0) standIn[chain.pop() as number] = standIn[at];
    }
    return standIn;
  }

  private taxonomy(): Taxonomy {
    const { names, open, standIn } = this;
    const { rules, saturation, goals } = this.version;
    const openAt = (number: number): OpenClass | undefined => (open.size > 0 ? open.get(names[number]) : undefined);
    return buildTaxonomy(names, this.stated, {
      isEmpty: (number) => saturation.isUnsatisfiable(goals[standIn[number]]) || openAt(number)?.outcome === 'empty',
      above: (number) => {
        if (standIn[number] !== number) return [];
        const known = openAt(number)?.known;
        const atoms = known && Array.from(known, (name) => rules.lexicon.atoms.class(name));
        return this.numbersOf(atoms ?? saturation.labelOf(goals[number]));
      },
    });
  }

  private numbersOf(atoms: readonly Atom[]): number[] {
    const { numberOf } = this;
    const numbers: number[] = [];
    for (const atom of atoms) if (atom < numberOf.length && numberOf[atom] !== NONE) numbers.push(numberOf[atom]);
    return numbers;
  }
}

export function inconsistency(): Classification {
  const taxonomy = buildTaxonomy([], new AdjacencyBuilder().build(0), { isEmpty: () => true, above: () => [] });
  return classificationOf({ complete: true, inconsistent: true }, taxonomy, { unsatisfiable: [], unsettled: [] });
}

/** The pairs are listed only if someone reads them: a chain of 10,000 subclasses has fifty million. */
export function classificationOf(
  listing: Listing,
  taxonomy: Taxonomy,
  lists: Pick<Classification, 'unsatisfiable' | 'unsettled'>,
): Classification {
  let subsumers: Map<Name, Name[]> | undefined;
  return {
    ...listing,
    ...lists,
    taxonomy,
    get subsumers() {
      subsumers ??= new Map(taxonomy.classes.map((name) => [name, taxonomy.subsumers(name)]));
      return subsumers;
    },
  };
}
