/**
 * Evaluates the user's own axioms in a model, so that a verdict of consistency rests neither on θ nor on the search.
 *
 * Invariant: an axiom is accepted only if it is true, and in a model that repeats, true of every copy.
 */
import type { Axiom, Characteristic, Formula } from '../logic/axioms.ts';
import type { Statement } from '../logic/knowledge-base.ts';
import { type Model, repeats } from '../logic/model.ts';
import { bottom, domainOf, type RoleTerm, rangeOf, type SetTerm, top } from '../logic/terms.ts';
import { signatureOf } from '../logic/walk.ts';
import { includesChain } from './chains.ts';
import { isUniversal, plainRole } from './closure.ts';
import { ensure, faultIn, NeedsFiniteModel } from './fault.ts';
import { Interpretation, shortest } from './interpretation.ts';
import { inclusionsOf, sentenceOf } from './readings.ts';
import { type Elements, once, type Relation } from './relation.ts';
import { isTrue } from './sentences.ts';
import { Unravelling } from './unravelling.ts';

/**
 * What is wrong with a model of these statements, or undefined. Where an axiom speaks of all values, it is evaluated
 * on those that the model lists. Throws `NeedsFiniteModel` if the model repeats and an axiom is not tree-shaped.
 */
export function checkModel(model: Model, statements: readonly Statement[]): string | undefined {
  let current: Statement | undefined;
  try {
    const interpretation = interpret(model);
    const closure = new Set(model.closure);
    const otherwise = repeats(model) ? 'it may be false in the model' : 'it is false in the model';
    for (current of statements)
      ensure(closure.has(current.axiom) || satisfies(interpretation, current.axiom), otherwise);
    return undefined;
  } catch (error) {
    return faultIn(error, current ? `the statement on line ${current.place.line}` : 'the model');
  }
}

/**
 * Whether an axiom is true in a model; in one that repeats, whether the plan shows it to be. Throws if the model is
 * ill formed, or an individual has no element in it.
 */
export const holds = (model: Model, axiom: Axiom): boolean =>
  model.closure?.includes(axiom) || satisfies(interpret(model), axiom);

/** Likewise, whether it is false. */
export function fails(model: Model, axiom: Axiom): boolean {
  if (!repeats(model)) return !holds(model, axiom);
  const I = interpret(model);
  const inclusions = inclusionsOf(axiom);
  if (inclusions) return inclusions.some(([sub, sup]) => !includes(I.dual, sup, sub));
  const { formula, safe } = sentenceOf(axiom);
  return !isTrue(I.dual, formula, safe);
}

/** The same finite model, whose `role` lists every pair. Those are worked out when it is first read. */
export function writtenOut(model: Model): Model {
  if (!model.closure || repeats(model)) return model;
  const { closure: _, ...rest } = model;
  const names = [...model.role.keys(), ...signatureOf(model.closure).role];
  const role = once(() => {
    const pairsOf = ({ forward }: Relation): number[] =>
      forward.starts().flatMap((x) => forward.of(x).flatMap((y) => [x, y]));
    const I = interpret(model);
    return new Map(
      [...new Set(names)].map((name) => [name, pairsOf(I.role({ kind: 'name', range: 'individual', name }))]),
    );
  });
  return Object.defineProperty(rest, 'role', { get: role, enumerable: true });
}

const interpretations = new WeakMap<Model, Interpretation>();

function interpret(model: Model): Interpretation {
  const interpretation =
    interpretations.get(model) ?? (repeats(model) ? Unravelling.of(model) : new Interpretation(model));
  interpretations.set(model, interpretation);
  return interpretation;
}

function satisfies(I: Interpretation, axiom: Axiom): boolean {
  if (I instanceof Unravelling && isAboutPairs(axiom)) return holdsOfEveryEdge(I, axiom);
  switch (axiom.kind) {
    case 'formula':
      return assertionHolds(I, axiom.formula) ?? isTrue(I, axiom.formula, axiom.safe ? ['individual', 'value'] : []);
    case 'inclusion':
    case 'equivalence':
    case 'domain':
    case 'range':
      return includesAll(I, axiom);
    case 'disjointness':
      return areDisjoint(axiom.sets.map((set) => I.dual.members(set)));
    case 'disjointUnion': {
      const sets: SetTerm[] = [axiom.union, { kind: 'or', operands: axiom.parts }];
      return satisfies(I, { kind: 'disjointness', sets: axiom.parts }) && includesAll(I, { kind: 'equivalence', sets });
    }
    case 'roleInclusion':
      return includesRoles(I, axiom.sup, axiom.chain);
    case 'roleEquivalence':
      return inCycle(axiom.roles, (sub, sup) => includesRoles(I, sup, [sub]));
    case 'roleDisjointness':
      return areDisjointRoles(I, axiom.roles);
    case 'characteristic':
      return inclusionsOf(axiom) ? includesAll(I, axiom) : hasCharacteristic(I, axiom.characteristic, axiom.role);
    case 'same':
    case 'different': {
      const { size } = new Set(axiom.individuals.map((name) => I.individual(name)));
      return axiom.kind === 'same' ? size <= 1 : size === axiom.individuals.length;
    }
    case 'key':
      return isTrue(I, sentenceOf(axiom).formula, ['individual']);
  }
}

/** Most of a large knowledge base is ground atoms, which need no plan. Undefined for any other formula. */
function assertionHolds(I: Interpretation, formula: Formula): boolean | undefined {
  if (formula.kind === 'member' && formula.element.kind !== 'variable') {
    return I.set(formula.set).has(I.denotation(formula.element));
  }
  if (formula.kind === 'related' && formula.subject.kind !== 'variable' && formula.object.kind !== 'variable') {
    return I.role(formula.role).has(I.denotation(formula.subject), I.denotation(formula.object));
  }
  return undefined;
}

const includesAll = (I: Interpretation, axiom: Axiom): boolean =>
  (inclusionsOf(axiom) ?? []).every(([sub, sup]) => includes(I, sup, sub));

function includes(I: Interpretation, sup: SetTerm, sub: SetTerm): boolean {
  const [outer, inner] = [I.set(sup), I.dual.set(sub)];
  const suspects = shortest([inner.bound(true), outer.bound(false)]) ?? I.domains[domainOf(sub)];
  return suspects.every((x) => !inner.has(x) || outer.has(x));
}

function includesRoles(I: Interpretation, sup: RoleTerm, chain: readonly RoleTerm[]): boolean {
  const links = chain.map((link) => I.role(link));
  return includesChain(I.role(sup), links, I.model.elements.length);
}

const inCycle = <Item>(items: readonly Item[], test: (item: Item, next: Item) => boolean): boolean =>
  items.every((item, i) => test(item, items[(i + 1) % items.length]));

const areDisjoint = (sets: readonly Elements[]): boolean =>
  new Set(sets.flat()).size === sets.reduce((sum, set) => sum + set.length, 0);

/** The pairs of the sparse roles are pooled; only the others are asked about each pair. */
function areDisjointRoles(I: Interpretation, terms: readonly RoleTerm[]): boolean {
  const roles = terms.map((term) => I.role(term)).sort((a, b) => Number(b.sparse) - Number(a.sparse));
  const probed = roles.length > 1 && !roles[roles.length - 1].sparse ? roles.pop() : undefined;
  const seen = new Set<number>();
  const isNew = (pair: number): boolean => !seen.has(pair) && seen.add(pair).size > 0;
  return roles.every(({ forward }) =>
    forward
      .starts()
      .every((x) => forward.of(x).every((y) => isNew(x * I.model.elements.length + y) && !probed?.has(x, y))),
  );
}

function hasCharacteristic(I: Interpretation, characteristic: Characteristic, term: RoleTerm): boolean {
  const role = I.role(term);
  const { has, forward } = role;
  if (characteristic === 'Tra') return includesChain(role, [role, role], I.model.elements.length);
  return forward.starts().every((x) => forward.of(x).every((y) => has(y, x) === (characteristic === 'Sym')));
}

const isAboutPairs = (axiom: Axiom): boolean =>
  axiom.kind.startsWith('role') || (axiom.kind === 'characteristic' && !inclusionsOf(axiom));

/**
 * Each edge of a model that repeats is a copy of one in the plan, with the same roles. So what an axiom says of single
 * edges can be checked on the plan. A chain must be in the model's closure, unless one of its roles is empty or it lies below U.
 */
function holdsOfEveryEdge(I: Unravelling, axiom: Axiom): boolean {
  const roles = 'chain' in axiom ? axiom.chain : 'roles' in axiom ? axiom.roles : 'role' in axiom ? [axiom.role] : [];
  const isEmpty = (role: RoleTerm): boolean => I.dual.role(role).forward.starts().length === 0;
  const isTransitivity = axiom.kind === 'characteristic' && axiom.characteristic === 'Tra';
  const isSymmetry = axiom.kind === 'characteristic' && axiom.characteristic === 'Sym';
  if (axiom.kind === 'roleInclusion' && isUniversal(axiom.sup)) return true;
  if ((isTransitivity || isSymmetry || axiom.kind === 'roleEquivalence') && roles.every(isUniversal)) return true;
  if (('chain' in axiom || isTransitivity) && roles.some(isEmpty)) return true;
  if (axiom.kind === 'roleInclusion' && isEmpty(axiom.sup)) {
    const last = top(rangeOf(axiom.sup));
    const starts = roles.reduceRight((filler, role): SetTerm => ({ kind: 'some', role, filler }), last);
    return includes(I, bottom(), starts);
  }
  const isListed = (role: RoleTerm): boolean => I.isListed(role) || isEmpty(role);
  const isOneEdge = 'chain' in axiom ? roles.length === 1 && plainRole(axiom.sup) !== undefined : !isTransitivity;
  if (!isOneEdge || !roles.every(isListed)) throw new NeedsFiniteModel();
  return satisfies(I.plan, axiom);
}
