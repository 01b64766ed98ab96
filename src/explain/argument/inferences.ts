/**
 * Turns the facts of a forward refutation into chips and arrows. Nothing that θ made up is drawn: a helper literal, or a literal
 * with equals put for equals, hands its own premises and axioms on to whatever uses it.
 */
import { EQUALITY, type Literal, QUESTION } from '../../clauses/clause.ts';
import type { Derivation } from '../../clauses/derivation.ts';
import type { Axiom } from '../../logic/axioms.ts';
import { conjunctsOf, type RoleTerm, type SetTerm } from '../../logic/terms.ts';
import { namesIn } from '../../reasoner/modules.ts';
import type { English } from '../english.ts';
import { Claims } from './claims.ts';
import type { Case, Fact, Use } from './forward.ts';
import type { Instance } from './instances.ts';
import { headOf, kindOf, type Restriction, restrictionOn } from './notes.ts';
import { type Draft, Sketch } from './sketch.ts';

/** A role literal. It is drawn as the arrow that brought it about. */
interface Link {
  readonly node: Draft;
  readonly atom: Literal;
  /** The element whose frame that arrow points into. */
  readonly target?: number;
}

/** What an inference points back to, in place of one premise or several. */
export interface Support {
  readonly chips: readonly Draft[];
  readonly links: readonly Link[];
  readonly statements: readonly number[];
  /** It shows something of every successor by this role. */
  readonly universal?: RoleTerm;
}

export const NOTHING: Support = { chips: [], links: [], statements: [] };
export const onChips = (...chips: Draft[]): Support => ({ ...NOTHING, chips });
export const joined = (all: readonly Support[]): Support => ({
  chips: all.flatMap(({ chips }) => chips),
  links: all.flatMap(({ links }) => links),
  statements: [...new Set(all.flatMap(({ statements }) => statements))],
  universal: all.find(({ universal }) => universal)?.universal,
});

export class Inferences {
  readonly sketch: Sketch;
  readonly claims: Claims;
  readonly supports = new Map<Fact, Support>();
  private readonly demands = new Map<Fact, Draft>();

  constructor(
    private readonly proof: Derivation,
    private readonly english: English,
  ) {
    this.sketch = new Sketch(proof.elements, english);
    this.claims = new Claims(proof.clauseSet.predicates, english, this.sketch.nameOf);
  }

  isHelper({ predicate }: Literal): boolean {
    return this.proof.clauseSet.predicates[predicate].kind === 'helper';
  }

  isStart({ atom, by }: Fact): boolean {
    const isAsked = by?.instance.statement === QUESTION && by.premises.length === 0;
    return isAsked && atom.args.length === 1 && !this.sketch.isNamed(atom.args[0]) && !this.isHelper(atom);
  }

  private axiomOf({ statements }: Support): Axiom | undefined {
    return this.proof.clauseSet.source.statements[statements.at(-1) ?? QUESTION]?.axiom;
  }

  supportOf(fact: Fact): Support {
    const support = this.supports.get(fact) ?? this.derive(fact, fact.by as Use);
    this.supports.set(fact, support);
    return support;
  }

  private derive(fact: Fact, use: Use): Support {
    const { atom } = fact;
    const { origin } = use.instance;
    if (this.isStart(fact)) return onChips(this.sketch.suppose(atom, this.claims.label(atom)));
    if (origin === 'δ') return this.witness(use.premises[0], atom);
    const given = atom.args.length === 1 && this.sketch.given(atom.args[0], this.claims.label(atom));
    if (given) return onChips(given);
    return origin === 'σ' ? this.gather(use) : this.conclude(this.gather(use), atom, origin);
  }

  /** The supports of the premises, with the instance's own statement. */
  gather({ instance, premises }: Use): Support {
    let own = instance.statement === undefined ? [] : [instance.statement];
    const supports = premises.map((premise) => {
      const support = this.supportOf(premise);
      const [theirs] = support.statements.slice(-1);
      if (!this.isHelper(premise.atom) || theirs === undefined || theirs === instance.statement) return support;
      // θ defines a term once, under the first axiom that has it, which may be neither here nor there.
      if (this.defines(instance, premise.atom)) own = [];
      else if (premise.by && this.defines(premise.by.instance, premise.atom))
        return { ...support, statements: support.statements.slice(0, -1) };
      return support;
    });
    return joined([...supports, { ...NOTHING, statements: own }]);
  }

  private defines({ body, head, origin }: Instance, helper: Literal): boolean {
    const set = this.claims.setOf(helper);
    if (!set || origin !== 'axiom') return false;
    const names = namesIn({ kind: 'inclusion', sub: set, sup: set });
    const predicates = [...body, ...head].map(({ predicate }) => this.proof.clauseSet.predicates[predicate]);
    return predicates.every((predicate) => predicate.kind !== 'name' || names.includes(predicate.name));
  }

  /** One arrow meets a demand, whatever the number of its witnesses and of the literals about them. */
  witness(demand: Fact, literal: Literal): Support {
    const { sketch, english } = this;
    const [parent] = demand.atom.args;
    const set = this.claims.setOf(demand.atom);
    const restriction = set && 'filler' in set ? set : undefined;
    let link = this.demands.get(demand);
    if (!link) {
      const support = this.supportOf(demand);
      const premises = this.premisesOf(support, demand.atom.args);
      const text = restriction ? headOf(restriction, english) : 'there is';
      link = sketch.add('inference', text, premises, { statements: support.statements });
      link.literals.push(demand.atom);
      this.demands.set(demand, link);
    }
    const isPlain = (part: SetTerm): boolean =>
      part.kind === 'not' ? isPlain(part.operand) : part.kind === 'name' || part.kind === 'datatype';
    const given = restriction ? conjunctsOf(restriction.filler).filter(isPlain) : [];
    const count = restriction && 'count' in restriction ? restriction.count : 1;
    const isPair = literal.args.length === 2 && literal.predicate !== EQUALITY;
    const witnesses = isPair ? [literal.args.find((x) => x !== parent) ?? parent] : literal.args;
    for (const witness of witnesses) sketch.introduce(witness, { link, parent, role: restriction?.role, count, given });
    const statements = this.isHelper(literal) ? link.statements : [];
    if (isPair && literal.positive)
      return { chips: [], links: [{ node: link, atom: literal, target: witnesses[0] }], statements };
    if (literal.predicate === EQUALITY || this.isHelper(literal))
      return { ...onChips(...witnesses.map((witness) => sketch.anchorOf(witness))), statements };
    const text = this.claims.label(literal);
    const chip =
      sketch.given(witnesses[0], text) ?? sketch.add('fact', text, [link], { frame: sketch.frameOf(witnesses[0]) });
    if (chip.literals.length === 0) chip.literals.push(literal);
    return onChips(chip);
  }

  /** The nodes to draw lines from. A link goes without saying if the frame that it made is there to be seen. */
  premisesOf({ chips, links }: Support, about: readonly number[], counts = false): Draft[] {
    const { sketch } = this;
    const premises = [...chips];
    for (const { node, target } of links) {
      if (target === undefined) premises.push(node);
      else if (chips.some((chip) => this.concerns(chip, target))) continue;
      else if (counts) premises.push(sketch.anchorOf(target));
      else if (chips.length === 0 || !about.includes(target)) premises.push(node);
    }
    return premises.length > 0 ? premises : about.slice(0, counts ? undefined : 1).map((x) => sketch.anchorOf(x));
  }

  private concerns({ frame, literals }: Draft, element: number): boolean {
    return frame === undefined
      ? literals.some(({ args }) => args.includes(element))
      : frame === this.sketch.frameAt(element);
  }

  noteOn(support: Support, about: readonly number[], counts = false): string {
    const axiom = this.axiomOf(support);
    if (!axiom) return support.statements.length > 0 ? 'supposed' : '';
    if (support.universal)
      return `${this.english.roleLabel(support.universal)} ${support.links.length > 0 ? 'some and ' : ''}only`;
    const roles = support.links.flatMap(({ atom }) => this.claims.roleOf(atom) ?? []);
    const goesAlong = support.links.some(({ atom }) => about.includes(atom.args[1]));
    const preferred: Restriction['kind'][] = counts
      ? ['atMost', 'exactly', 'atLeast']
      : goesAlong
        ? ['only']
        : ['some'];
    const restriction = restrictionOn(axiom, roles, preferred);
    // Where the axiom looks along a path of roles, no chip shows the filler. Where it has several, no one note is right.
    const isPath = support.links.some(({ atom }) => support.links.some((other) => other.atom.args[0] === atom.args[1]));
    const isOne = counts || new Set(support.links.map(({ atom }) => atom.predicate)).size === 1;
    const note =
      restriction &&
      (isPath && !counts ? this.english.label(restriction) : isOne ? headOf(restriction, this.english) : '');
    return kindOf(axiom, this.english) ?? note ?? '';
  }

  conclude(support: Support, literal: Literal, origin?: Instance['origin'], counts = false): Support {
    const { sketch, claims, english } = this;
    const { args } = literal;
    if (this.isHelper(literal) && literal.positive) {
      const isBare = support.chips.length + support.links.length === 0 && args.length > 0;
      return isBare ? { ...support, chips: [sketch.anchorOf(args[0])] } : support;
    }
    const isCounting = counts || literal.predicate === EQUALITY || origin === 'evident';
    const premises = this.premisesOf(support, args, isCounting);
    const { statements } = support;
    if (literal.predicate === EQUALITY)
      for (const x of args)
        if (!premises.some((premise) => this.concerns(premise, x))) premises.push(sketch.anchorOf(x));
    const note = origin === 'evident' ? 'which is' : this.noteOn(support, args, isCounting);
    const role = literal.positive ? claims.roleOf(literal) : undefined;
    if (role) {
      const isStated = !this.axiomOf(support)?.kind.match(/^role|characteristic/);
      const name = english.roleLabel(role);
      const whole = args.every((x) => sketch.isNamed(x))
        ? `${sketch.nameOf(args[0])} ${name} ${sketch.nameOf(args[1])}`
        : name;
      const derived = note.includes(whole) ? note : `${note}: ${whole}`;
      const node = sketch.add('inference', isStated ? `${name} ${args}` : derived, premises, { statements });
      const leads = isStated && sketch.lead(node, args[1]);
      if (isStated) node.text = leads ? name : claims.list([literal]);
      node.literals.push(literal);
      return { ...NOTHING, links: [{ node, atom: literal, target: leads ? args[1] : undefined }] };
    }
    const axiom = this.axiomOf(support);
    const isSaid = axiom?.kind === 'formula' && axiom.formula.kind === 'member' && literal.predicate === EQUALITY;
    const inference = sketch.add('inference', isSaid ? (english.axiom(axiom) ?? note) : note, premises, { statements });
    inference.literals.push(literal);
    return onChips(this.chip('fact', literal, inference));
  }

  chip(kind: 'fact' | 'case', literal: Literal, from: Draft, lead = ''): Draft {
    const { sketch, claims } = this;
    const { args, predicate } = literal;
    const isOne = predicate === EQUALITY && (kind === 'case' || args.every((x) => sketch.isNamed(x)));
    const text = lead + (isOne ? claims.list([literal]) : claims.label(literal));
    return sketch.add(kind, text, [from], {
      frame: args.length === 1 ? sketch.frameOf(args[0]) : undefined,
      literals: [literal],
    });
  }

  /** What follows of a successor of which nothing is supposed holds of every successor. */
  holdsOfAny({ supposition, refutation }: Case): Support {
    const [parent] = supposition.atom.args;
    const { role } = this.claims.setOf(supposition.atom) as Restriction;
    const remark = `Take ${this.english.successor(this.sketch.nameOf(parent), role, true).replace(/^A/, 'a')}.`;
    const link = this.sketch.add('inference', `any ${this.english.roleLabel(role)}`, [this.sketch.anchorOf(parent)], {
      remark,
    });
    this.demands.set(supposition, link);
    this.supports.set(supposition, NOTHING);
    const [, shown] = refutation.premises;
    this.sketch.introduce(shown.atom.args[0], { link, parent, role, count: 1, given: [], isAny: true });
    return { ...this.supportOf(shown), universal: role };
  }

  isDemand({ predicate }: Literal): boolean {
    const found = this.proof.clauseSet.predicates[predicate];
    return found.kind === 'helper' && found.demand !== undefined;
  }
}
