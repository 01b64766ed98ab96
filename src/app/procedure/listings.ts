/** The procedures as pseudo-code. The first and the last follow `tableau/procedures/`, and so the paper. */

export interface Statement {
  readonly depth: number;
  /** What stands between asterisks is a keyword or a rule. */
  readonly text: string;
  /** The steps that it makes: the rules of their captions, or `NEXT_BRANCH` or `ROOT`. */
  readonly makes: readonly string[];
  /** The lines of the paper's procedure that it stands for. */
  readonly paper?: string;
}

export interface Listing {
  readonly title: string;
  readonly statements: readonly Statement[];
  readonly remark: string;
}

/** A later case of any fork. */
export const NEXT_BRANCH = 'next branch';
/** The root of a decision tree. */
export const ROOT = 'root';

const say = (depth: number, text: string, makes: readonly string[] = [], paper?: string): Statement => ({
  depth,
  text,
  makes,
  paper,
});

const KEY =
  'τ puts elements for the variables of ψ. ϑ denies a literal if it has the complement. β is the first disjunct that it does not deny.';
const RIVAL = `One line more than in KEγ: E needs the instance on the branch, where Eγ does not. ${KEY}`;
const TRUNK = ['Trunk', 'Given'];

/** The three calculi on clauses differ in what comes before the loop, before the rules, and in the rule's name. */
function consistency(eliminates: string, before: readonly Statement[], within: readonly Statement[]): Statement[] {
  return [
    say(0, 'begin with one branch, which holds φ', TRUNK, '2–4'),
    ...before,
    say(0, '*for* each branch ϑ, leftmost first', [NEXT_BRANCH], '5–6'),
    say(1, '*for* each clause ψ and each τ', [], '6–8'),
    ...within,
    say(2, '*while* ϑ is open and has no disjunct of ψτ', [], '9'),
    say(3, `*if* ϑ denies all but one, *${eliminates}* adds it`, [eliminates], '10–11'),
    say(3, '*else PB*: add ¬β now, and β later', ['PB'], '13–14'),
    say(1, '*if* ϑ is open, *σ* gives equals one name', ['σ'], '21–30'),
    say(1, '*if* ϑ has a clash, close it', ['Closed'], '20'),
    say(1, '*else* ϑ is complete: keep (ϑ, σ) in ℰ', ['Open'], '29'),
    say(0, 'φ is consistent *if* ℰ is not empty', [], '33'),
  ];
}

/** A rival of KEγ has no lines in the paper. */
const unnumbered = (statements: readonly Statement[]): Statement[] =>
  statements.map((statement) => ({ ...statement, paper: undefined }));

/** A search that wants one model: it applies its rules to a branch until that ends. */
function search(trunk: string, rules: readonly Statement[], completes: string): Statement[] {
  return [
    say(0, `begin with one branch, which holds ${trunk}`, TRUNK),
    say(0, '*for* each branch, leftmost first', [NEXT_BRANCH]),
    say(1, '*while* it has no clash, and a rule is called for'),
    ...rules,
    say(1, '*if* it has a clash, close it', ['Closed']),
    say(1, `*else* it is complete, and ${completes}`, ['Open']),
    say(2, 'leave the other branches unexplored', ['Not explored']),
  ];
}

const ALPHA = say(2, '*α*: add all the parts of a conjunction', ['α']);
const QUANTIFIERS = [
  say(2, '*γ*: put any constant for the variable of a ∀', ['γ']),
  say(2, '*δ*: put a new constant for the variable of an ∃', ['δ']),
  say(2, '*=*: put equals for equals in a literal', ['=']),
];
const FEWEST_BRANCHES = 'Of the steps that are called for, the one that leaves the fewest branches open goes first.';
const VALUES = '*values*: list the choices for an unknown value';

export const LISTINGS = {
  paper: {
    title: 'Consistency(φ), by KEγ',
    statements: consistency('Eγ', [], []),
    remark: KEY,
  },
  'fo-ke': {
    title: 'Consistency(φ), by FO-KE',
    statements: unnumbered(consistency('E', [], [say(2, '*if* ϑ has no disjunct of ψτ, *γ* writes ψτ on ϑ', ['γ'])])),
    remark: RIVAL,
  },
  ke: {
    title: 'Consistency(φ), by KE',
    statements: unnumbered(consistency('E', [say(0, '*γ* writes out every instance ψτ', ['γ'])], [])),
    remark: RIVAL,
  },
  plain: {
    title: 'KEγ, with only what the answer needs',
    statements: search(
      'φ',
      [
        say(2, '*σ*, where equals for equals lead to a clash', ['σ']),
        say(2, '*Eγ*, where all disjuncts but one are denied', ['Eγ']),
        say(2, '*PB* on an instance that is false in its model', ['PB']),
        say(2, '*δ*: a new witness for an ∃ that lacks one', ['δ']),
        say(3, '*unless* an older element blocks this one', ['Blocking']),
        say(2, VALUES, ['values']),
      ],
      'spells out a model',
    ),
    remark:
      'The paper’s procedure has no δ: it needs a fixed domain, and goes through every branch. Where it applies, it is “Every branch” in the Calculus menu.',
  },
  fast: {
    title: 'KEγ, as the reasoner runs it',
    statements: search(
      'φ',
      [
        say(2, '*σ* puts equals for equals at once', ['σ']),
        say(2, '*Eγ*, for as long as it gives anything new', ['Eγ']),
        say(2, '*then PB* on an instance that is false in its model', ['PB']),
        say(2, '*or δ*: a new witness for an ∃ that is not blocked', ['δ']),
        say(2, VALUES, ['Values']),
        say(2, 'to learn from a clash, *suppose* its causes', ['Suppose']),
        say(3, 'once that closes, keep their denial as a *lemma*', ['Lemma']),
      ],
      'spells out a model',
    ),
    remark:
      'The paper’s procedure has no δ and no lemmas, and goes through every branch. Where it applies, it is “Every branch” in the Calculus menu.',
  },
  dl: {
    title: 'The DL completion rules',
    statements: search(
      'the axioms',
      [
        say(2, '*NNF*: push negations inward', ['NNF']),
        say(2, '*o*, *merge*, *NN*: settle nominals and equal nodes', ['o', 'merge', 'NN']),
        say(2, '*⊓*, *∀*, *∀₊*: add what must hold', ['⊓', '∀', '∀₊']),
        say(2, '*⊑*, *≡*: apply an axiom to a node', ['⊑', '≡']),
        say(2, '*⊔*, *choose*, *≤*: fork, a branch for each case', ['⊔', 'choose', '≤']),
        say(2, '*∃*, *≥*: make new successors', ['∃', '≥']),
        say(3, '*unless* an ancestor blocks the node', ['Blocking']),
      ],
      'its graph gives a model',
    ),
    remark: 'The rules are usually taken in this order. Of a few such orders, the one with the fewest lines is shown.',
  },
  smullyan: {
    title: 'Smullyan’s tableau',
    statements: search(
      'the formulae',
      [ALPHA, say(2, '*β*: fork, a branch for each part of a disjunction', ['β']), ...QUANTIFIERS],
      'spells out a model',
    ),
    remark: FEWEST_BRANCHES,
  },
  'ke-classic': {
    title: 'Classic KE',
    statements: search(
      'the formulae',
      [
        ALPHA,
        say(2, '*β*: if one part of a disjunction is denied, add the other', ['β']),
        say(2, '*PB*: fork on a part of a disjunction, true or false', ['PB']),
        ...QUANTIFIERS,
      ],
      'spells out a model',
    ),
    remark: FEWEST_BRANCHES,
  },
} as const satisfies Readonly<Record<string, Listing>>;

export const HOCQA: Listing = {
  title: 'HOCQA(Q, ℰ): the answers to Q',
  statements: [
    say(0, '*for* each complete branch (ϑ, σ) in ℰ', [], '3–5'),
    say(1, 'put the root (ε, Qσ) on a stack', [ROOT], '6–7'),
    say(1, '*while* it has a node (σ′, rest), pop that', [], '8–9'),
    say(2, '*if* no conjunct is left, σσ′ is an answer', ['Answer'], '19–20'),
    say(2, '*else* take off the first conjunct, q', [], '11–12'),
    say(3, '*for* each qρ on ϑ, push (σ′ρ, rest ρ)', ['Match'], '13–17'),
    say(3, '*if* there is none, the node fails', ['No match'], '14'),
    say(0, '*return* the answers', [], '25'),
  ],
  remark:
    'Each step shows one node of the decision tree, as it is popped. ε binds no variable, and λ is the empty query.',
};
