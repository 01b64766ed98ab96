import type { Literal, Predicate } from '../../clauses/clause.ts';
import type { Formula } from '../../logic/axioms.ts';
import { listed } from '../../logic/listing.ts';
import { complementOf, concept, type RoleTerm, role, type SetTerm } from '../../logic/terms.ts';
import { freeVariables } from '../../logic/walk.ts';
import type { English } from '../english.ts';

const verdictOn = (claim: string, positive: boolean): string => `${claim} is ${positive ? 'true' : 'false'}`;

/** Puts the ground literals of one proof into words. A helper name is read as the term that it stands for. */
export class Claims {
  constructor(
    private readonly predicates: readonly Predicate[],
    private readonly english: English,
    private readonly nameOf: (element: number) => string,
  ) {}

  /** The set that a literal puts its one argument in, if it is of that kind. */
  setOf({ positive, predicate: number }: Literal): SetTerm | undefined {
    const predicate = this.predicates[number];
    let set: SetTerm | undefined;
    if (predicate.kind === 'data') set = predicate.range;
    else if (predicate.kind === 'helper' && predicate.meaning.kind === 'set') set = predicate.meaning.set;
    else if (predicate.kind === 'name' && predicate.sort === 'concept') set = concept(predicate.name);
    else if (predicate.kind === 'name' && predicate.sort === 'datatype')
      set = { kind: 'name', domain: 'value', name: predicate.name };
    if (set?.kind === 'atLeast' && !positive) return { ...set, kind: 'atMost', count: set.count - 1 };
    return set && (positive ? set : complementOf(set));
  }

  roleOf({ predicate: number }: Literal): RoleTerm | undefined {
    const predicate = this.predicates[number];
    if (predicate.kind === 'helper') return predicate.meaning.kind === 'role' ? predicate.meaning.role : undefined;
    if (predicate.kind !== 'name' || !predicate.sort.endsWith('role')) return undefined;
    return role(predicate.name, predicate.sort === 'role' ? 'individual' : 'value');
  }

  /** What stands on its chip. */
  label(literal: Literal): string {
    const { positive } = literal;
    const predicate = this.predicates[literal.predicate];
    const set = this.setOf(literal);
    if (set) return this.english.label(set);
    if (predicate.kind === 'equality') return positive ? 'the same' : 'different';
    if (predicate.kind === 'name' && predicate.sort === 'proposition')
      return `${positive ? '' : 'not '}${this.english.name(predicate.name)}`;
    return this.claim(literal);
  }

  /** The subject is said once if all are about the same element. */
  list(literals: readonly Literal[], word: 'and' | 'or' = 'and'): string {
    const sets = literals.flatMap((literal) => this.setOf(literal) ?? []);
    if (sets.length > 1 && sets.length === literals.length && new Set(literals.map(({ args }) => args[0])).size === 1) {
      const phrases = new Set(sets.map((set) => this.english.phrase(set)));
      return `${this.nameOf(literals[0].args[0])} ${listed([...phrases], undefined, word)}`;
    }
    const claims = [...new Set(literals.map((literal) => this.claim(literal)))];
    return claims.length === 2 ? claims.join(`, ${word} `) : listed(claims, undefined, word);
  }

  private claim(literal: Literal): string {
    const { english } = this;
    const { positive, args } = literal;
    const predicate = this.predicates[literal.predicate];
    const names = args.map(this.nameOf);
    const [x, y] = names;
    const [set, link] = [this.setOf(literal), this.roleOf(literal)];
    if (set) return `${x} ${english.phrase(set)}`;
    if (link) return english.related(x, link, y, positive);
    if (predicate.kind === 'equality') return `${x} and ${y} are ${positive ? 'the same' : 'different'}`;
    if (predicate.kind === 'builtIn')
      return verdictOn(`${english.name(predicate.name)}(${names.join(', ')})`, positive);
    if (predicate.kind === 'name') return verdictOn(english.name(predicate.name), positive);
    if (predicate.kind !== 'helper' || predicate.meaning.kind !== 'formula')
      return `${x} ${positive ? 'falls' : 'does not fall'} under item ${y} of the list`;
    const { formula, about = freeVariables(formula) } = predicate.meaning;
    const claim = verdictOn(this.formula(formula), positive);
    const bindings = names.map((name, i) => `${name} for ?${about[i].name.trim()}`);
    return names.length === 0 ? claim : `${claim} with ${listed(bindings)}`;
  }

  private formula(formula: Formula): string {
    return this.english.notation({ kind: 'formula', formula });
  }
}
