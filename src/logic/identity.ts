/**
 * The identity of an axiom is its structure, not its position or its syntax. Two axioms have one key if they differ
 * only in what OWL 2 leaves unordered (Structural Specification, §2.1), in the bracketing of ⊓ and ⊔, or in which way
 * round an inverse is written. Axioms with one key are equivalent.
 */
import type { Axiom, Formula } from './axioms.ts';
import { renameVariables } from './rename.ts';
import { inverseOf, type Name, type RoleTerm, type SetTerm, type Term } from './terms.ts';
import { visitAxiom } from './walk.ts';

/** The length in front keeps a name from being taken for structure, whatever characters it has. */
const text = (content: string): string => `${content.length}:${content}`;
const ordered = (head: string, parts: readonly string[]): string => `${head}(${parts.join(' ')})`;
const bag = (head: string, parts: readonly string[]): string => ordered(head, parts.toSorted());
const unordered = (head: string, parts: readonly string[]): string => bag(head, [...new Set(parts)]);

function junction<Part extends { readonly kind: string }>(
  whole: { readonly kind: 'and' | 'or'; readonly operands: readonly Part[] },
  keyOf: (part: Part) => string,
): string {
  const flatten = (part: Part): readonly Part[] =>
    part.kind === whole.kind && 'operands' in part ? (part.operands as readonly Part[]).flatMap(flatten) : [part];
  const parts = [...new Set(whole.operands.flatMap(flatten).map(keyOf))];
  return parts.length === 1 ? parts[0] : bag(whole.kind, parts);
}

const individualKey = (name: Name): string => `i${text(name)}`;

function termKey(term: Term): string {
  if (term.kind === 'individual') return individualKey(term.name);
  if (term.kind === 'variable') return `?${text(term.name)}`;
  return `"${text(term.lexical)}${text(term.datatype)}${text(term.language?.toLowerCase() ?? '')}`;
}

export function setKey(set: SetTerm): string {
  switch (set.kind) {
    case 'name':
      return (set.domain === 'value' ? 'd' : 'c') + text(set.name);
    case 'datatype':
      return unordered(
        `t${text(set.name)}`,
        set.facets.map(({ facet, value }) => facet + termKey(value)),
      );
    case 'top':
    case 'bottom':
      return ordered(set.kind, [set.domain]);
    case 'not':
      return ordered('not', [setKey(set.operand)]);
    case 'and':
    case 'or':
      return junction(set, setKey);
    case 'oneOf':
      return unordered(`${set.domain}s`, set.members.map(termKey));
    case 'self':
      return ordered('self', [roleKey(set.role)]);
    default:
      return ordered('count' in set ? set.kind + set.count : set.kind, [roleKey(set.role), setKey(set.filler)]);
  }
}

export function roleKey(role: RoleTerm): string {
  switch (role.kind) {
    case 'name':
      return (role.range === 'value' ? 'p' : 'r') + text(role.name);
    case 'universal':
      return ordered('universal', [role.range]);
    case 'inverse':
      return role.operand.kind === 'inverse' ? roleKey(role.operand.operand) : `⁻${roleKey(role.operand)}`;
    case 'not':
      return ordered('not', [roleKey(role.operand)]);
    case 'and':
    case 'or':
      return junction(role, roleKey);
    case 'restricted':
      return ordered('restricted', [
        roleKey(role.operand),
        ...[role.from, role.to].map((end) => (end ? setKey(end) : '-')),
      ]);
    case 'identity':
      return ordered('id', [setKey(role.concept)]);
    case 'product':
      return ordered('product', [setKey(role.from), setKey(role.to)]);
  }
}

function formulaKey(formula: Formula): string {
  switch (formula.kind) {
    case 'member':
      if (formula.set.kind === 'not') return ordered('not', [formulaKey({ ...formula, set: formula.set.operand })]);
      return ordered('member', [termKey(formula.element), setKey(formula.set)]);
    case 'related': {
      const { subject, object, role } = formula;
      if (role.kind === 'not') return ordered('not', [formulaKey({ ...formula, role: role.operand })]);
      if (role.kind === 'inverse')
        return formulaKey({ ...formula, subject: object, object: subject, role: role.operand });
      return ordered('related', [termKey(subject), termKey(object), roleKey(role)]);
    }
    case 'equal':
      return bag('equal', [termKey(formula.left), termKey(formula.right)]);
    case 'proposition':
      return `q${text(formula.name)}`;
    case 'builtIn':
      return ordered(`b${text(formula.name)}`, formula.args.map(termKey));
    case 'not':
      return ordered('not', [formulaKey(formula.operand)]);
    case 'and':
    case 'or':
      return junction(formula, formulaKey);
    case 'implies':
      return ordered('implies', [formulaKey(formula.left), formulaKey(formula.right)]);
    case 'iff':
      return bag('iff', [formulaKey(formula.left), formulaKey(formula.right)]);
    default:
      return ordered(formula.kind, [...formula.variables.map(termKey), formulaKey(formula.body)]);
  }
}

export function axiomKey(axiom: Axiom): string {
  switch (axiom.kind) {
    case 'inclusion':
      return ordered('⊑', [setKey(axiom.sub), setKey(axiom.sup)]);
    case 'equivalence':
      return unordered('≡', axiom.sets.map(setKey));
    // A set that is listed twice is disjoint from itself, so repetitions count here.
    case 'disjointness':
      return bag('Dis', axiom.sets.map(setKey));
    case 'disjointUnion':
      return ordered('DisjointUnion', [setKey(axiom.union), bag('', axiom.parts.map(setKey))]);
    case 'roleInclusion':
      return ordered('∘⊑', [...axiom.chain, axiom.sup].map(roleKey));
    case 'roleEquivalence': {
      // r ≡ s⁻ is s ≡ r⁻.
      const bothWays = [axiom.roles, axiom.roles.map(inverseOf)];
      return bothWays.map((roles) => unordered('role≡', roles.map(roleKey))).sort()[0];
    }
    case 'roleDisjointness':
      return bag('roleDis', axiom.roles.map(roleKey));
    case 'characteristic':
      return ordered(axiom.characteristic, [roleKey(axiom.role)]);
    case 'domain':
    case 'range':
      return ordered(axiom.kind, [roleKey(axiom.role), setKey(axiom.set)]);
    case 'same':
      return unordered('equal', axiom.individuals.map(individualKey));
    case 'different':
      return bag('Different', axiom.individuals.map(individualKey));
    case 'key':
      return ordered('Key', [setKey(axiom.concept), unordered('', axiom.roles.map(roleKey))]);
    case 'formula':
      return (axiom.safe ? 'safe ' : '') + formulaKey(axiom.formula);
  }
}

/** Numbering the variables takes a key for each pair of them. */
const MOST_NUMBERED = 12;
/** Variables that look alike are each tried, until there were this many. */
const MOST_TIES = 24;

/**
 * A key that does not depend on what a formula's variables are called. They are numbered one at a time, and the next is
 * the one that gives the least key when it alone is marked (individualisation, as in McKay's canonical labelling). No
 * two get one number, so axioms with one key are still equivalent.
 */
export function keyUpToVariables(axiom: Axiom): string {
  const names = new Set<string>();
  if (axiom.kind === 'formula') visitAxiom(axiom, { term: (term) => term.kind === 'variable' && names.add(term.name) });
  if (names.size === 0 || names.size > MOST_NUMBERED) return axiomKey(axiom);
  let tries = MOST_TIES;
  const least = (numbered: readonly string[]): string => {
    const keyWith = (marked?: string): string =>
      axiomKey(
        renameVariables(axiom, (name) =>
          numbered.includes(name) ? `#${numbered.indexOf(name)}` : name === marked ? '!' : '_',
        ),
      );
    const open = [...names].sort().filter((name) => !numbered.includes(name));
    if (open.length === 0) return keyWith();
    const keys = open.map(keyWith);
    const [first] = keys.toSorted();
    const tied = open.filter((_, i) => keys[i] === first).filter((_, i) => i === 0 || tries-- > 0);
    return tied.map((name) => least([...numbered, name])).sort()[0];
  };
  return least([]);
}

/** The keys of the things that an axiom says to be the same, if that is all that it says. */
export function equatedBy(axiom: Axiom): string[] | undefined {
  if (axiom.kind === 'equivalence') return axiom.sets.map(setKey);
  if (axiom.kind === 'roleEquivalence') return axiom.roles.map(roleKey);
  if (axiom.kind === 'same') return axiom.individuals.map(individualKey);
  if (axiom.kind !== 'formula' || axiom.formula.kind !== 'equal') return undefined;
  const terms = [axiom.formula.left, axiom.formula.right];
  return terms.every((term) => term.kind === 'individual') ? terms.map(termKey) : undefined;
}
