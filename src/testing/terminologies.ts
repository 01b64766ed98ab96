import type { Axiom, Formula } from '../logic/axioms.ts';
import { XSD } from '../logic/data/index.ts';
import {
  bottom,
  concept,
  type Individual,
  individual,
  type RoleTerm,
  role,
  type SetTerm,
  type Term,
  top,
} from '../logic/terms.ts';
import { integer } from './generate.ts';
import { Random } from './random.ts';

/** Each has a few constructs often, so that they meet. `Horn` is Horn-SHIQ with bounds of 1, and `covering` is like pizza. */
export const FLAVOURS = [
  'EL',
  'Horn',
  'chains',
  'counting',
  'disjunctive',
  'data',
  'nominal',
  'mixed',
  'covering',
] as const;
export type Flavour = (typeof FLAVOURS)[number];

const CLASSES = ['A', 'B', 'C', 'D', 'E', 'F', 'G'];
const OWN_TYPE: SetTerm = { kind: 'name', domain: 'value', name: 'own' };

/** Small terminologies in which much follows. The roles r and s are simple, unless the flavour is `mixed`. */
export class TerminologyGenerator {
  readonly random: Random;
  private readonly classes: readonly string[];

  constructor(
    seed: number,
    private readonly flavour: Flavour,
  ) {
    this.random = new Random(seed);
    this.classes = CLASSES.slice(0, 4 + this.random.below(4));
  }

  axioms(): Axiom[] {
    return this.random.list(4, 13, () => this.axiom());
  }

  axiom(): Axiom {
    const { random } = this;
    if (this.is('covering') && random.chance(90)) return this.coveringAxiom();
    const below = (): Axiom => ({ kind: 'inclusion', sub: this.name(), sup: this.set(1, 2) });
    const general = (): Axiom => ({ kind: 'inclusion', sub: this.set(-1, 2), sup: this.set(1, random.below(2)) });
    const definition = (): Axiom => ({ kind: 'equivalence', sets: [this.name(), this.set(0, 2)] });
    if (this.is('nominal', 'mixed') && random.chance(this.is('mixed') ? 10 : 30)) return this.assertion();
    const hasData = this.is('data', 'mixed');
    const rare = (): Axiom =>
      random.oneOf<Axiom>(
        () => ({ kind: 'disjointness', sets: random.list(2, 2, () => this.set(-1, random.below(2))) }),
        () => ({ kind: random.pick(['domain', 'range']), role: this.role(), set: this.set(1, random.below(2)) }),
        hasData && (() => ({ kind: 'range', role: this.dataRole(), set: this.range() })),
        hasData && (() => ({ kind: 'equivalence', sets: [OWN_TYPE, this.range()] })),
        hasData && (() => ({ kind: 'domain', role: this.dataRole(), set: this.name() })),
        hasData && (() => ({ kind: 'characteristic', characteristic: 'Fun', role: this.dataRole() })),
        hasData && (() => ({ kind: 'roleInclusion', chain: [this.dataRole()], sup: this.dataRole() })),
      );
    return random.oneOf(
      below,
      below,
      below,
      general,
      general,
      definition,
      rare,
      () => this.roleAxiom(),
      () => this.roleAxiom(),
    );
  }

  /** A set to be asserted (1), detected (−1) or both (0). */
  set(polarity: number, depth: number): SetTerm {
    const { random } = this;
    if (depth === 0 || random.chance(20)) return random.chance(95) ? this.name() : top();
    const inner = (sign = polarity): SetTerm => this.set(sign, depth - 1);
    const isBoolean = this.is('disjunctive', 'mixed');
    const asserts = isBoolean || (polarity === 1 && !this.is('EL'));
    const some = (): SetTerm => ({ kind: 'some', role: this.role(), filler: inner() });
    const counted = () => ({ role: this.simpleRole(), filler: random.chance(40) ? top() : this.name() });
    const kinds = ['atLeast', 'atMost', 'exactly'] as const;
    return random.oneOf<SetTerm>(
      some,
      some,
      some,
      () => ({ kind: 'and', operands: [inner(), inner()] }),
      () => ({ kind: 'and', operands: [this.name(), some()] }),
      (isBoolean || polarity === -1) && (() => ({ kind: 'or', operands: [inner(), inner()] })),
      isBoolean && (() => ({ kind: 'or', operands: random.list(2, 3, () => this.name()) })),
      asserts && (() => ({ kind: 'only', role: this.role(), filler: inner() })),
      asserts && (() => (random.chance(85) ? { kind: 'not', operand: this.set(-1, depth - 1) } : bottom())),
      asserts &&
        this.is('Horn', 'counting', 'nominal', 'mixed') &&
        (() => ({ kind: 'atMost', count: 1, ...counted() })),
      (this.is('counting', 'mixed') || (this.is('nominal') && random.chance(40))) &&
        (polarity === 1 || random.chance(25)) &&
        (() => ({ kind: random.pick(kinds), count: 1 + random.below(3), ...counted() })),
      this.is('chains', 'nominal', 'mixed') && random.chance(40) && (() => ({ kind: 'self', role: this.simpleRole() })),
      this.is('nominal', 'mixed') && random.chance(40) && (() => this.nominal(isBoolean || polarity === -1 ? 2 : 1)),
      this.is('nominal') && (() => ({ kind: 'some', role: this.role(), filler: this.nominal(1) })),
      this.is('data', 'mixed') && (() => ({ kind: 'some', role: this.dataRole(), filler: this.range() })),
      this.is('data') && (() => ({ kind: random.pick(['some', 'only']), role: this.dataRole(), filler: this.range() })),
      this.is('data') &&
        (() => ({ kind: random.pick(kinds), count: 1 + random.below(2), role: this.dataRole(), filler: this.range() })),
    );
  }

  /** Choices among disjoint names, which the ∀ and the numbers of a predecessor then bear on. */
  private coveringAxiom(): Axiom {
    const { random } = this;
    const names = (): SetTerm[] => random.list(2, 2, () => this.name());
    const on = (filler: SetTerm) => ({ role: this.role(['r']), filler });
    const restriction = (): SetTerm =>
      random.oneOf<SetTerm>(
        () => ({ kind: 'some', ...on(random.chance(90) ? this.name() : this.nominal(1)) }),
        () => ({ kind: 'some', ...on(this.name()) }),
        () => ({ kind: 'only', ...on(random.chance(60) ? this.name() : { kind: 'or', operands: names() }) }),
        () => ({
          kind: random.pick(['atLeast', 'atMost', 'exactly']),
          count: 1 + random.below(3),
          ...on(random.chance(70) ? top() : this.name()),
        }),
      );
    const restrictions = (least: number, most: number): SetTerm => ({
      kind: 'and',
      operands: random.list(least, most, restriction),
    });
    return random.oneOf<Axiom>(
      () => ({ kind: 'inclusion', sub: this.name(), sup: { kind: 'or', operands: names() } }),
      () => ({ kind: 'inclusion', sub: this.name(), sup: restrictions(2, 4) }),
      () => ({ kind: 'inclusion', sub: restrictions(2, 2), sup: this.name() }),
      () => ({
        kind: 'disjointness',
        sets: [...new Set(random.list(2, 3, () => random.pick(this.classes)))].map(concept),
      }),
      () => ({
        kind: 'inclusion',
        sub: { kind: 'and', operands: names() },
        sup: { kind: 'or', operands: [restriction(), restriction()] },
      }),
    );
  }

  private assertion(): Axiom {
    const { random } = this;
    const [a, b] = [this.individual(), this.individual()];
    const [x, y, z] = ['x', 'y', 'z'].map((name) => ({ kind: 'variable', name, domain: 'individual' }) as const);
    const related = (subject: Term, object: Term): Formula => ({ kind: 'related', subject, object, role: this.role() });
    const member = (element: Term, depth = 0): Formula => ({ kind: 'member', element, set: this.set(1, depth) });
    const formula = random.oneOf<Formula>(
      () => member(a, 1),
      () => related(a, b),
      () => related(a, b),
      () => ({ kind: 'not', operand: random.chance(50) ? related(a, b) : { kind: 'equal', left: a, right: b } }),
      random.chance(30) && (() => ({ kind: 'equal', left: a, right: b })),
      () => ({
        kind: 'implies',
        left: {
          kind: 'and',
          operands: [random.chance(50) ? member(x) : related(random.pick([x, y]), random.pick([x, z])), related(x, y)],
        },
        right: random.pick<Formula>([member(y), related(y, random.pick([x, z])), { kind: 'equal', left: x, right: y }]),
      }),
    );
    return { kind: 'formula', formula, safe: formula.kind === 'implies' && random.chance(70) };
  }

  private individual(): Individual {
    return individual(this.random.pick(['a', 'b', 'c']));
  }

  private nominal(most: number): SetTerm {
    return { kind: 'oneOf', domain: 'individual', members: this.random.list(1, most, () => this.individual()) };
  }

  private roleAxiom(): Axiom {
    const { random } = this;
    const [t, u] = [role('t'), role('u')];
    const chain = (links: RoleTerm[], sup: RoleTerm): Axiom => ({ kind: 'roleInclusion', chain: links, sup });
    const simple = (): RoleTerm => this.simpleRole();
    const functional = (): Axiom => ({ kind: 'characteristic', characteristic: 'Fun', role: simple() });
    const hasChains = this.is('EL', 'chains', 'mixed');
    const isExotic = this.is('chains', 'nominal', 'mixed');
    return random.oneOf<Axiom>(
      () => chain([simple()], this.role()),
      () => ({ kind: 'characteristic', characteristic: 'Tra', role: t }),
      this.is('Horn', 'counting', 'nominal', 'mixed') && functional,
      this.is('Horn', 'counting') && functional,
      hasChains &&
        (() =>
          chain(
            random.pick([
              [t, simple()],
              [simple(), t],
              [simple(), simple()],
            ]),
            t,
          )),
      hasChains && (() => chain(random.pick([[t], [u, t], [t, simple(), u], [u, u]]), u)),
      isExotic &&
        random.chance(40) &&
        (() =>
          chain(
            random.list(1, 3, () => this.role()),
            this.is('mixed') ? this.role() : t,
          )),
      isExotic &&
        (() =>
          random.oneOf<Axiom>(
            () => ({ kind: 'characteristic', characteristic: random.pick(['Sym', 'Ref']), role: this.role() }),
            () => ({ kind: 'characteristic', characteristic: random.pick(['Asym', 'Irref']), role: simple() }),
            () => ({ kind: 'roleDisjointness', roles: [simple(), simple()] }),
          )),
    );
  }

  private is(...flavours: Flavour[]): boolean {
    return flavours.includes(this.flavour);
  }

  private name(): SetTerm {
    return concept(this.random.pick(this.classes));
  }

  private simpleRole(): RoleTerm {
    return this.role(['r', 'r', 's']);
  }

  private role(
    names = this.is('EL', 'chains', 'mixed') ? ['r', 's', 't', 't', 'u'] : ['r', 'r', 'r', 's', 't'],
  ): RoleTerm {
    const operand = role(this.random.pick(names));
    return !this.is('EL') && this.random.chance(35) ? { kind: 'inverse', operand } : operand;
  }

  private dataRole(): RoleTerm {
    return role(this.random.pick(['p', 'p', 'q']), 'value');
  }

  private range(): SetTerm {
    const { random } = this;
    const facets = random.list(0, 2, () => ({
      facet: random.pick(['minInclusive', 'maxInclusive']),
      value: integer(random.below(3)),
    }));
    return random.oneOf<SetTerm>(
      () => (random.chance(60) ? top('value') : OWN_TYPE),
      () => ({ kind: 'datatype', name: `${XSD}integer`, facets }),
      () => ({ kind: 'datatype', name: `${XSD}integer`, facets }),
      () => ({ kind: 'oneOf', domain: 'value', members: random.list(1, 2, () => integer(random.below(3))) }),
      () =>
        random.chance(50)
          ? { kind: 'not', operand: this.range() }
          : { kind: 'datatype', name: `${XSD}boolean`, facets: [] },
    );
  }
}
