/**
 * Which axioms lie outside OWL 2 DL: those that OWL has no form for, and those that break the global restrictions on
 * which its decidability rests (OWL 2 Structural Specification, §11.1 and §11.2).
 */
import type { Axiom, Formula } from './axioms.ts';
import { domainOf, type Name, type RoleTerm, type SetTerm } from './terms.ts';
import { freeVariables, visitAxiom } from './walk.ts';

export interface Breach {
  /**
   * `simplicity`: it counts, or says Self, irreflexive, asymmetric or disjoint of, a role that a chain or U implies.
   * `regularity`: it is a chain that takes part in a cycle of chains. `rule`: a SWRL rule, which binds named
   * individuals only and so keeps reasoning decidable. `construct`: any other axiom that OWL 2 cannot state.
   */
  readonly kind: 'simplicity' | 'regularity' | 'rule' | 'construct';
  /** The axiom's index. */
  readonly axiom: number;
  /** The role that is not simple, or that the irregular chain implies. */
  readonly role?: Name;
  /** With `simplicity`: the index of a chain or transitivity axiom that makes the role not simple. */
  readonly because?: number;
}

/** U is never simple, and no role above it is. */
const TOP_ROLE = 'http://www.w3.org/2002/07/owl#topObjectProperty';

/** A role name, read forwards (`+r`) or backwards (`-r`). */
type Directed = string;

function directed(role: RoleTerm): Directed | undefined {
  if (role.kind === 'name') return `+${role.name}`;
  if (role.kind === 'universal') return role.range === 'individual' ? `+${TOP_ROLE}` : undefined;
  const operand = role.kind === 'inverse' ? directed(role.operand) : undefined;
  return operand && inverse(operand);
}

const inverse = (role: Directed): Directed => (role[0] === '+' ? '-' : '+') + role.slice(1);
const nameOf = (role: Directed): Name => role.slice(1);

class Digraph {
  private readonly edges = new Map<string, string[]>();
  private readonly closures = new Map<string, Set<string>>();

  /** All edges are added before the first question. */
  add(from: string, to: string): void {
    const targets = this.edges.get(from);
    if (targets) targets.push(to);
    else this.edges.set(from, [to]);
  }

  reachableFrom(start: string): ReadonlySet<string> {
    let found = this.closures.get(start);
    if (found) return found;
    found = new Set([start]);
    for (const node of found) for (const next of this.edges.get(node) ?? []) found.add(next);
    this.closures.set(start, found);
    return found;
  }
}

/** The stated inclusions between roles and their inverses, closed under transitivity: →* in the specification. */
export class RoleHierarchy {
  private readonly graph = new Digraph();
  /** For each role name that is not simple, an axiom that makes it so. */
  private readonly composite = new Map<Name, number>();
  readonly inclusions: (readonly [Name, Name])[] = [];

  constructor(axioms: readonly Axiom[]) {
    for (const axiom of axioms) {
      if (axiom.kind === 'roleInclusion' && axiom.chain.length === 1) this.include(axiom.chain[0], axiom.sup);
      else if (axiom.kind === 'roleEquivalence')
        for (const [i, role] of axiom.roles.entries()) this.include(role, axiom.roles[(i + 1) % axiom.roles.length]);
      else if (axiom.kind === 'characteristic' && axiom.characteristic === 'Sym')
        this.include(axiom.role, { kind: 'inverse', operand: axiom.role });
    }
    for (const [i, axiom] of axioms.entries()) {
      for (const start of madeComposite(axiom).flatMap((role) => directed(role) ?? [])) {
        for (const role of this.graph.reachableFrom(start))
          if (!this.composite.has(nameOf(role))) this.composite.set(nameOf(role), i);
      }
    }
  }

  private include(subRole: RoleTerm, superRole: RoleTerm): void {
    const [sub, sup] = [directed(subRole), directed(superRole)];
    if (!sub || !sup || isTop(subRole) || isTop(superRole)) return;
    this.graph.add(sub, sup);
    this.graph.add(inverse(sub), inverse(sup));
    this.inclusions.push([nameOf(sub), nameOf(sup)]);
  }

  isBelow(subRole: RoleTerm, superRole: RoleTerm): boolean {
    const [sub, sup] = [directed(subRole), directed(superRole)];
    return sub !== undefined && sup !== undefined && this.graph.reachableFrom(sub).has(sup);
  }

  /** The index of an axiom that makes the role name not simple, if it is not. */
  whyComposite(name: Name): number | undefined {
    return this.composite.get(name);
  }
}

const isTop = (role: RoleTerm): boolean => directed(role)?.slice(1) === TOP_ROLE;

/** The roles that an axiom puts above a chain or above U. */
function madeComposite(axiom: Axiom): readonly RoleTerm[] {
  if (axiom.kind === 'roleInclusion') return axiom.chain.length > 1 || isTop(axiom.chain[0]) ? [axiom.sup] : [];
  if (axiom.kind === 'roleEquivalence') return axiom.roles.some(isTop) ? axiom.roles : [];
  return axiom.kind === 'characteristic' && axiom.characteristic === 'Tra' ? [axiom.role] : [];
}

/** The roles of an axiom that must be simple. */
function simpleRolesIn(axiom: Axiom): RoleTerm[] {
  const roles: RoleTerm[] = [];
  if (axiom.kind === 'roleDisjointness') roles.push(...axiom.roles);
  if (axiom.kind === 'characteristic' && ['Fun', 'Irref', 'Asym'].includes(axiom.characteristic))
    roles.push(axiom.role);
  visitAxiom(axiom, { set: (set) => (set.kind === 'self' || 'count' in set) && roles.push(set.role) });
  return roles;
}

/** The role names that a chain needs strictly below its super-role: all but that role itself at one end. */
function strictlyBelow(chain: readonly RoleTerm[], sup: Directed): Name[] {
  const links = chain.map(directed);
  if (links.length === 2 && links.every((link) => link === sup)) return [];
  const inner = links[0] === sup ? links.slice(1) : links.at(-1) === sup ? links.slice(0, -1) : links;
  return inner.flatMap((link) => (link ? nameOf(link) : []));
}

/**
 * A chain is irregular if its super-role leads back to one of its links, through chains and inclusions alike. The
 * specification looks at cycles of chains only, which is too weak for the role automata to be finite (Simančík,
 * Elimination of complex RIAs without automata, 2012), so reasoners test this.
 */
function irregularChains(axioms: readonly Axiom[], hierarchy: RoleHierarchy): Breach[] {
  const order = new Digraph();
  for (const [sub, sup] of hierarchy.inclusions) order.add(sub, sup);
  const chains = axioms.flatMap((axiom, index) => {
    const sup = axiom.kind === 'roleInclusion' && axiom.chain.length > 1 && !isTop(axiom.sup) && directed(axiom.sup);
    return sup ? [{ index, role: nameOf(sup), links: strictlyBelow(axiom.chain, sup) }] : [];
  });
  for (const { role, links } of chains) for (const link of links) order.add(link, role);
  return chains
    .filter(({ role, links }) => links.some((link) => order.reachableFrom(role).has(link)))
    .map(({ index, role }) => ({ kind: 'regularity', axiom: index, role }));
}

const isEmptyRole = (role: RoleTerm): boolean => role.kind === 'not' && role.operand.kind === 'universal';
const isOwlRole = (role: RoleTerm): boolean =>
  role.kind === 'name' || role.kind === 'universal' || role.kind === 'inverse' || isEmptyRole(role);

function isAssertion(formula: Formula): boolean {
  const atom = formula.kind === 'not' ? formula.operand : formula;
  return (
    (atom.kind === 'member' || atom.kind === 'related' || atom.kind === 'equal') && freeVariables(atom).length === 0
  );
}

function isOwl(axiom: Axiom): boolean {
  const isData = (set: SetTerm): boolean => domainOf(set) === 'value';
  if (axiom.kind === 'formula' && !isAssertion(axiom.formula)) return false;
  if (axiom.kind === 'inclusion' && isData(axiom.sub)) return false;
  if (axiom.kind === 'disjointness' && axiom.sets.some(isData)) return false;
  // A negative assertion may be written with the complement of its role.
  const asserted = axiom.kind === 'formula' && axiom.formula.kind === 'related' ? axiom.formula.role : undefined;
  // owl:topDataProperty may only stand above another role.
  const above = axiom.kind === 'roleInclusion' ? axiom.sup : undefined;
  const empties = new Set<RoleTerm>();
  const isAllowed = (role: RoleTerm): boolean => {
    if (role.kind === 'not' && isEmptyRole(role)) empties.add(role.operand);
    if (role.kind === 'universal' && role.range === 'value') return role === above || empties.has(role);
    return isOwlRole(role) || (role === asserted && role.kind === 'not');
  };
  let hasOwlRoles = true;
  visitAxiom(axiom, { role: (role) => (hasOwlRoles &&= isAllowed(role)) });
  return hasOwlRoles;
}

/** In the order of the axioms. */
export function breachesOfDl(axioms: readonly Axiom[]): Breach[] {
  const hierarchy = new RoleHierarchy(axioms);
  const breaches = irregularChains(axioms, hierarchy);
  for (const [index, axiom] of axioms.entries()) {
    if (!isOwl(axiom))
      breaches.push({ kind: axiom.kind === 'formula' && axiom.safe ? 'rule' : 'construct', axiom: index });
    const names = simpleRolesIn(axiom).flatMap((role) => directed(role)?.slice(1) ?? []);
    const role = names.find((name) => name === TOP_ROLE || hierarchy.whyComposite(name) !== undefined);
    if (role) breaches.push({ kind: 'simplicity', axiom: index, role, because: hierarchy.whyComposite(role) });
  }
  return breaches.sort((a, b) => a.axiom - b.axiom);
}

/** Completes the sentence "The axiom …". */
export function describeBreach({ kind, role = '' }: Breach, show: (name: Name) => string): string {
  switch (kind) {
    case 'simplicity':
      if (role === TOP_ROLE) return 'needs a simple role, which U is not';
      return `needs ${show(role)} to be simple, but a transitive role or a chain implies it`;
    case 'regularity':
      return `is an irregular chain: ${show(role)} leads back to one of its links`;
    case 'rule':
      return 'is a SWRL rule';
    case 'construct':
      return 'has no counterpart in OWL 2';
  }
}
