/**
 * Individuals, in a search for a model. All the contexts that have the nominal {a} are merged into one, which is a
 * single element of the model, while the others are unravelled into trees between the named ones. What a class says of
 * an individual then holds of it for every class. That would be unsound in a proof, but only narrows down a model.
 *
 * Invariant: at the fixpoint each nominal is in one context. `namedElementsFit` checks what the trees leave unchecked.
 */
import { type Atom, Kind } from './atoms.ts';
import { type Context, type Contexts, Is } from './contexts.ts';
import { inverse, type Role } from './roles.ts';

/** The context has gained the nominal. */
export function identify(contexts: Contexts, context: Context, nominal: Atom): void {
  const named = contexts.ofAtom(nominal);
  if (named !== context || !contexts.is(context, Is.named)) {
    contexts.forEachPredecessor(context, (source) => contexts.requestReview(source));
  }
  contexts.set(named, Is.named);
  if (named !== context) contexts.merge(context, named);
}

/** The conditions on named elements that a tree meets for free, and that the review of one context cannot see. */
export function namedElementsFit(contexts: Contexts, named: readonly Context[]): boolean {
  const cannotFire = (conditions: readonly Atom[]): boolean =>
    conditions.some((condition) => !named.some((context) => contexts.holds(context, condition)));
  return (
    contexts.rules.safeRules.every(cannotFire) &&
    named.every((context) => hasRoomForPredecessors(contexts, context)) &&
    keepRolesApart(contexts)
  );
}

/** A review leaves room for one predecessor. An unnamed source may stand for any number of them. */
function hasRoomForPredecessors(contexts: Contexts, context: Context): boolean {
  const { rules } = contexts;
  const { atoms } = rules.lexicon;
  const own = contexts.labels.itemsOf(context).filter((atom) => atoms.kind(atom) === Kind.atMost);
  const counted = new Map<Atom, Context>();
  let fits = true;
  contexts.forEachPredecessor(context, (source, port) => {
    const { reversed } = rules.factsOf(contexts.typeOf(port));
    for (const bound of [...own, ...rules.factsOf(reversed).bounds]) {
      if (contexts.isInert(source) || !reversed.implied.has(atoms.first(bound))) continue;
      if (!contexts.holds(source, atoms.second(bound))) continue;
      fits &&= contexts.is(source, Is.named) && (counted.get(bound) ?? source) === source;
      counted.set(bound, source);
    }
  });
  return fits;
}

/** Several edges may join an element and a named one, either way round. Together they must not be in disjoint roles. */
function keepRolesApart(contexts: Contexts): boolean {
  const { roles } = contexts.rules.lexicon;
  const joining = new Map<number, Role[]>();
  for (let target = 0; target < contexts.count && roles.disjoint.length > 0; target++) {
    contexts.forEachPredecessor(target, (source, port) => {
      if (contexts.isInert(source) || !(contexts.is(source, Is.named) || contexts.is(target, Is.named))) return;
      const type = contexts.typeOf(port);
      const pair = Math.min(source, target) * contexts.count + Math.max(source, target);
      joining.set(pair, [...(joining.get(pair) ?? []), ...(source < target ? type.roles : type.roles.map(inverse))]);
    });
  }
  return [...joining.values()].every((list) => !roles.edgeType(list).impossible);
}
