import type { Axiom } from '../logic/axioms.ts';
import { axiomKey } from '../logic/identity.ts';
import type { Task } from '../logic/task.ts';
import { Atoms } from './atoms.ts';
import { Automata } from './automata.ts';
import type { Concepts } from './concepts.ts';
import { Abbreviations } from './datatypes.ts';
import { Normaliser } from './normalise.ts';
import { isRoleAxiom, Roles } from './roles.ts';
import type { Lexicon, Rules } from './rules.ts';
import { Saturation } from './saturation.ts';
import { TUNING } from './tuning.ts';

/** Some axioms in normal form, with their saturation. */
export interface Version<Goals> {
  readonly rules: Rules;
  readonly saturation: Saturation;
  /** One for each round of the search for models, as far as rounds have been needed. `findBounds` adds to them. */
  readonly models: Saturation[];
  readonly goals: Goals;
}

/** Follows a set of axioms from one version to the next, and keeps every context that the difference cannot touch. */
export class Terminology {
  private roleAxioms?: string;
  private lexicon?: Lexicon;
  private saturation?: Saturation;
  private models: Saturation[] = [];

  /**
   * The last version is no longer usable afterwards. `goalsOf` makes the atoms that will be asked about, before any
   * other, and `questions` are the axioms that they come from. Normalising takes linear time and always runs to its
   * end, so that the stated subsumptions are always known.
   */
  *load<Goals>(
    axioms: readonly Axiom[],
    goalsOf: (concepts: Concepts, atoms: Atoms) => Goals,
    questions: readonly Axiom[] = [],
  ): Task<Version<Goals>> {
    const lexicon = this.lexiconFor(axioms.filter(isRoleAxiom));
    const normaliser = new Normaliser(lexicon, new Abbreviations(axioms, questions));
    const goals = goalsOf(normaliser.concepts, lexicon.atoms);
    for (let done = 0; done < axioms.length; done++) {
      normaliser.add(axioms[done]);
      if ((done + 1) % TUNING.axiomsPerSlice === 0) yield { phase: 'Indexing the axioms', done, total: axioms.length };
    }
    const rules = normaliser.finish();
    if (!this.saturation?.update(rules)) this.saturation = new Saturation(rules);
    this.models = this.models.filter((model) => model.update(rules));
    return { rules, saturation: this.saturation, models: this.models, goals };
  }

  /** The next version begins from nothing. */
  forget(): void {
    this.lexicon = this.saturation = undefined;
    this.models = [];
  }

  /** The atoms are built on the automata, so nothing outlasts a change in the role axioms. */
  private lexiconFor(roleAxioms: readonly Axiom[]): Lexicon {
    const key = roleAxioms.map(axiomKey).sort().join();
    if (!this.lexicon || key !== this.roleAxioms) {
      this.forget();
      const roles = new Roles(roleAxioms);
      this.roleAxioms = key;
      this.lexicon = { roles, automata: new Automata(roles), atoms: new Atoms() };
    }
    return this.lexicon;
  }
}
