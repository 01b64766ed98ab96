import type { NotationOptions } from '../../clauses/notation.ts';
import { counted } from '../../logic/counting.ts';

import { listed } from '../../logic/listing.ts';
import { displayName, printAxiom } from '../../logic/print.ts';
import type { Name, RoleTerm, SetTerm } from '../../logic/terms.ts';
import { type Fact, type Node, nameOf, nodeOf } from '../../proof/textbook/fact.ts';
import type { Claim } from '../../proof/textbook/model.ts';
import {
  BLOCK,
  CLOSE,
  COMPLETE,
  type Explanation,
  type Inference,
  type Phrase,
  type Problem,
  say,
} from '../calculus.ts';
import type { Letters } from '../names.ts';
import type { Blocks } from './blocking.ts';
import { keyOfConcept, showConcept, showRole } from './concepts.ts';
import { type FactLine, isConceptLine, nodesOf } from './facts.ts';
import type { Graph, NodeState } from './graph.ts';

/** What is the same for every branch. */
export interface Setting {
  readonly kb: Problem['kb'];
  readonly problem: Claim;
  readonly roles: readonly Name[];
  readonly options: NotationOptions;
  readonly letters: Letters;
}

/** Puts the lines and steps of one branch into words. */
export class Wording {
  readonly problem: Claim;
  readonly roles: readonly Name[];
  private unnamed?: Node[];

  constructor(
    private readonly setting: Setting,
    private readonly graph: Graph,
  ) {
    this.problem = setting.problem;
    this.roles = setting.roles;
  }

  /** A node that is about to be made gets the name that it will have. */
  node(id: Node): string {
    const { kb, options, letters } = this.setting;
    if (id.startsWith(':')) return displayName(nameOf(id), kb, options);
    if (!/^.\d+$/.test(id)) return id.slice(1);
    this.unnamed ??= [...this.graph.nodes.keys()].filter((each) => /^[^:]\d+$/.test(each));
    if (this.unnamed.includes(id)) return letters.at(this.unnamed.indexOf(id));
    const coming = this.graph.fresh(id.startsWith('!') ? '!' : '*', Math.min(Number(id.slice(1)), 1000));
    return letters.at(this.unnamed.length + Math.max(0, coming.indexOf(id)));
  }

  concept(concept: SetTerm): string {
    return showConcept(concept, (name) => this.node(nodeOf(name)));
  }

  role(role: RoleTerm): string {
    return showRole(role, (name) => this.node(nodeOf(name)));
  }

  fact(fact: Fact): string {
    const { kb, options } = this.setting;
    if (fact.kind === 'axiom') return printAxiom(fact.axiom, kb, { labels: options.labels });
    const names = fact.nodes.map((id) => this.node(id));
    const isApplied = options.style === 'dl';
    switch (fact.kind) {
      case 'concept': {
        const text = this.concept(fact.concept);
        const isBare = (fact.concept.kind === 'not' ? fact.concept.operand : fact.concept).kind === 'name';
        return isApplied ? `${isBare ? text : `(${text})`}(${names[0]})` : `${names[0]} : ${text}`;
      }
      case 'edge':
      case 'no-edge': {
        const role = (fact.kind === 'edge' ? '' : '¬') + this.role(fact.role);
        return isApplied ? `${role}(${names.join(', ')})` : `(${names.join(', ')}) : ${role}`;
      }
      case 'equal':
        return names.join(' = ');
      case 'different':
        return names.length === 2 ? names.join(' ≠ ') : `Different(${names.join(', ')})`;
      case 'blocked':
        return names.join(' is blocked by ');
    }
  }

  explain(inference: Inference<Fact>, blocks: Blocks): Explanation {
    const { rule, premises, cases } = inference;
    if (rule === BLOCK) return this.block(nodesOf(cases[0][0]).map((id) => this.graph.node(id)));
    if (rule === CLOSE) return { why: this.clash(premises) };
    if (rule !== COMPLETE) return { why: this.step(inference) };
    const but = this.graph.present.some((y) => blocks.blocker(y)) ? ' to a node that is not blocked' : '';
    return { why: say`Nothing clashes, and no rule applies${but}. So the graph describes a model.` };
  }

  whyNotBlocked(y: NodeState, x: NodeState): Phrase {
    const { blocking } = this.graph.terminology;
    const lacks = (a?: NodeState, b?: NodeState): string | undefined => {
      const extra = a && b && [...a.label].find(([key]) => !b.label.has(key));
      return (
        extra &&
        `${this.concept(extra[1].formula.concept)} is in L(${this.node(a.id)}) but not in L(${this.node(b.id)})`
      );
    };
    const parents = x.parent
      ? (lacks(y.parent, x.parent) ?? lacks(x.parent, y.parent))
      : `${this.node(x.id)} has no parent`;
    const reason = lacks(y, x) ?? lacks(x, y) ?? parents ?? 'the edges from their parents differ';
    return say`Under ${blocking} blocking, ${this.node(x.id)} does not block ${this.node(y.id)}: ${reason}.`;
  }

  whyNoClash(chosen: readonly FactLine[]): Phrase {
    const texts = chosen.map(({ formula }) => this.fact(formula));
    if (texts.length === 1) return say`${texts[0]} is no clash by itself. Choose the line that it contradicts too.`;
    const isAboutOne = new Set(chosen.flatMap(({ formula }) => nodesOf(formula))).size === 1;
    return say`${listed(texts)} do not clash: a clash is a concept and its negation${isAboutOne ? '' : ' on one and the same node'}.`;
  }

  private step({ rule, premises, cases, terms = [] }: Inference<Fact>): Phrase {
    const [main] = premises;
    const written = cases[0][0];
    const line = premises.find(isConceptLine);
    const concept = line?.formula.concept;
    const x = this.node(nodesOf((line ?? main).formula)[0] ?? nodesOf(written)[0]);
    const y = this.node(nodesOf(written)[0]);
    const [role, filler] =
      concept && 'filler' in concept ? [this.role(concept.role), this.concept(concept.filler)] : [];
    const within = concept && 'filler' in concept && concept.filler.kind !== 'top' ? ` in ${filler}` : '';
    const count = concept && 'count' in concept ? concept.count : 1;
    const neighbours = counted(count, `${role}-neighbour`) + within;
    const axioms = premises.filter(({ formula }) => formula.kind === 'axiom');
    const names = listed(terms.map((id) => this.node(id)));
    switch (rule) {
      case 'NNF':
        return main.formula.kind === 'no-edge'
          ? say`The rules work on concepts, so the missing edge is put as one.`
          : say`The rules work on negation normal form, in which ¬ stands only before names. This says the same as ${main}.`;
      case '⊓':
        return say`${x} is in the intersection, so it is in each part.`;
      case '⊔':
        return say`${x} is in at least one part of the union. Each gets a branch, and one open branch is enough.`;
      case '∃':
        return say`${x} must have some ${role ?? ''}-neighbour${within}, and has none yet. The new node ${names} stands for it.`;
      case '≥':
        return say`${x} must have at least ${neighbours}. ${count > 1 ? `The new nodes ${names} stand for them, and may not be merged` : `The new node ${names} stands for it`}.`;
      case '∀':
        return say`Every ${role ?? ''}-neighbour of ${x} is in ${filler ?? ''}, and ${y} is one${axioms.length > 0 ? ', by ' : ''}${axioms}.`;
      case '∀₊':
        return say`By ${axioms}, what ${y} reaches along the transitive role ${x} reaches too. So the restriction is handed on.`;
      case 'choose':
        return say`${x} has at most ${neighbours}. To count them, it must be settled whether ${y} is in ${filler ?? ''}.`;
      case '≤':
        return say`${x} may have at most ${neighbours}, and the graph shows ${count + 1}. So two of those are one${cases.length > 1 ? ', and each pair that can be gets a branch' : ''}.`;
      case 'NN':
        return say`The nominal ${x} has at most ${neighbours}, and one of them could be copied by blocking. So their number is guessed, and each becomes a nominal.`;
      case 'o':
        return say`A nominal has no member but ${cases.length > 1 ? 'those that it lists' : 'the one that it names'}.`;
      case 'merge': {
        const gone = nodesOf(main.formula)
          .map((id) => this.graph.node(id))
          .find(({ merged }) => merged?.line === main) as NodeState;
        const pruned = [...this.graph.nodes.values()].some((each) => each.pruned && each.parent === gone);
        const [from, into] = [gone, gone.merged?.into ?? gone].map(({ id }) => this.node(id));
        return say`${from} is ${into}, so all that is said of ${from} is now said of ${into}. ${from} leaves the graph${pruned ? ', and so do the witnesses below it' : ''}.`;
      }
      default:
        return this.unfolding(rule, main, line, written);
    }
  }

  private unfolding(rule: string, axiom: FactLine, line: FactLine | undefined, written: Fact): Phrase {
    const x = this.node(nodesOf(written)[0]);
    if (written.kind !== 'concept') return [];
    const adds = this.concept(written.concept);
    if (line && isConceptLine(line)) {
      const trigger = this.concept(line.formula.concept);
      if (rule === '⊑') return say`${x} is in ${trigger}, and by ${axiom} whatever is in ${trigger} is in ${adds}.`;
      const negated = line.formula.concept.kind === 'not' ? 'the negation of ' : '';
      return say`${trigger} is unfolded: ${axiom} lets it be replaced by ${negated}its definition.`;
    }
    const { inclusion } = this.graph.terminology.unfoldings.find(
      (each) => each.axiom === axiom && keyOfConcept(each.adds) === keyOfConcept(written.concept),
    ) as { inclusion: readonly SetTerm[] };
    if (inclusion[0].kind === 'top') return say`${axiom} holds of every element, and so of ${x}.`;
    const [sub, sup] = inclusion.map((each) => this.concept(each));
    return say`By ${axiom}, every element is outside ${sub} or inside ${sup}. This says so of ${x}, in negation normal form.`;
  }

  private clash(premises: readonly FactLine[]): Phrase {
    const counting = premises.filter(isConceptLine).find(({ formula }) => formula.concept.kind === 'atMost');
    if (counting && premises.some(({ formula }) => formula.kind === 'edge')) {
      return say`${counting} allows fewer neighbours than the graph has, and no two of them can be merged. So this branch has no model.`;
    }
    if (premises.length > 1) return say`${premises} contradict each other, so this branch has no model.`;
    return say`${this.fact(premises[0].formula)} is false in every interpretation, so this branch has no model.`;
  }

  private block([y, x]: readonly NodeState[]): Explanation {
    const { blocking } = this.graph.terminology;
    const [below, above, belowParent, aboveParent] = [y, x, y.parent ?? y, x.parent ?? x].map(({ id }) =>
      this.node(id),
    );
    const matching = (a?: NodeState, b?: NodeState): FactLine[] =>
      [...(a?.label ?? [])].flatMap(([key, line]) => [line, b?.label.get(key) ?? line]);
    const about = [...new Set([...matching(y, x), ...(blocking === 'pairwise' ? matching(y.parent, x.parent) : [])])];
    const stop = `so ${below} gets no successors of its own. In the model it goes on as ${above} does.`;
    if (blocking === 'subset') {
      return {
        display: `L(${below}) ⊆ L(${above})`,
        about,
        why: say`All that is asked of ${below} is asked of ${above} too, ${stop}`,
      };
    }
    const display = `L(${below}) = L(${above})`;
    if (blocking === 'equality') {
      return {
        display,
        about,
        why: say`With inverse roles a subset is not enough. But just the same is asked of ${below} as of ${above}, ${stop}`,
      };
    }
    return {
      display: `${display}, L(${belowParent}) = L(${aboveParent})`,
      about,
      why: say`With inverses and counting the parents must match too. The pair ${belowParent}, ${below} repeats the pair ${aboveParent}, ${above}, edge and all, ${stop}`,
    };
  }
}
