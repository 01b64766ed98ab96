/**
 * The completion rules for SHOIQ, after Horrocks and Sattler, "A Tableau Decision Procedure for SHOIQ". Each method
 * lists the ways to apply its rule to one line. A way that the rule's proviso forbids comes with an objection.
 */
import { individual, type RoleTerm, type SetTerm } from '../../logic/terms.ts';
import { type Fact, isBlockable, type Node, nameOf, nodeOf } from '../../proof/textbook/fact.ts';
import { type Objection, say } from '../calculus.ts';
import { Blocks } from './blocking.ts';
import { isInNnf, keyOfConcept, membersOf, negation, nnf, not } from './concepts.ts';
import {
  type Application,
  allDifferent,
  type ConceptLine,
  edge,
  equal,
  type FactLine,
  has,
  isConceptLine,
  keyOfFact,
  nodesOf,
  pairsOf,
} from './facts.ts';
import { byPrecedence, type Graph, type Neighbour, type NodeState } from './graph.ts';

type Counting = Extract<SetTerm, { count: number }>;

/** Of the ways to pick n + 1 neighbours for the ≤ rule, only so many are listed. Any one of them is enough. */
const MOST_PICKS = 40;

const unique = (lines: readonly FactLine[]): FactLine[] => [...new Set(lines)];

/** The ways to pick `size` items, in order, of which any two are `compatible`. */
function* picks<Item>(
  items: readonly Item[],
  size: number,
  compatible: (a: Item, b: Item) => unknown,
): Generator<Item[]> {
  if (size === 0) yield [];
  else {
    for (const [i, first] of items.slice(0, Math.max(0, items.length - size + 1)).entries()) {
      const rest = items.slice(i + 1).filter((other) => compatible(first, other));
      for (const others of picks(rest, size - 1, compatible)) yield [first, ...others];
    }
  }
}

export class Rules {
  readonly blocks: Blocks;

  constructor(
    readonly graph: Graph,
    readonly name: (node: Node) => string,
  ) {
    this.blocks = new Blocks(graph);
  }

  /** Every application whose main premise this line is. `terms` are the names asked for new nodes. */
  on(line: FactLine, terms?: readonly Node[]): Application[] {
    const { formula } = line;
    if (formula.kind === 'axiom') return this.general(line);
    if (formula.kind === 'equal') return this.merge(line);
    if (formula.kind === 'no-edge') {
      const [from, to] = formula.nodes;
      const filler = not({ kind: 'oneOf', domain: 'individual', members: [individual(nameOf(to))] });
      return [this.add('NNF', [line], [has(from, { kind: 'only', role: formula.role, filler })])];
    }
    if (!isConceptLine(line)) return [];
    const { concept } = line.formula;
    const x = this.graph.node(line.formula.nodes[0]);
    if (!isInNnf(concept)) return [this.add('NNF', [line], [has(x.id, nnf(concept))])];
    switch (concept.kind) {
      case 'and':
        return [
          this.add(
            '⊓',
            [line],
            concept.operands.map((operand) => has(x.id, operand)),
          ),
        ];
      case 'or':
        return [
          this.fork(
            '⊔',
            [line],
            concept.operands.map((operand) => has(x.id, operand)),
          ),
        ];
      case 'only':
        return this.universal(line, x, concept.role, concept.filler);
      case 'some':
        return [this.generate('∃', line, x, { ...concept, kind: 'atLeast', count: 1 }, terms)];
      case 'atLeast':
        return concept.count === 0 ? [] : [this.generate('≥', line, x, concept, terms)];
      case 'atMost':
        return [
          ...this.choose(line, x, concept),
          ...this.guess(line, x, concept, terms),
          ...this.atMost(line, x, concept),
        ];
      case 'oneOf':
        return [this.nominal(line, x)];
      default:
        return this.unfold(line, x);
    }
  }

  /**
   *     x : C                  x : C ⊓ D
   *   ────────── NNF         ───────────── ⊓     and any other rule that only adds lines: one of them must be new
   *   x : nnf(C)             x : C   x : D
   */
  private add(rule: string, premises: readonly FactLine[], facts: readonly Fact[]): Application {
    const all = [...new Map(facts.map((fact) => [keyOfFact(fact), fact])).values()];
    const isOld = (fact: Fact): boolean => this.graph.lineOf(fact) !== undefined;
    const fresh = all.filter((fact) => !isOld(fact));
    if (fresh.length > 0) return { rule, premises: unique(premises), cases: [fresh] };
    const words = say`That adds nothing: see ${all.flatMap((fact) => this.graph.lineOf(fact) ?? [])}.`;
    return { rule, premises: unique(premises), cases: [all], objection: { why: 'nothing-new', words } };
  }

  /**
   *     x : C ⊔ D
   *   ───────────── ⊔     and any other rule that picks one of several lines: none of them may be there yet
   *   x : C │ x : D
   */
  private fork(rule: string, premises: readonly FactLine[], facts: readonly Fact[]): Application {
    const cases = [...new Map(facts.map((fact) => [keyOfFact(fact), [fact]])).values()];
    const old = facts.map((fact) => this.graph.lineOf(fact)).find((line) => line);
    const objection = old && {
      why: 'nothing-new',
      words: say`There is nothing to choose: ${old} is one of the cases.`,
    };
    return { rule, premises: unique(premises), cases, objection };
  }

  /**
   *   A ⊑ C   x : A        A ≡ C   x : A        A ≡ C   x : ¬A
   *   ───────────── ⊑      ───────────── ≡      ────────────── ≡
   *       x : C                x : C                x : ~C
   */
  private unfold(line: ConceptLine, x: NodeState): Application[] {
    const key = keyOfConcept(line.formula.concept);
    return this.graph.terminology.unfoldings
      .filter(({ trigger }) => trigger && keyOfConcept(trigger) === key)
      .map(({ rule, axiom, adds }) => this.add(rule, [axiom, line], [has(x.id, adds)]));
  }

  /**
   *     C ⊑ D
   *   ────────── ⊑     for any node x
   *   x : ~C ⊔ D
   */
  private general(line: FactLine): Application[] {
    const inclusions = this.graph.terminology.unfoldings.filter(({ axiom, trigger }) => axiom === line && !trigger);
    return (inclusions.length > 0 ? this.graph.present : []).flatMap(({ id, origin }) =>
      inclusions.map(({ adds }) => ({ ...this.add('⊑', [line], [has(id, adds)]), rests: origin ? [origin] : [] })),
    );
  }

  /**
   *   x : ∀s.C   (x, y) : r              x : ∀s.C   (x, y) : r
   *   ───────────────────── ∀  r ⊑* s    ───────────────────── ∀₊  r ⊑* t ⊑* s, and t is transitive
   *           y : C                            y : ∀t.C
   */
  private universal(line: FactLine, x: NodeState, role: RoleTerm, filler: SetTerm): Application[] {
    const { graph } = this;
    const direct = graph
      .neighbours(x, role)
      .map(({ node, lines }) => this.add('∀', [line, ...lines], [has(node.id, filler)]));
    const onward = graph.terminology.transitive.flatMap(({ role: t, axiom }) => {
      const axioms = graph.terminology.below(t, role);
      return (axioms ? graph.neighbours(x, t) : []).map(({ node, lines }) =>
        this.add('∀₊', [line, ...lines, axiom, ...(axioms ?? [])], [has(node.id, { kind: 'only', role: t, filler })]),
      );
    });
    return [...direct, ...onward];
  }

  /**
   *        x : ∃r.C                       x : ≥n r.C
   *   ────────────────── ∃     ───────────────────────────────── ≥     the y are new; x is not blocked, and has no
   *   (x, y) : r   y : C       (x, yᵢ) : r   yᵢ : C   yᵢ ≠ yⱼ         such neighbours yet
   */
  private generate(
    rule: string,
    line: FactLine,
    x: NodeState,
    concept: Counting,
    terms?: readonly Node[],
  ): Application {
    const { count, role, filler } = concept;
    const ys = terms?.length === count ? terms : this.graph.fresh('*', count);
    const cases = [successors(x.id, role, filler, ys)];
    const objection = this.ifNotNew(ys, '*') ?? this.ifMet(x, concept) ?? this.ifBlocked(x);
    return { rule, premises: [line], terms: ys, cases, objection };
  }

  /** A blocked node elsewhere in the graph is no element of the model, and so cannot be a nominal's witness. */
  ifMet(x: NodeState, { count, role, filler }: Counting): Objection | undefined {
    const isSafe = ({ node }: Neighbour): boolean =>
      isBlockable(x.id) || node.parent === x || !this.blocks.isBlocked(node);
    const [found] = this.allApart(this.graph.neighbours(x, role, filler).filter(isSafe), count);
    const what = count === 1 ? 'such a neighbour' : 'enough such neighbours';
    return (
      found && {
        why: 'nothing-new',
        words: say`${this.name(x.id)} has ${what} already: see ${unique(found.flatMap(({ lines }) => lines))}.`,
      }
    );
  }

  private ifBlocked(x: NodeState): Objection | undefined {
    const [blocker, above] = [this.blocks.blocker(x), this.blocks.blockedAbove(x)];
    if (!blocker && !above) return undefined;
    const how = blocker
      ? `is blocked by ${this.name(blocker.id)}`
      : `lies below the blocked node ${this.name((above as NodeState).id)}`;
    return { why: 'blocked', words: say`${this.name(x.id)} ${how}, so it gets no new successors.` };
  }

  private ifNotNew(ids: readonly Node[], mark: string): Objection | undefined {
    const old = ids.find((id, i) => this.graph.nodes.has(id) || !id.startsWith(mark) || ids.indexOf(id) < i);
    return old === undefined
      ? undefined
      : { why: 'not-new', words: say`A witness must be new, and ${this.name(old)} is not.` };
  }

  /**
   *   x : ≤n r.C   (x, y) : r
   *   ─────────────────────── choose     so that it is known which neighbours count
   *       y : C │ y : ~C
   */
  private choose(line: FactLine, x: NodeState, { role, filler }: Counting): Application[] {
    return (filler.kind === 'top' ? [] : this.graph.neighbours(x, role)).map(({ node, lines }) =>
      this.fork('choose', [line, ...lines], [has(node.id, filler), has(node.id, negation(filler))]),
    );
  }

  /**
   *   x : ≤n r.C   (x, yᵢ) : r   yᵢ : C   (0 ≤ i ≤ n)
   *   ─────────────────────────────────────────────── ≤     one case for each pair that is not known to differ
   *                 … │ yⱼ = yᵢ │ …
   *
   * With no such pair, it is a clash. A neighbour that calls for NN may only be merged with the nominals of that rule.
   */
  private atMost(line: FactLine, x: NodeState, concept: Counting): Application[] {
    const { graph } = this;
    const counted = graph.neighbours(x, concept.role, concept.filler);
    const predecessors = counted.filter(({ node }) => isBlockablePredecessor(node, x));
    const nominals = predecessors.length > 0 ? this.guessed(x, concept, true) : undefined;
    const [clash] = this.allApart(counted, concept.count + 1);
    const chosen = clash
      ? [clash]
      : predecessors.length > 0
        ? nominals
          ? predecessors.map((predecessor) => [...nominals, predecessor])
          : []
        : picks(counted, concept.count + 1, () => true);
    const applications: Application[] = [];
    for (const ys of chosen) {
      const pairs = pairsOf(ys.map(({ node }) => node).sort(byPrecedence));
      const premises = unique([
        line,
        ...ys.flatMap(({ lines }) => lines),
        ...pairs.flatMap(([y, z]) => graph.apart(y, z) ?? []),
      ]);
      const cases = pairs.filter(([y, z]) => !graph.apart(y, z)).map(([y, z]) => [equal(z.id, y.id)]);
      if (applications.push({ rule: cases.length > 0 ? '≤' : 'close', premises, cases }) === MOST_PICKS) break;
    }
    return applications;
  }

  /**
   *                x : ≤n r.C   (y, x) : r⁻   y : C
   *   ────────────────────────────────────────────────────────── NN     for m = 1 … n; the z are new nominals
   *   … │ x : ≤m r.C   (x, zᵢ) : r   zᵢ : C   zᵢ ≠ zⱼ  (i ≤ m) │ …
   *
   * x is a nominal and y a blockable node of some other tree. Unravelling would copy y, and give x too many neighbours.
   */
  private guess(line: FactLine, x: NodeState, concept: Counting, terms?: readonly Node[]): Application[] {
    const { count, role, filler } = concept;
    const predecessor = this.graph.neighbours(x, role, filler).find(({ node }) => isBlockablePredecessor(node, x));
    if (!predecessor || count === 0 || this.guessed(x, concept, false)) return [];
    const zs = terms?.length === count ? terms : this.graph.fresh('!', count);
    const cases = zs.map((_, i) => [
      ...(i + 1 < count ? [has(x.id, { ...concept, count: i + 1 })] : []),
      ...successors(x.id, role, filler, zs.slice(0, i + 1)),
    ]);
    return [
      { rule: 'NN', premises: [line, ...predecessor.lines], terms: zs, cases, objection: this.ifNotNew(zs, '!') },
    ];
  }

  /** m different nominal neighbours, for an m such that ≤m r.C is in L(x): n itself if `exactly`, or else up to n. */
  private guessed(x: NodeState, concept: Counting, exactly: boolean): Neighbour[] | undefined {
    const roots = this.graph.neighbours(x, concept.role, concept.filler).filter(({ node }) => !isBlockable(node.id));
    for (let count = exactly ? concept.count : 1; count <= concept.count; count++) {
      const [found] = this.graph.support(x, { ...concept, count }) ? this.allApart(roots, count) : [];
      if (found) return found;
    }
    return undefined;
  }

  private allApart(neighbours: readonly Neighbour[], size: number): Generator<Neighbour[]> {
    return picks(neighbours, size, (y, z) => this.graph.apart(y.node, z.node));
  }

  /**
   *    x : {a, b}
   *   ───────────── o
   *   x = a │ x = b
   */
  private nominal(line: ConceptLine, x: NodeState): Application {
    const members = membersOf(line.formula.concept).map(nodeOf);
    const application = this.fork(
      'o',
      [line],
      members.map((member) => equal(x.id, member)),
    );
    const same = members.find((member) => this.graph.follow(member).node === x);
    if (!same) return application;
    return {
      ...application,
      objection: { why: 'nothing-new', words: say`${this.name(x.id)} is ${this.name(same)} already.` },
    };
  }

  /**
   *   y = x   φ(y)
   *   ──────────── merge     for every line about y, but those about the witnesses below it
   *       φ(x)
   */
  private merge(line: FactLine): Application[] {
    const { graph } = this;
    const y = nodesOf(line.formula)
      .map((id) => graph.node(id))
      .find(({ merged }) => merged?.line === line);
    if (!y?.merged) return [];
    const x = y.merged.into.id;
    const copies = graph.lines.flatMap((each) => {
      const { formula } = each;
      const nodes = nodesOf(formula);
      if (each === line || !nodes.includes(y.id) || formula.kind === 'blocked' || formula.kind === 'no-edge') return [];
      if (formula.kind === 'concept' && !isInNnf(formula.concept)) return [];
      const kept = nodes.map((id) => (id === y.id ? x : id)).filter((id) => !graph.node(id).pruned);
      const copy = { ...formula, nodes: kept } as Fact;
      const isVoid = kept.length < Math.min(2, nodes.length) || (formula.kind === 'equal' && kept[0] === kept[1]);
      return isVoid || graph.lineOf(copy) ? [] : [{ each, copy }];
    });
    const kept = [...new Map(copies.map((each) => [keyOfFact(each.copy), each])).values()];
    const origins = kept.map(({ each }) => each);
    return kept.length === 0
      ? []
      : [{ rule: 'merge', premises: [line, ...origins], origins, cases: [kept.map(({ copy }) => copy)] }];
  }
}

/** A blockable neighbour of a root that is not its child. It got there by a merge with a nominal. */
const isBlockablePredecessor = (y: NodeState, x: NodeState): boolean =>
  !isBlockable(x.id) && isBlockable(y.id) && y.parent !== x;

function successors(x: Node, role: RoleTerm, filler: SetTerm, ys: readonly Node[]): Fact[] {
  return [
    ...ys.flatMap((y) => (filler.kind === 'top' ? [edge(x, y, role)] : [edge(x, y, role), has(y, filler)])),
    ...allDifferent(ys),
  ];
}
