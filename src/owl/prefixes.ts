import type { Signature } from '../logic/knowledge-base.ts';
import type { Name } from '../logic/terms.ts';
import { bracketable, namespaceOf, STANDARD_PREFIXES } from './iri.ts';
import { isStandardNamespace } from './standard-names.ts';

/** Enough individuals to see which namespaces are common. */
const SAMPLE = 20_000;
const PREFIX = /^\p{L}(-?[\p{L}\d]|_)*$/u;

/**
 * The files' own prefixes, none dropped or rebound, and the main file's before the others'. Besides, a namespace that has
 * many names and no prefix gets an invented one, and if no name is under the main file's default prefix, that goes to
 * the namespace of most classes and properties. Prefixes that are in use come first, and so are preferred in printing.
 * The prefixes of a text that someone has `written` stay, and so does its default prefix or the lack of one.
 */
export function choosePrefixes(
  signature: Signature,
  declared: readonly ReadonlyMap<string, string>[],
  written?: ReadonlyMap<string, string>,
): Map<string, string> {
  const schema = signature.concept.concat(signature.role, signature.datarole, signature.datatype);
  const ofSchema = countNamespaces(schema);
  const counts = commonestFirst(countNamespaces(signature.individual.slice(0, SAMPLE), new Map(ofSchema)));
  const own = declared[0]?.get('');
  const [commonest] = (schema.length > 0 ? commonestFirst(ofSchema) : counts).keys();
  const main = own !== undefined && counts.has(own) ? own : commonest;
  const chosen = new Map<string, string>(written ?? (main === undefined ? [] : [['', main]]));
  const covered = new Set(chosen.values());
  const bound = new Map<string, string>();
  const named = new Map<string, string>();
  for (const [prefix, namespace] of declared.flatMap((prefixes) => [...prefixes])) {
    if (!PREFIX.test(prefix) || isStandardNamespace(namespace) || bracketable(namespace) !== namespace) continue;
    if (!bound.has(prefix) && !isPredefined(prefix)) bound.set(prefix, namespace);
    if (
      !named.has(namespace) ||
      (bound.get(prefix) === namespace && bound.get(named.get(namespace) as string) !== namespace)
    )
      named.set(namespace, prefix);
  }
  const many = Math.max(2, (schema.length + Math.min(signature.individual.length, SAMPLE)) / 50);
  for (const [namespace, count] of counts) {
    if (covered.has(namespace)) continue;
    const stem = named.get(namespace) ?? (count >= many ? inventPrefix(namespace) : undefined);
    if (stem === undefined) continue;
    let prefix = stem;
    for (let n = 2; chosen.has(prefix) || isPredefined(prefix) || (bound.get(prefix) ?? namespace) !== namespace; n++)
      prefix = `${stem}${n}`;
    chosen.set(prefix, namespace);
  }
  for (const [prefix, namespace] of bound) if (!chosen.has(prefix)) chosen.set(prefix, namespace);
  return chosen;
}

const isPredefined = (prefix: string): boolean =>
  STANDARD_PREFIXES.has(prefix) || prefix === 'swrlb' || prefix === 'xml';

const WRITABLE_IRI = /^[a-zA-Z][\w+.-]*:[^<>\n\r]*$/;

function countNamespaces(names: readonly Name[], counts = new Map<string, number>()): Map<string, number> {
  for (const name of names) {
    if (!WRITABLE_IRI.test(name)) continue;
    const namespace = namespaceOf(name);
    counts.set(namespace, (counts.get(namespace) ?? 0) + 1);
  }
  return counts;
}

function commonestFirst(counts: ReadonlyMap<string, number>): Map<string, number> {
  const standard = new Set(STANDARD_PREFIXES.values());
  const own = [...counts].filter(([namespace]) => !standard.has(namespace) && !namespace.endsWith('//'));
  return new Map(own.sort((a, b) => b[1] - a[1]));
}

/** The last telling word of the path, or else the first of the host. */
function inventPrefix(namespace: string): string {
  const segments = namespace.replace(/^\w+:\/*(www\.)?/, '').split(/[/#:]/);
  const words = segments.map((segment) => /^\p{L}[\p{L}\d]+/u.exec(segment)?.[0]);
  return (
    words
      .findLast((word) => word !== undefined)
      ?.toLowerCase()
      .slice(0, 24) ?? 'ns'
  );
}
