import { type Choice, NAMES, readChoice } from '../../calculi/choice.ts';
import type { CalculusName, Settings } from '../../calculi/settings.ts';
import { whyDomainGrows } from '../../clauses/domain.ts';
import type { NotationOptions } from '../../clauses/notation.ts';
import type { Goal } from '../../figure/seek.ts';
import { type Overview, Walkthrough } from '../../figure/walkthrough.ts';
import { doubtAbout } from '../../logic/doubt.ts';
import { type Budget, finish, type Task } from '../../logic/task.ts';
import type { Outline } from '../../tableau/outline.ts';
import type { Job } from '../job.ts';
import type { Played } from '../played.ts';
import { type Built, type Facts, namesWitness, paperOutline, type Refused } from '../tableaux.ts';
import { type Clauses, clausesFor, type Posed, problemFor } from '../trunk.ts';

export type { Refused } from '../tableaux.ts';

export interface Request extends Posed {
  /** The calculus and its settings, in the words of `spellChoice`. */
  readonly choice?: string;
}

export type Opened = Overview & Facts;

const walkthroughs = new Map<string, Walkthrough>();

const capitalised = (text?: string): string | undefined => text && text[0].toUpperCase() + text.slice(1);

function builtOn({ clauseSet, query }: Clauses, outline: Outline, facts: Facts, options: NotationOptions): Built {
  const doubt = outline.root.totals.open > 0n && doubtAbout(clauseSet);
  const notes = [...(facts.notes ?? []), ...(doubt ? [`An open branch proves nothing here, because ${doubt}.`] : [])];
  return { walkthrough: new Walkthrough(outline, options, query), facts: { ...facts, notes } };
}

type Building = Built | Refused | Task<Built | Refused>;

/** KEγ takes any input: where one search does not apply, the next takes over. Each is loaded only if it may be needed. */
async function keGamma(
  request: Request,
  strategy: Choice['strategy'],
  options: NotationOptions,
  budget: Budget,
): Promise<Building> {
  const clauses = clausesFor(request);
  const { clauseSet, query } = clauses;
  const obstacle = whyDomainGrows(clauseSet);
  // Only the tuned engines grow decision trees for a query.
  const wantsWitness = obstacle !== undefined || (strategy === 'auto' && namesWitness(clauseSet));
  const isPlain = strategy === 'plain' || (strategy !== 'fast' && wantsWitness && !query);
  const triesSmall = !obstacle && !isPlain && (strategy === 'auto' || strategy === 'small');
  const small = triesSmall ? finish(paperOutline(clauseSet, 'ke-gamma', 'auto', budget)) : undefined;
  if (typeof small === 'object') return builtOn(clauses, small, { strategy: 'paper' }, options);
  const [{ fastOutline }, plain] = await Promise.all([
    import('../fast-tableau.ts'),
    isPlain ? played(request, 'ke-gamma', { completion: 'model' }, options, budget) : undefined,
  ]);
  const facts = {
    domainGrows: obstacle !== undefined,
    notPaper: obstacle ? `Not here, because ${obstacle}` : capitalised(small),
  };

  function* inTurn(): Task<Built> {
    const notes: string[] = [];
    if (!obstacle && strategy === 'paper') {
      const paper = yield* paperOutline(clauseSet, 'ke-gamma', strategy, budget);
      if (typeof paper === 'object') return builtOn(clauses, paper, { strategy }, options);
      notes.push(`${capitalised(paper)}. This is the reasoner’s.`);
    }
    const short = plain && (yield* plain);
    if (short && 'facts' in short && !short.reason)
      return { ...short, facts: { ...facts, ...short.facts, strategy: 'plain' } };
    const notPlain = short && ('beyond' in short ? short.beyond : `It did not end, because ${short.reason}`);
    const outline = yield* fastOutline(clauseSet, budget, notes);
    return builtOn(clauses, outline, { ...facts, strategy: 'fast', notPlain, notes }, options);
  }
  return inTurn();
}

async function played(
  request: Request,
  name: CalculusName,
  settings: Settings,
  options: NotationOptions,
  budget: Budget,
): Promise<Task<Played | Refused>> {
  const problem = problemFor(request);
  return (await import('../played.ts')).playedTableau(name, problem, settings, options, budget);
}

/** KE and FO-KE on clauses have the paper's order only. */
function* rival(
  clauses: Clauses,
  calculus: 'ke' | 'fo-ke',
  options: NotationOptions,
  budget: Budget,
): Task<Built | Refused> {
  const obstacle = whyDomainGrows(clauses.clauseSet);
  if (obstacle) return { beyond: `This input is beyond ${NAMES[calculus]}, because ${obstacle}.` };
  const paper = yield* paperOutline(clauses.clauseSet, calculus, 'paper', budget);
  if (typeof paper === 'string') return { beyond: `${capitalised(paper)}.` };
  return builtOn(clauses, paper, { strategy: 'paper' }, options);
}

async function build(request: Request, options: NotationOptions, budget: Budget): Promise<Building> {
  const { calculus, strategy, settings } = readChoice(request.choice ?? '');
  if (calculus === 'ke-gamma') return keGamma(request, strategy, options, budget);
  if (calculus === 'ke' || calculus === 'fo-ke') return rival(clausesFor(request), calculus, options, budget);
  return played(request, calculus, settings, options, budget);
}

function* keep(key: string, building: Building): Task<Opened | Refused> {
  const built = 'next' in building ? yield* building : building;
  if ('beyond' in built) return built;
  walkthroughs.set(key, built.walkthrough);
  return { ...built.walkthrough.overview(), ...built.facts };
}

/** Builds a tableau, and keeps it under `key` for the questions that follow. */
export async function open(
  { budget }: Job,
  key: string,
  request: Request,
  options: NotationOptions,
): Promise<Task<Opened | Refused>> {
  return keep(key, await build(request, options, budget));
}

export function ask(job: Job, key: string, method: keyof Walkthrough, args: readonly unknown[]): unknown {
  const walkthrough = walkthroughs.get(key);
  if (!walkthrough) throw new Error('the tableau is no longer held');
  if (method === 'seek') return walkthrough.seek(args[0] as bigint, args[1] as Goal, job.budget);
  return Reflect.apply(walkthrough[method], walkthrough, args);
}

export function close(_job: Job, key: string): void {
  walkthroughs.delete(key);
}
