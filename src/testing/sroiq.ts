import type { Axiom, Formula } from '../logic/axioms.ts';
import { concept, type Individual, individual, type RoleTerm, role, type SetTerm, top } from '../logic/terms.ts';
import { Random } from './random.ts';

const CONCEPTS = ['A', 'B', 'C', 'D', 'E', 'F', 'G'];
const SIMPLE = ['f', 'g', 'h'];
/** In a regular order: a chain into one of these has only earlier roles beside it. */
const COMPOSITE = ['s', 't'];
const INDIVIDUALS = ['a', 'b', 'c'];

const UNIVERSAL: RoleTerm = { kind: 'universal', range: 'individual' };

export interface Features {
  /** What names begin with. */
  readonly base?: string;
  /** U and the empty role, wherever OWL 2 DL allows them. */
  readonly universal?: boolean;
  /** Several number restrictions on one element, with numbers up to this. */
  readonly largest?: number;
}

/**
 * Makes ontologies in OWL 2 DL. With `endless`, a few axioms first rule out every finite model, so that only blocking
 * can find the others consistent.
 */
export class SroiqGenerator {
  private readonly random: Random;
  private readonly nominals: boolean;
  private readonly base: string;

  constructor(
    seed: number,
    private readonly features: Features = {},
  ) {
    this.base = features.base ?? '';
    this.random = new Random(seed);
    this.nominals = this.random.chance(50);
  }

  ontology(endless: boolean): Axiom[] {
    const { random } = this;
    return [
      ...(endless ? this.endless() : []),
      ...random.list(0, 4, () => this.roleAxiom()),
      ...random.list(3, 9, () => this.inclusion()),
      ...random.list(1, 4, () => this.assertion()),
      ...(this.features.universal ? random.list(1, 3, () => this.universalAxiom()) : []),
      ...(this.features.largest ? this.arithmetic(this.features.largest) : []),
    ];
  }

  question(): Axiom {
    return this.random.oneOf(
      () => this.inclusion(),
      () => this.assertion(),
      () => this.roleAxiom(),
    );
  }

  /** Assertions whose anonymous individuals form a tree, as OWL 2 DL requires of a conclusion. */
  anonymousTree(): Axiom[] {
    const { random } = this;
    const blank = (i: number): Individual => individual(`_:x${i}`);
    const link = (subject: Individual, object: Individual): Formula => ({
      kind: 'related',
      subject,
      object,
      role: this.role(),
    });
    const size = 2 + random.below(3);
    const formulas = [
      ...Array.from({ length: size - 1 }, (_, i) => link(blank(random.below(i + 1)), blank(i + 1))),
      ...random.list(
        0,
        2,
        (): Formula => ({ kind: 'member', element: blank(random.below(size)), set: this.set(random.below(2)) }),
      ),
      ...random.list(0, 1, () => link(blank(random.below(size)), this.individual())),
    ];
    return formulas.map((formula) => ({ kind: 'formula', formula }));
  }

  /** Lower and upper bounds that meet on one element, where roles and fillers overlap. */
  private arithmetic(largest: number): Axiom[] {
    const { random } = this;
    const [sup, ...subs] = random.shuffled(SIMPLE).map((name) => role(this.base + name));
    const bound = (kind: 'atLeast' | 'atMost' | 'exactly', on: RoleTerm): SetTerm => ({
      kind,
      count: 1 + random.below(largest),
      role: on,
      filler: random.chance(35) ? top() : this.set(0),
    });
    const operands = [
      ...random.list(1, 3, () => bound(random.pick(['atLeast', 'atLeast', 'exactly']), random.pick([sup, ...subs]))),
      ...random.list(1, 3, () => bound('atMost', random.pick([sup, sup, ...subs]))),
    ];
    const set = this.name();
    return [
      ...subs.map((sub): Axiom => ({ kind: 'roleInclusion', chain: [sub], sup })),
      { kind: 'inclusion', sub: set, sup: { kind: 'and', operands } },
      { kind: 'formula', formula: { kind: 'member', element: this.individual(), set } },
    ];
  }

  private universalAxiom(): Axiom {
    const { random } = this;
    const sup = role(this.base + random.pick(COMPOSITE));
    const [first, second] = [this.role(SIMPLE), this.role(SIMPLE)];
    const chain = (...chains: RoleTerm[][]): Axiom => ({ kind: 'roleInclusion', chain: random.pick(chains), sup });
    const restriction = (on: RoleTerm): Axiom => ({
      kind: 'inclusion',
      sub: this.name(),
      sup: { kind: random.pick(['some', 'only']), role: on, filler: this.set(1) },
    });
    return random.oneOf<Axiom>(
      () => chain([first, UNIVERSAL, second], [first, UNIVERSAL], [UNIVERSAL, second]),
      () => chain([first, UNIVERSAL, second], [sup, UNIVERSAL], [UNIVERSAL]),
      () => restriction(UNIVERSAL),
      () => restriction(sup),
      random.chance(30) && (() => ({ kind: 'roleEquivalence', roles: random.shuffled([sup, UNIVERSAL]) })),
      () => ({
        kind: 'roleInclusion',
        chain: [first, this.role()],
        sup: random.pick([UNIVERSAL, { kind: 'not', operand: UNIVERSAL }]),
      }),
    );
  }

  /** An injective successor that never reaches its start, or a tree in which no element has two parents. */
  private endless(): Axiom[] {
    const { random } = this;
    const [step, set] = [this.role(SIMPLE), this.name()];
    const back: RoleTerm = step.kind === 'inverse' ? step.operand : { kind: 'inverse', operand: step };
    const start = (member: SetTerm): Axiom => ({
      kind: 'formula',
      formula: { kind: 'member', element: this.individual(), set: member },
    });
    const oneParent: SetTerm = { kind: 'atMost', count: 1, role: back, filler: top() };
    const grows = (count: number): SetTerm => ({ kind: 'atLeast', count, role: step, filler: set });
    const isTree = random.chance(40);
    return [
      { kind: 'inclusion', sub: set, sup: { kind: 'and', operands: [grows(isTree ? 2 : 1), oneParent] } },
      start(isTree ? set : { kind: 'and', operands: [{ kind: 'not', operand: set }, grows(1)] }),
    ];
  }

  private roleAxiom(): Axiom {
    const { random } = this;
    const place = random.below(COMPOSITE.length);
    const sup = role(this.base + COMPOSITE[place]);
    const below = (): RoleTerm => this.role([...SIMPLE, ...COMPOSITE.slice(0, place)]);
    const simple = (): RoleTerm => this.role(SIMPLE);
    return random.oneOf<Axiom>(
      () => ({ kind: 'characteristic', characteristic: random.pick(['Tra', 'Tra', 'Sym']), role: sup }),
      () => ({ kind: 'roleInclusion', chain: [below()], sup }),
      () => ({ kind: 'roleInclusion', chain: [below()], sup }),
      () => ({
        kind: 'roleInclusion',
        chain: random.pick([
          [below(), below()],
          [sup, below()],
          [below(), sup],
        ]),
        sup,
      }),
      () => ({ kind: 'roleInclusion', chain: [simple()], sup: simple() }),
      () => ({
        kind: 'characteristic',
        characteristic: random.pick(['Fun', 'Fun', 'Asym', 'Irref', 'Ref']),
        role: simple(),
      }),
      () => ({ kind: 'roleDisjointness', roles: [role(`${this.base}f`), this.role(['g', 'h'])] }),
      () => ({ kind: random.pick(['domain', 'range']), role: this.role(), set: this.set(1) }),
    );
  }

  private inclusion(): Axiom {
    const { random } = this;
    if (random.chance(12)) return { kind: 'equivalence', sets: [this.name(), this.set(2)] };
    return { kind: 'inclusion', sub: random.chance(65) ? this.name() : this.set(2), sup: this.set(2) };
  }

  private assertion(): Axiom {
    const [subject, object] = [this.individual(), this.individual()];
    const pair = { kind: 'related', subject, object, role: this.role() } as const;
    const member = { kind: 'member', element: subject, set: this.set(this.random.below(3)) } as const;
    const formula = this.random.pick([member, member, member, pair, pair, { kind: 'not', operand: pair }]);
    return { kind: 'formula', formula };
  }

  private set(depth: number): SetTerm {
    const { random } = this;
    if (depth === 0) {
      if (this.nominals && random.chance(18))
        return { kind: 'oneOf', domain: 'individual', members: [this.individual()] };
      return random.chance(8) ? top() : random.chance(20) ? { kind: 'not', operand: this.name() } : this.name();
    }
    const inner = (): SetTerm => this.set(random.below(depth));
    const restricted = (kind: 'some' | 'only'): SetTerm => ({ kind, role: this.role(), filler: inner() });
    const counting = (kind: 'atLeast' | 'atMost' | 'exactly'): SetTerm => ({
      kind,
      count: 1 + random.below(2) + Number(kind === 'atMost' && random.chance(20)),
      role: this.role(SIMPLE),
      filler: inner(),
    });
    return random.oneOf<SetTerm>(
      () => ({ kind: random.pick(['and', 'or']), operands: [this.set(depth - 1), this.set(depth - 1)] }),
      () => ({ kind: 'and', operands: [inner(), restricted('some')] }),
      () => restricted('some'),
      () => restricted('only'),
      () => counting(random.pick(['atLeast', 'atMost', 'atMost', 'exactly'])),
      random.chance(20) && (() => ({ kind: 'self', role: this.role(SIMPLE) })),
    );
  }

  private role(among: readonly string[] = [...SIMPLE, ...COMPOSITE]): RoleTerm {
    const named = role(this.base + this.random.pick(among));
    return this.random.chance(30) ? { kind: 'inverse', operand: named } : named;
  }

  private name(): SetTerm {
    return concept(this.base + this.random.pick(CONCEPTS));
  }

  private individual(): Individual {
    return individual(this.base + this.random.pick(INDIVIDUALS));
  }
}
