import type { Literal } from '../clauses/clause.ts';
import { equalitiesOf } from '../clauses/equalities.ts';
import type { Notation } from '../clauses/notation.ts';
import { answerOf, type TranslatedQuery } from '../clauses/query.ts';
import { valueKey } from '../logic/data/index.ts';
import { listed } from '../logic/listing.ts';
import type { Budget, Task } from '../logic/task.ts';
import type { Answer } from '../reasoner/results.ts';
import type { Outline, Segment } from '../tableau/outline.ts';
import { type DecisionNode, decisionTree } from '../tableau/procedures/hocqa.ts';
import { UNBOUND } from '../tableau/procedures/matching.ts';
import type { Caption } from './caption.ts';
import { BranchLines, pathTo } from './outline.ts';
import { assemble, type Box, type Picture, wrap } from './picture.ts';
import { branchNumber, lastStepOf, segmentsFrom } from './seek.ts';

/** An answer, and where it is first matched. */
export interface Found {
  readonly answer: Answer;
  readonly branch: bigint;
  readonly step: bigint;
  readonly match: number;
}

/** The decision tree of one branch. Its steps are its nodes, in the order of visiting. */
export interface Decision {
  readonly picture: Picture;
  readonly size: number;
  /** Whether it has more nodes than are drawn. */
  readonly isCut: boolean;
  /** The answers of this branch. */
  readonly found: readonly Found[];
}

/** `parent` is a place in the order of visiting. */
type Node = DecisionNode<bigint> & { readonly parent: number };

const MOST_NODES = 1000;
const MOST_FOUND = 1000;
/** Answers are carried from branch to branch in a tableau with no more open ones than this. */
const MOST_CARRIED = 200n;
const NODE_WIDTH = 24;

/** Draws and describes the decision trees of a query, one for each complete branch. */
export class Decisions {
  private readonly variables: readonly { readonly name: string }[];
  private latest?: { readonly step: bigint; readonly nodes: readonly Node[] };

  constructor(
    private readonly outline: Outline,
    private readonly query: TranslatedQuery,
    private readonly notation: Notation,
  ) {
    this.variables = query.query.variables.map(({ name }) => ({ name: `?${name}` }));
  }

  decision(leaf: Segment): Decision {
    const nodes = this.nodesOf(leaf);
    const picture = assemble(nodes.map((node, i) => ({ box: this.box(node, i), parent: node.parent })));
    return { picture, size: nodes.length, isCut: nodes.length === MOST_NODES, found: this.collect([leaf]) };
  }

  /** The first match of each answer in the whole tableau, unless that has too many branches to look through. */
  firstMatches(): Found[] | undefined {
    return this.outline.root.totals.open <= MOST_CARRIED ? this.collect(this.openLeaves()) : undefined;
  }

  /** Of a node other than the root. */
  caption(leaf: Segment, match: number): Caption {
    const nodes = this.nodesOf(leaf);
    const { parent, binding, remaining, matched, line, outcome, answers } = nodes[match];
    const conjunct = this.conjunction(nodes[parent].remaining.slice(0, 1));
    const text = this.conjunction(matched ? [matched] : []);
    const fact = `${conjunct} matches ${line ? `line ${line}` : `${text}, which holds on every branch`}`;
    const base = {
      title: line ? `from line ${line}` : '',
      premises: [...(conjunct === text ? [] : [{ text: conjunct }]), { line, text }],
      conclusions: [`${this.substitution(binding)}, ${this.conjunction(remaining)}`],
    };
    const next = this.conjunction(remaining.slice(0, 1));
    if (outcome === 'inner') return { ...base, rule: 'Match', why: `${fact}. The next conjunct is ${next}.` };
    if (outcome === 'failure') {
      return {
        ...base,
        rule: 'No match',
        title: `for ${next}`,
        why: `${fact}, but nothing on the branch matches ${next}.`,
      };
    }
    const all = answers.map((answer) => `(${this.values(answer).join(', ')})`);
    const remarks = all.length > 1 ? [`σ merged some names, so this one match gives ${listed(all)}.`] : [];
    return { ...base, rule: 'Answer', remarks, why: `${fact} and no conjunct is left, so this is an answer.` };
  }

  /** The first match of an answer, if any branch has one. Throws if it is stopped. */
  *find(answer: Answer, budget?: Budget): Task<{ step: bigint; match: number } | undefined> {
    const { query, ranges } = this.query;
    const keyOf = (bound: Answer[string]): string => (typeof bound === 'string' ? `name ${bound}` : valueKey(bound));
    const only = query.variables.map((variable, i) => {
      const alone = { ...this.query, query: { ...query, variables: [variable] } };
      const wanted = Object.hasOwn(answer, variable.name) && keyOf(answer[variable.name]);
      return ranges[i].filter((name) => keyOf(answerOf(alone, [name])[variable.name]) === wanted);
    });
    for (const leaf of this.openLeaves()) {
      const found = this.grow(leaf, { ...this.query, ranges: only }).find(({ outcome }) => outcome === 'match');
      if (found) {
        const isSame = ({ outcome, binding }: Node): boolean =>
          outcome === 'match' && `${binding}` === `${found.binding}`;
        return { step: lastStepOf(leaf), match: Math.max(0, this.nodesOf(leaf).findIndex(isSame)) };
      }
      if (budget?.spent) throw new Error(budget.reason);
      yield { phase: 'Looking for the match' };
    }
    return undefined;
  }

  private *openLeaves(): Generator<Segment> {
    for (const segment of segmentsFrom(this.outline.root, 0n, ({ totals }) => totals.open > 0n)) {
      if (segment.steps.at(-1)?.rule === 'complete') yield segment;
    }
  }

  private grow(leaf: Segment, query: TranslatedQuery): Node[] {
    const nodes: Node[] = [];
    const latestAtDepth: number[] = [];
    const facts = new BranchLines(this.outline.trunk, leaf).literalsAt(lastStepOf(leaf));
    const sigma = equalitiesOf(facts.map(({ literal }) => literal)).images;
    for (const node of decisionTree(query, { facts, sigma })) {
      latestAtDepth[node.depth] = nodes.length;
      if (nodes.push({ ...node, parent: latestAtDepth[node.depth - 1] ?? -1 }) === MOST_NODES) break;
    }
    return nodes;
  }

  private nodesOf(leaf: Segment): readonly Node[] {
    const step = lastStepOf(leaf);
    if (this.latest?.step !== step) this.latest = { step, nodes: this.grow(leaf, this.query) };
    return this.latest.nodes;
  }

  private collect(leaves: Iterable<Segment>): Found[] {
    const found = new Map<string, Found>();
    for (const leaf of leaves) {
      const place = { branch: branchNumber(pathTo(leaf)), step: lastStepOf(leaf) };
      for (const [match, { answers }] of this.nodesOf(leaf).entries()) {
        for (const answer of answers) {
          const key = answer.join();
          if (found.size === MOST_FOUND) return [...found.values()];
          if (!found.has(key)) found.set(key, { answer: answerOf(this.query, answer), match, ...place });
        }
      }
    }
    return [...found.values()];
  }

  private box({ binding, remaining, matched, line, outcome }: Node, index: number): Box {
    const step = BigInt(index);
    const base = { id: String(index), step };
    const from = line ? `line ${line}` : matched ? 'evident' : '';
    const substitution = this.substitution(binding);
    const head = substitution.length > NODE_WIDTH ? this.substitution(binding, ',\n') : substitution;
    if (outcome === 'match') {
      return { ...base, texts: [head], notes: [''], together: 1, footer: { mark: outcome, text: `λ, ${from}`, step } };
    }
    const footer = outcome === 'failure' ? ({ mark: 'fail', text: 'no match', step } as const) : undefined;
    return {
      ...base,
      texts: [head, wrap(this.conjunction(remaining), NODE_WIDTH)],
      notes: [from, ''],
      together: 2,
      footer,
    };
  }

  private values(binding: readonly number[]): string[] {
    return binding.map((bound, i) => {
      if (bound === UNBOUND) return '';
      const { sort } = this.query.query.variables[i];
      return sort === 'individual' || sort === 'value' ? this.notation.element(bound) : this.notation.predicate(bound);
    });
  }

  private substitution(binding: readonly number[], separator = ', '): string {
    const pairs = this.values(binding).flatMap((value, i) => (value ? `${this.variables[i].name} ↦ ${value}` : []));
    return pairs.join(separator) || 'ε';
  }

  private conjunction(literals: readonly Literal[]): string {
    return literals.map((literal) => this.notation.literal(literal, this.variables)).join(' ∧ ') || 'λ';
  }
}
