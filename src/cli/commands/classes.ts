import { grouped } from '../../logic/counting.ts';
import type { Task } from '../../logic/task.ts';
import type { Name } from '../../logic/terms.ts';
import { classify as classifyConcepts } from '../../reasoner/classification.ts';
import { realise as realiseIndividuals } from '../../reasoner/realisation.ts';
import type { Listing } from '../../reasoner/results.ts';
import type { Taxonomy } from '../../reasoner/taxonomy.ts';
import { rowOf } from '../../saturation/adjacency.ts';
import type { Context } from '../context.ts';
import { escaped, JsonList, lines, type Result } from '../request.ts';
import { listingResult, nameOf } from '../wording.ts';

/** Past this depth a line says how deep it is, so that a long chain of subclasses does not print a square of spaces. */
const DEEPEST_INDENT = 30;
/** Without `--direct`, JSON lists every pair, and a chain of 10,000 subclasses has more than a string can hold. */
const MOST_CHARACTERS = 400_000_000;
/** Whoever parses a pair needs memory that its characters do not show. */
const LEAST_PER_PAIR = 64;

export function* classify(context: Context): Task<Result> {
  const { json, direct, verify } = context.options;
  const { taxonomy, unsatisfiable, unsettled, complete, inconsistent, reason, verified } = yield* classifyConcepts(
    context.kb,
    context.budget,
    { verify },
  );
  const name = (each: Name): string => nameOf(context, each);
  const names = taxonomy.data.names.map(name);
  const section = (heading: string, items: readonly string[]): string[] =>
    items.length > 0 ? [lines([heading, ...items.map((item) => `  ${item}`)])] : [];
  const { pairs, count, isAll } = pairsOf(taxonomy, json ? names : [], direct);
  const tooMany = `JSON has room for only ${grouped(count)} of the subsumptions (--direct has no limit)`;
  const listing: Listing = { inconsistent, verified, complete: complete && isAll, reason: isAll ? reason : tooMany };
  return listingResult(
    listing,
    () => ({
      unsatisfiable: unsatisfiable.map(name),
      subsumptions: pairs,
      ...(direct && { equivalent: groupsOf(taxonomy, names).filter((group) => group.length > 1) }),
      unsettled: unsettled.map(name),
    }),
    () =>
      [
        ...section('Empty classes:', unsatisfiable.map(name).sort()),
        ...section('Hierarchy:', outline(taxonomy, names)),
        ...section('Not settled:', unsettled.map(name).sort()),
      ].join('\n') || 'There are no classes.',
  );
}

function groupsOf({ groupCount, data }: Taxonomy, names: readonly string[]): string[][] {
  return Array.from({ length: groupCount }, (_, group) => rowOf(data.members, group).map((number) => names[number]));
}

/** Those of the first `names.length` classes. */
function pairsOf(
  taxonomy: Taxonomy,
  names: readonly string[],
  direct?: boolean,
): { pairs: JsonList; count: number; isAll: boolean } {
  const { groupOf, parents } = taxonomy.data;
  const quoted = names.map((name) => escaped(JSON.stringify(name)));
  const pairs = new JsonList();
  let [count, characters] = [0, 0];
  for (let sub = 0; sub < names.length; sub++) {
    const sups: string[] = [];
    for (const sup of taxonomy.numbersIn(
      direct ? rowOf(parents, groupOf[sub]) : taxonomy.reach([groupOf[sub]], 'parents'),
    )) {
      if (sup === sub) continue;
      characters += Math.max(LEAST_PER_PAIR, quoted[sub].length + quoted[sup].length + '[,],'.length);
      sups.push(quoted[sup]);
    }
    if (!direct && characters > MOST_CHARACTERS) break;
    if (sups.length > 0) pairs.add(`[${quoted[sub]},${sups.join(`],[${quoted[sub]},`)}]`);
    count += sups.length;
  }
  return { pairs, count, isAll: direct || characters <= MOST_CHARACTERS };
}

/** The hierarchy as an indented list. A class with several parents is under each, and unfolded under the first. */
function outline(taxonomy: Taxonomy, names: readonly string[]): string[] {
  const titles = groupsOf(taxonomy, names).map((group) => group.sort().join(' ≡ '));
  const pending: { group: number; depth: number }[] = [];
  const push = (siblings: readonly number[], depth: number): void => {
    for (const group of siblings.toSorted((a, b) => (titles[a] < titles[b] ? 1 : -1))) pending.push({ group, depth });
  };
  const unfolded = new Set<number>();
  const rows: string[] = [];
  push(taxonomy.roots, 0);
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { group, depth } = next;
    const children = rowOf(taxonomy.data.children, group);
    const indent = '  '.repeat(Math.min(depth, DEEPEST_INDENT)) + (depth > DEEPEST_INDENT ? `[${depth}] ` : '');
    rows.push(indent + titles[group] + (unfolded.has(group) && children.length > 0 ? ' (see above)' : ''));
    if (!unfolded.has(group)) push(children, depth + 1);
    unfolded.add(group);
  }
  return rows;
}

export function* realise(context: Context): Task<Result> {
  const realisation = yield* realiseIndividuals(context.kb, context.budget, { verify: context.options.verify });
  const rows = [...realisation.types].map(([individual, types]): [string, string[]] => [
    nameOf(context, individual),
    types.map((type) => nameOf(context, type)).sort(),
  ]);
  return listingResult(
    realisation,
    () => ({ types: Object.fromEntries(rows) }),
    () => lines(rows.map(([name, types]) => `${name} : ${types.join(' ⊓ ') || '⊤'}`)) || 'There are no individuals.',
  );
}
