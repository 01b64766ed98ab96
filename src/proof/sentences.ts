/**
 * Evaluates first-order sentences in a model, each quantifier by a join.
 *
 * Invariant: in a model that repeats, what must hold is read strictly and what must fail generously
 * (`unravelling.ts`).
 */
import type { Formula } from '../logic/axioms.ts';
import { builtInHolds, componentsOf, computeBuiltIn, computesFirst, takesApart } from '../logic/data/index.ts';
import type { DataLiteral, Domain, Term, Variable } from '../logic/terms.ts';
import { freeVariables } from '../logic/walk.ts';
import { plainRole } from './closure.ts';
import { NeedsFiniteModel } from './fault.ts';
import type { Interpretation } from './interpretation.ts';
import { type Goal, join, type Slot, type Source, type Unknown } from './join.ts';
import { type Adjacency, type Elements, NONE } from './relation.ts';

/** A formula, or its negation, with the slots of the variables in scope. */
interface Claim {
  readonly formula: Formula;
  readonly positive: boolean;
  readonly scope: ReadonlyMap<string, Slot>;
}

/** The cost of a step along a role, which on a sparse model is less than that of any set worth avoiding. */
const NEIGHBOURS = 2;

/**
 * Whether a formula holds with its free variables universally quantified. Variables of the `safe` domains range over
 * named elements only.
 */
export function isTrue(interpretation: Interpretation, formula: Formula, safe: readonly Domain[] = []): boolean {
  const closed: Formula = { kind: 'forall', variables: freeVariables(formula), body: formula };
  return new Compiler(interpretation, safe).goal({ formula: closed, positive: true, scope: new Map() }).test();
}

/** The parts of a conjunction (`all`) or of a disjunction, if the claim is one. */
function partsOf({ formula, positive, scope }: Claim): { all: boolean; parts: Claim[] } | undefined {
  const part = (operand: Formula, sign: boolean): Claim => ({ formula: operand, positive: sign, scope });
  switch (formula.kind) {
    case 'not':
      return partsOf(part(formula.operand, !positive)) ?? { all: true, parts: [part(formula.operand, !positive)] };
    case 'and':
    case 'or':
      return {
        all: (formula.kind === 'and') === positive,
        parts: formula.operands.map((each) => part(each, positive)),
      };
    case 'implies':
      return { all: !positive, parts: [part(formula.left, !positive), part(formula.right, positive)] };
    default:
      return undefined;
  }
}

const bothWays = ({ left, right }: { readonly left: Formula; readonly right: Formula }): Formula[] => [
  { kind: 'implies', left, right },
  { kind: 'implies', left: right, right: left },
];

function conjunctsOf(claim: Claim): Claim[] {
  const split = partsOf(claim);
  return split?.all ? split.parts.flatMap(conjunctsOf) : [claim];
}

/** Turns claims into goals. A universal sentence is true if the search for a counterexample fails. */
class Compiler {
  constructor(
    private readonly interpretation: Interpretation,
    private readonly safe: readonly Domain[],
    /** The slots whose element stands for any of its copies, and how many edges have been read on those. */
    private readonly conflated = { slots: new Set<Slot>(), edges: 0 },
  ) {}

  /** A goal that is to fail must be read generously, if one that is to hold is read strictly. */
  private get dual(): Compiler {
    return new Compiler(this.interpretation.dual, this.safe, this.conflated);
  }

  goal(claim: Claim): Goal {
    const { formula, positive } = claim;
    const split = partsOf(claim);
    if (split) {
      const goals = split.parts.map((part) => this.goal(part));
      const test = (): boolean => (split.all ? goals.every((goal) => goal.test()) : goals.some((goal) => goal.test()));
      return { slots: goals.flatMap(({ slots }) => slots), test, sources: split.all ? [] : eitherSource(goals) };
    }
    if (formula.kind === 'iff' && this.interpretation.dual !== this.interpretation) {
      return this.goal({ ...claim, formula: { kind: 'and', operands: bothWays(formula) } });
    }
    if (formula.kind === 'iff') {
      const [left, right] = [formula.left, formula.right].map((side) => this.goal({ ...claim, formula: side }));
      return { slots: [...left.slots, ...right.slots], test: () => (left.test() === right.test()) === positive };
    }
    const isUniversal = formula.kind === 'forall';
    const reader = positive !== isUniversal ? this : this.dual;
    const { slots, test, sources } =
      'body' in formula
        ? reader.exists(formula.variables, { ...claim, formula: formula.body, positive: !isUniversal })
        : reader.atom(claim);
    return { slots, sources, test: positive !== isUniversal ? test : () => !test() };
  }

  private exists(variables: readonly Variable[], body: Claim): Goal {
    const { interpretation, safe } = this;
    const scope = new Map(body.scope);
    const domains = new Map<Slot, Domain>();
    const bind = (claim: Claim, bound: readonly Variable[]): Claim[] => {
      for (const { name, domain } of bound) domains.set(scope.set(name, { element: -1 }).get(name) as Slot, domain);
      const { formula, positive } = claim;
      const continues = 'body' in formula && (formula.kind === 'exists') === positive;
      return continues ? bind({ ...claim, formula: formula.body }, formula.variables) : casesOf({ ...claim, scope });
    };
    const claims = bind(body, variables);
    if (interpretation.conflates && !safe.includes('individual')) {
      for (const [slot, domain] of domains) if (domain === 'individual') this.conflated.slots.add(slot);
    }
    const edgesBefore = this.conflated.edges;
    const cases = claims.map((claim) => {
      const goals = conjunctsOf(claim).map((conjunct) => this.goal(conjunct));
      const computed = new Set(goals.flatMap((goal) => goal.sources?.find(({ cost }) => cost === 0)?.slot ?? []));
      const unknowns = [...domains].map(([slot, domain]): Unknown => {
        const isSafe = safe.includes(domain);
        const admits = (x: number): boolean =>
          computed.has(slot) || (interpretation.isIn(x, domain) && (!isSafe || interpretation.isNamed(x)));
        return { slot, fallback: interpretation.domains[domain], admits };
      });
      return { slots: goals.flatMap(({ slots }) => slots), test: join(unknowns, goals) };
    });
    const outer = cases.flatMap(({ slots }) => slots).filter((slot) => !domains.has(slot));
    const mayBeSpurious = interpretation.conflates && this.conflated.edges > edgesBefore;
    const test = (): boolean => {
      const isMatched = cases.some((each) => each.test());
      if (isMatched && mayBeSpurious) throw new NeedsFiniteModel();
      return isMatched;
    };
    return { slots: outer, test };
  }

  /** `test` is of the atom itself, and `sources` are for the claim, whatever its sign. */
  private atom({ formula, positive, scope }: Claim): Goal {
    const { interpretation } = this;
    const slotOf = (term: Term): Slot =>
      term.kind === 'variable' ? (scope.get(term.name) as Slot) : { element: interpretation.denotation(term) };
    const ends =
      formula.kind === 'related'
        ? [formula.subject, formula.object]
        : formula.kind === 'equal'
          ? [formula.left, formula.right]
          : [];
    const isOnValue = formula.kind === 'related' && formula.role.kind === 'name' && formula.role.range === 'value';
    if (!isOnValue && ends.some((end) => end.kind === 'variable' && this.conflated.slots.has(slotOf(end)))) {
      // A match of edges in the model maps to one among the listed elements, so where those have none it has none.
      // The converse fails for a cycle, and nothing is known of equality or of absent edges between copies.
      if (formula.kind !== 'related' || !positive || !interpretation.conflates || !plainRole(formula.role)) {
        throw new NeedsFiniteModel();
      }
      this.conflated.edges++;
    }
    switch (formula.kind) {
      case 'member': {
        const slot = slotOf(formula.element);
        const { has, bound } = interpretation.set(formula.set);
        const elements = formula.element.kind === 'variable' ? bound(positive) : undefined;
        return { slots: [slot], test: () => has(slot.element), sources: elements && [listing(slot, elements)] };
      }
      case 'related': {
        const [x, y] = [formula.subject, formula.object].map(slotOf);
        const { has, forward, backward, sparse } = interpretation.role(formula.role);
        const along = (from: Slot, slot: Slot, side: Adjacency): Source => ({
          slot,
          needs: [from],
          cost: sparse ? NEIGHBOURS : interpretation.model.elements.length,
          elements: () => side.of(from.element),
        });
        const sources = positive ? [along(x, y, forward), along(y, x, backward), listing(x, forward.starts())] : [];
        return { slots: [x, y], test: () => has(x.element, y.element), sources };
      }
      case 'equal': {
        const [x, y] = [formula.left, formula.right].map(slotOf);
        const copy = (from: Slot, slot: Slot): Source => ({
          slot,
          needs: [from],
          cost: 1,
          elements: () => [from.element],
        });
        return {
          slots: [x, y],
          test: () => x.element === y.element,
          sources: positive ? [copy(x, y), copy(y, x)] : [],
        };
      }
      case 'builtIn': {
        const slots = formula.args.map(slotOf);
        const [slot, ...needs] = slots;
        const values = (of: readonly Slot[]): DataLiteral[] => of.map(({ element }) => interpretation.value(element));
        const elements = (): Elements => {
          const result = computeBuiltIn(formula.name, values(needs));
          return result ? [interpretation.denotation(result)] : NONE;
        };
        const sources: Source[] = positive && computesFirst(formula.name) ? [{ slot, needs, cost: 0, elements }] : [];
        // Dearer than any role, as a role may supply parts that are not the canonical ones, such as 90 minutes.
        const cost = interpretation.model.elements.length + 1;
        for (const [i, part] of (positive && takesApart(formula.name) ? needs : []).entries()) {
          const elements = (): Elements => {
            const parts = componentsOf(formula.name, interpretation.value(slot.element));
            return parts ? [interpretation.denotation(parts[i])] : NONE;
          };
          sources.push({ slot: part, needs: [slot], cost, elements });
        }
        return { slots, test: () => builtInHolds(formula.name, values(slots)), sources };
      }
      default:
        return { slots: [], test: () => 'name' in formula && interpretation.model.proposition.has(formula.name) };
    }
  }
}

const listing = (slot: Slot, elements: Elements): Source => ({
  slot,
  needs: [],
  cost: NEIGHBOURS + 1 + elements.length,
  elements: () => elements,
});

/** A disjunction supplies a slot if each disjunct does. */
function eitherSource(disjuncts: readonly Goal[]): Source[] {
  return (disjuncts[0]?.sources ?? []).flatMap(({ slot, needs }) => {
    const alike = (source: Source): boolean => source.slot === slot && source.needs.length === needs.length;
    const each = disjuncts.map((goal) => goal.sources?.find(alike));
    if (!each.every((source) => source !== undefined)) return [];
    const cost = each.reduce((sum, source) => sum + source.cost, 1);
    const elements = (): Elements => each.flatMap((source) => source.elements());
    return [{ slot, needs: each.flatMap((source) => source.needs), cost, elements }];
  });
}

/** Something exists that meets a disjunction if something meets one of its cases, and each has a join of its own. */
function casesOf(claim: Claim): Claim[] {
  const { formula, positive } = claim;
  if (formula.kind === 'iff' && !positive) {
    return bothWays(formula).map((way) => ({ ...claim, formula: way }));
  }
  const split = partsOf(claim);
  return split && !split.all ? split.parts.flatMap(casesOf) : [claim];
}
