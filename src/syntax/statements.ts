import type { Diagnostic, KnowledgeBase, Statement } from '../logic/knowledge-base.ts';
import { LIMITS } from '../logic/limits.ts';
import { STYLED_LETTER } from '../logic/names.ts';
import { SignatureBuilder } from '../logic/walk.ts';
import { writing } from './expression.ts';
import type { Item } from './items.ts';
import { unglued, warnOfBareVariables, warnOfExponents, warnOfList } from './lints.ts';
import { readOutline } from './outline.ts';
import { PlainLines } from './plain-lines.ts';
import { Reader, type ReaderOptions } from './reader.ts';
import { switchedOff } from './switch-off.ts';

export interface Parsed {
  readonly kb: KnowledgeBase;
  readonly diagnostics: Diagnostic[];
}

/**
 * Reads `.kb` text in three passes: what is written, the sorts of its names, and then the axioms. A statement with a
 * mistake is reported and left out.
 */
export function readStatements(text: string, options: ReaderOptions = {}): Parsed {
  const tooLong = text.length > LIMITS.fileBytes;
  const reader = new Reader(tooLong ? '' : text, options);
  const { elaborator, diagnostics } = reader;
  if (tooLong) {
    const message = `The text is longer than the limit of ${LIMITS.fileBytes / 2 ** 20} MiB`;
    diagnostics.push({ severity: 'error', message, place: reader.placeOf({ start: 0, end: 0 }) });
  }
  const plain = new PlainLines(reader, text);
  const { items, labels, skipped, iri } = readOutline(reader, options.source ? undefined : plain);
  const signature = new SignatureBuilder();
  const statements: Statement[] = [];
  const sound = inferSorts(items, reader, plain, tooLong ? '' : switchedOff(text));
  for (const item of sound) {
    if ('sort' in item) {
      for (const name of item.names) signature.declare(item.sort, name.text);
      continue;
    }
    const isPlain = !('expression' in item);
    const axiom = isPlain
      ? plain.axiom(item, signature)
      : reader.attempt(() => elaborator.axiom(item.expression, item.safe));
    if (!axiom) continue;
    if (!isPlain) {
      signature.add(axiom);
      warnOfList(item.expression, text, reader.warn);
    }
    const place = reader.placeOf(item);
    statements.push(item.origin ? { axiom, place, origin: item.origin } : { axiom, place });
  }
  warnOfBareVariables(sound, (span) => reader.tokens.written(span), reader.warn);
  warnOfGluedNames(reader);
  const names = signature.build();
  if (text.length <= LONGEST_SHEET) warnOfExponents(text, names, reader.warn);
  diagnostics.sort((a, b) => a.place.line - b.place.line);
  return {
    kb: { statements, signature: names, skipped, prefixes: reader.prefixes, labels, iri },
    diagnostics,
  };
}

/**
 * Declarations count first, wherever they stand. The statements that are switched `off` count last, so that switching
 * one off does not change what the others mean. Returns the items that conflict with nothing before them.
 */
function inferSorts(items: Item[], reader: Reader, plain: PlainLines, off: string): Item[] {
  const { sorts } = reader;
  for (const item of items)
    if ('sort' in item) for (const name of item.names) sorts.declare(item.sort, name.text, name);
  const sound = items.filter((item) => {
    if ('sort' in item) return true;
    return 'expression' in item ? reader.attempt(() => sorts.statement(item.expression) ?? true) : plain.check(item);
  });
  const { items: offItems } = readOutline(new Reader(off, { context: { prefixes: reader.prefixes } }));
  sorts.consult(offItems.flatMap((item) => ('expression' in item ? item.expression : [])));
  sorts.settle();
  return sound;
}

function warnOfGluedNames({ sorts, tokens, warn }: Reader): void {
  for (const [name, span] of sorts.undeclared) {
    const meant = /[utv]\p{Lu}/u.test(name) && unglued(name, (part) => sorts.undeclared.has(part));
    if (!meant || tokens.written(span).startsWith("'")) continue;
    const rewrites = [...writing(meant, span), ...writing(`(${meant})`, span)];
    warn(`${name} is one name here. If it was copied from a PDF, it may stand for ${meant}`, span, rewrites);
  }
}

/** A longer text is no exercise sheet, and is read once only. */
export const LONGEST_SHEET = 200_000;

/** Signs of a sheet in a text without errors, whose plain reading would be plainly wrong. */
const SHEET_SIGNS = [
  STYLED_LETTER,
  // A heading, which would be an individual.
  /^[ \t]*(?:[TAR]-?[Bb]ox|(?:Premise|Assumption|Axiom|Conclusion|Question|Goal|Concept|Formulae?)s? ?:)[ \t]*$/mu,
  // ∀xP(x), with a variable or a role xP.
  /(?:[∀∃]|\\forall |\\exists )([u-z]\d?)\p{Lu}\w*\(\1\)/u,
  // Equation numbers, which would be data values.
  /\s\(1\)[ \t]*$[\s\S]{0,500}\s\(2\)[ \t]*$/m,
  // Numbered premises, which would be individuals.
  /^[ \t]*[A-Z]\d: ?[¬(]*[p-s]\b.{0,200}(?:→|->)/mu,
  // An argument, whose headings would be individuals.
  /^[ \t]*(?:Given|Premise): [\s\S]{0,500}^[ \t]*(?:Prove|Show|Conclusion): /m,
  // A definition with =, which would be between individuals.
  /^[ \t]*(?:\p{Lu}\w* = \w+ [⊓⊔]|[φϕψ]\S{0,2} = )/mu,
];

export const hasError = ({ diagnostics }: Pick<Parsed, 'diagnostics'>): boolean =>
  diagnostics.some(({ severity }) => severity === 'error');

/** Whether what `readStatements` made of a text is not what was meant. */
export const isMisread = (text: string, parsed: Parsed): boolean =>
  hasError(parsed) || SHEET_SIGNS.some((sign) => sign.test(text));

/** Whether it is misread, or has propositions that may be something else: atoms such as `Fx`, or the names in `A ⊓ ¬B`. */
export function mayBeSheet(text: string, parsed: Parsed): boolean {
  if (text.length > LONGEST_SHEET) return false;
  const { statements, signature } = parsed.kb;
  const { proposition } = signature;
  return (
    isMisread(text, parsed) ||
    (proposition.some((name) => /^[A-Z].{0,3}[a-z]\d?$/.test(name)) && /[∀∃=≠]|forall|exists|\\ne/.test(text)) ||
    (proposition.length > 0 && statements.length === 1 && /[⊓⊔]|sqc[au]p/.test(text))
  );
}

/** What `parseKnowledgeBase` gives, for a short text that needs neither advice nor a second reading as a sheet. */
export function readPlainly(text: string, file?: string): Parsed | undefined {
  const plain = text.length > LONGEST_SHEET ? undefined : readStatements(text, { file });
  return plain && !mayBeSheet(text, plain) ? plain : undefined;
}
