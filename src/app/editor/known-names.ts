import { manchesterName } from '../../logic/manchester.ts';
import { memoize } from '../../logic/memoize.ts';
import { oboId, printName, STANDARD_PREFIXES } from '../../logic/names.ts';
import { localPart, type Name, type Sort } from '../../logic/terms.ts';
import { SORTS, sortsIn } from '../../logic/walk.ts';
import type { Names } from '../../worker/services/analysis.ts';
import { useAnalysis } from '../stores/analysis.ts';
import { useSettings } from '../stores/settings.ts';

export interface KnownName {
  readonly name: Name;
  /** As a `.kb` text has it. */
  readonly printed: string;
  /** Several if the name is punned. */
  readonly sorts: string;
  readonly label?: string;
}

const SORT_NAMES: Readonly<Record<Sort, string>> = {
  individual: 'individual',
  concept: 'concept',
  role: 'role',
  datarole: 'data role',
  datatype: 'data type',
  proposition: 'proposition',
};

/** With the signature at hand, a label that is also another thing's name is not used. */
const namingOf = memoize(({ naming, signature }: Names) => ({ ...naming, signature }));

/** How to write a name in a question: by its label, if that names nothing else. */
export function inQuestion(name: Name, names: Names, labels: boolean = useSettings.getState().labels): string {
  const naming = namingOf(names);
  return labels ? manchesterName(name, naming) : printName(name, naming);
}

export function knownName(name: Name, { signature, naming }: Names): KnownName | undefined {
  const sorts = sortsIn(signature, name).map((sort) => SORT_NAMES[sort]);
  return sorts.length > 0
    ? { name, printed: printName(name, naming), sorts: sorts.join(', '), label: naming.labels.get(name) }
    : undefined;
}

export interface Completions {
  /** The end of the text, which a completion replaces. */
  readonly typed: string;
  readonly names: readonly (KnownName & { readonly written: string })[];
}

const WORD = /(?:([\p{L}\p{N}_-]+):)?([\\?]?[\p{L}\p{N}_-]*)$/u;
const OPEN_QUOTE = /^(?:[^']|(?<=[\p{L}\p{N}])'|(?<![\p{L}\p{N}])'[^']*')*(?<![\p{L}\p{N}])('[^']*)$/u;

/** The names that the end of a line could become. In a question they are offered by their labels too. */
export function completionsOf(line: string, isQuestion: boolean, most: number): Completions {
  const { names } = useAnalysis.getState();
  const before = line.slice(-300);
  const [, prefix = '', word = ''] = WORD.exec(before) ?? [];
  const isPrefixed =
    STANDARD_PREFIXES.has(prefix) || names?.naming.prefixes.has(prefix) || (isQuestion && /^\d/.test(word));
  const last = OPEN_QUOTE.exec(before)?.[1] ?? (prefix && isPrefixed ? `${prefix}:${word}` : word);
  if (!names || /^[\\?]/.test(last)) return { typed: last, names: [] };
  // A label may have been begun a word or two earlier, without its quote.
  const longer =
    isQuestion && last === word && word !== ''
      ? [2, 1].flatMap((n) => new RegExp(`(?:[\\p{L}\\p{N}-]+ ){${n}}[\\p{L}\\p{N}_-]+$`, 'u').exec(before)?.[0] ?? [])
      : [];
  for (const typed of [...longer, last]) {
    const found = matching(typed.replace(/^'/, '').toLowerCase(), names, most, typed !== last);
    const offered = found.flatMap((name) => {
      const known = knownName(name, names) as KnownName;
      const byLabel = useSettings.getState().labels || !known.printed.toLowerCase().includes(typed.toLowerCase());
      const written = isQuestion ? inQuestion(name, names, byLabel) : known.printed;
      // The word being typed is a name of the text too, but no help.
      return written === typed ? [] : { ...known, written };
    });
    if (offered.length > 0) return { typed, names: offered };
  }
  return { typed: last, names: [] };
}

/** Those that begin with what is sought come first, and the shortest first among them. */
function matching(sought: string, { signature, naming }: Names, most: number, mustBegin: boolean): Name[] {
  const [first, others]: [[Name, number][], Name[]] = [[], []];
  for (const sort of SORTS) {
    for (const name of signature[sort]) {
      const local = localPart(name);
      const spellings = sought.includes(':')
        ? [oboId(name), printName(name, naming)]
        : [naming.labels.get(name), local];
      for (const spelling of spellings) {
        const at = spelling?.toLowerCase().indexOf(sought) ?? -1;
        if (at === 0) first.push([name, spelling?.length ?? 0]);
        else if (at > 0 && !mustBegin && others.length < most) others.push(name);
      }
      if (first.length > 20 * most) break;
    }
  }
  return [...new Set([...first.sort((a, b) => a[1] - b[1]).map(([name]) => name), ...others])].slice(0, most);
}
