/**
 * Carries `∀s.T` along the automaton of s, so that the pairs of a transitive role or a chain need not be written out.
 * A state is a helper name, and a transition is a clause. With I = ⟦∀s.T⟧ and F = ⟦∃s⁻.I⟧:
 *
 *   I ⊑ ∀s.F     F ⊑ T                  by what I and F mean
 *   I ⊑ ∀w.F                            for     w     ⊑ s
 *   F ⊑ ∀w.F                            for s ∘ w     ⊑ s
 *   I ⊑ ∀w.I                            for     w ∘ s ⊑ s
 *   F ⊑ ∀w.I                            for s ∘ w ∘ s ⊑ s, which is transitivity when w is empty
 *
 * The state of U passes through a proposition: ⟦∀U.T⟧ holds of something only if T holds of everything.
 *
 * Each of the last four follows from the one role axiom beside it, and is credited to that axiom, so a proof still
 * reads in the user's own statements. (Simančík, Elimination of complex RIAs without automata, DL 2012.)
 */
import { OutOfMemory, type Task } from '../../logic/task.ts';
import { complement, inverseOf, type Role } from '../clause.ts';
import { TUNING } from '../tuning.ts';
import { at, type Definitions, noEdge, type Origin, type Signed, X, Y } from './definitions.ts';
import { isUniversal, type Production, type RoleBox } from './role-box.ts';

/** Nested chains can take exponentially many states. This many, with their clauses, fill over a gigabyte. */
const MOST_STATES = 150_000;

interface State {
  readonly role: Role;
  readonly initial: Signed;
  readonly target: Signed;
  readonly origin: Origin;
}

export class Automata {
  private readonly unexpanded: State[] = [];
  private states = 0;

  constructor(
    private readonly definitions: Definitions,
    private readonly roles: RoleBox,
  ) {}

  /** `∀role.target`, with the sign of the target: so `∀r.¬C` is the complement of a helper ⟦∃r.C⟧. */
  only(role: Role, target: Signed, origin: Origin): Signed {
    const { definitions } = this;
    return definitions.once(`∀${role} ${target.positive} ${target.predicate}`, () => {
      const [term, atom] = [definitions.termOf(role), definitions.setOf(at({ ...target, positive: true }, X), X)];
      const { predicate } = definitions.standIn(true, {
        kind: target.positive ? 'only' : 'some',
        role: term,
        filler: atom,
      });
      const initial = { positive: target.positive, predicate };
      this.unexpanded.push({ role, initial, target, origin });
      return initial;
    });
  }

  /** Writes the transitions of all the states asked for, and of those that they lead to. */
  *finish(): Task<void> {
    for (let done = 1; this.unexpanded.length > 0; done++) {
      this.expand(this.unexpanded.pop() as State);
      if (done % TUNING.statesPerSlice === 0) yield { phase: 'Building the role automata', done };
    }
  }

  private expand({ role, initial, target, origin }: State): void {
    const { definitions } = this;
    const productions = this.needed(role);
    if (productions.length > 0 && ++this.states > MOST_STATES) throw new OutOfMemory();
    const implies = (from: Signed, to: Signed, why: Origin): void =>
      definitions.write([complement(at(from, X)), at(to, X)], why);

    let final = target;
    if (productions.some(({ leads }) => leads)) {
      const filler = definitions.setOf(at({ ...initial, positive: true }, X), X);
      const back = definitions.termOf(inverseOf(role));
      const { predicate } = definitions.standIn(true, { kind: target.positive ? 'some' : 'only', role: back, filler });
      final = { positive: target.positive, predicate };
      implies(final, target, origin);
    }
    if (isUniversal(role)) {
      const everywhere = definitions.everywhere([at(final, X)], X);
      definitions.write([complement(at(initial, X)), everywhere], origin);
      definitions.write([complement(everywhere), at(final, X)], origin);
    } else definitions.write([complement(at(initial, X)), noEdge(role, X, Y), at(final, Y)], origin);
    for (const production of productions) {
      const { leads, middle, trails } = production;
      const next = middle.reduceRight((rest, link) => this.only(link, rest, production), trails ? initial : final);
      implies(leads ? final : initial, next, production);
    }
  }

  /** Under a transitive role, a sub-role that is no more than transitive adds no path. */
  private needed(role: Role): readonly Production[] {
    const productions = this.roles.productions(role);
    const isTransitivity = ({ middle }: Production): boolean => middle.length === 0;
    if (!productions.some(isTransitivity)) return productions;
    return productions.filter(
      ({ leads, middle, trails }) =>
        leads ||
        trails ||
        middle.length > 1 ||
        isUniversal(middle[0]) ||
        !this.roles.productions(middle[0]).every(isTransitivity),
    );
  }
}
