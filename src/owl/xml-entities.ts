/** The entities that the DOCTYPE of an XML file declares (XML 1.0, §4). */
import { grouped } from '../logic/counting.ts';
import { LIMITS } from '../logic/limits.ts';

const DECLARATION = /<!--[\s\S]*?-->|<!ENTITY\s+([^\s%]\S*)\s+(?:"([^"]*)"|'([^']*)'|SYSTEM|PUBLIC)/g;
const REFERENCE = /&([^\s&;]+);/g;
const PREDEFINED: ReadonlyMap<string, string> = new Map(
  Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }),
);

/**
 * For each name, a function that gives its text. An entity is expanded when it is first used, and every use is charged
 * against the limit, so that a few nested declarations cannot fill the memory. External ones are never fetched.
 */
export function entitiesOf(
  doctype: string,
  fileLength: number,
  fail: (message: string) => never,
): Map<string, () => string> {
  const entities = new Map<string, () => string>();
  let allowance = LIMITS.entityExpansion + 10 * fileLength;
  let depth = 0;

  function resolve(name: string): string {
    const code = /^#(x[\da-fA-F]+|\d+)$/.test(name) ? Number(`0${name.slice(1)}`) : Infinity;
    if (code <= 0x10ffff) return String.fromCodePoint(code);
    return PREDEFINED.get(name) ?? entities.get(name)?.() ?? fail(`The entity &${name}; is not declared.`);
  }

  function expand(name: string, value: string | undefined): string {
    if (value === undefined) return fail(`The entity &${name}; is external, and those are never read.`);
    if (value.includes('<')) fail(`The entity &${name}; holds markup, which is not supported.`);
    if (++depth > LIMITS.nesting) fail(`The entity &${name}; refers to itself, or is nested too deeply.`);
    const text = value.replace(REFERENCE, (_, inner: string) => resolve(inner));
    depth--;
    return text;
  }

  for (const [, name, double, single] of doctype.matchAll(DECLARATION)) {
    // The first declaration of a name counts.
    if (name === undefined || entities.has(name) || PREDEFINED.has(name)) continue;
    let text: string | undefined;
    entities.set(name, () => {
      text ??= expand(name, double ?? single);
      allowance -= text.length;
      if (allowance < 0) fail(`Entities expand beyond the limit of ${grouped(LIMITS.entityExpansion)} characters.`);
      return text;
    });
  }
  return entities;
}
