import type { Skipped } from '../logic/knowledge-base.ts';
import type { Name } from '../logic/terms.ts';
import { SORTS } from '../logic/walk.ts';
import { Mistake, Unreadable } from './expression.ts';
import type { Item } from './items.ts';
import { startsOperand } from './lookahead.ts';
import type { PlainLines } from './plain-lines.ts';
import type { Reader } from './reader.ts';
import { BINDING, INFIX_WORDS as OPERATOR_WORDS, RESTRICTION_WORDS } from './vocabulary.ts';

/** What the first pass over a text finds. */
export interface Outline {
  readonly items: Item[];
  readonly labels: Map<Name, string>;
  readonly skipped: Skipped[];
  iri?: string;
  origin?: string;
}

const NAME_TOKENS = ['word', 'quoted', 'prefixed', 'iri'];
const INFIX_WORDS =
  /^(?:SubClassOf|SubPropertyOf|EquivalentTo|DisjointWith|some|only|min|max|exactly|value|Self|and|or|in|notin|o)$/;

export function readOutline(reader: Reader, plain?: PlainLines): Outline {
  const { tokens } = reader;
  const outline: Outline = { items: [], labels: new Map(), skipped: [] };
  for (tokens.beginStatement(); tokens.next.type !== 'end' && !reader.hasTooManyErrors; tokens.beginStatement()) {
    let line = plain?.read(tokens.next.start, outline.origin);
    if (!line && !reader.attempt(() => readStatement(reader, outline))) tokens.recover();
    for (; line; line = plain?.read(tokens.skipLineEnd(line.end), outline.origin)) outline.items.push(line);
  }
  return outline;
}

/** Reads one statement: a declaration, a note about the text, or an axiom whose sorts are not known yet. */
function readStatement(reader: Reader, outline: Outline): true {
  const { tokens, grammar } = reader;
  const { start, type, text: word } = tokens.next;
  const second = tokens.look(1);
  const isName =
    NAME_TOKENS.includes(second.type) &&
    !(
      second.type === 'word' &&
      INFIX_WORDS.test(second.text) &&
      !['newline', 'end', ','].includes(tokens.look(2).type)
    );
  const begins = (keyword: string, fits: boolean): boolean =>
    type === 'word' && word === keyword && fits && Boolean(tokens.take());
  const string = (): string => {
    if (tokens.next.type !== 'string') throw tokens.unexpected('text in "double quotes"');
    return tokens.take().text;
  };
  const sort = isName && SORTS.find((each) => begins(each, true));
  if (sort) outline.items.push({ sort, names: tokens.list(() => grammar.name()) });
  else if (
    begins(
      'prefix',
      isName ||
        (second.type === 'word' && tokens.look(2).type === ':') ||
        (second.type === ':' && tokens.look(2).type === 'iri'),
    )
  )
    readPrefix(reader);
  else if (begins('ontology', isName)) outline.iri = grammar.name().text;
  else if (begins('label', isName || (second.type === 'word' && tokens.look(2).type === 'string')))
    outline.labels.set(grammar.name().text, string());
  else if (begins('from', second.type === 'string')) outline.origin = string();
  else if (begins('skipped', second.type === 'string')) {
    const text = string();
    const reason = tokens.isWord('because') && tokens.take() ? string() : 'it is marked as skipped';
    outline.skipped.push({ text, reason, place: reader.placeOf({ start, end: tokens.end }) });
  } else {
    const safe = readSafe(reader);
    if (BINDING.has(type)) throw new Mistake(`A statement cannot begin with ${word}`, tokens.next);
    const expression = grammar.conjunction(true);
    expectEnd(reader);
    outline.items.push({ expression, safe, origin: outline.origin, start, end: tokens.end });
  }
  expectEnd(reader);
  return true;
}

/** `safe` is also a name: in `safe(a)` it is the concept, and in `safe (A ⊔ B)(?x) → …` the keyword. */
export function readSafe({ tokens }: Reader): boolean {
  if (!tokens.isWord('safe')) return false;
  const [word, after, third] = [tokens.look(0), tokens.look(1), tokens.look(2)];
  const opens =
    after.type === 'word'
      ? !INFIX_WORDS.test(after.text) || !startsOperand(third) || third.start === after.end
      : [...NAME_TOKENS, 'variable', 'number', 'string', ...'¬∀∃⊤⊥{⟨'].includes(after.type);
  if (!opens && !(after.type === '(' && after.start > word.end)) return false;
  tokens.take();
  return true;
}

function readPrefix({ tokens, prefixes }: Reader): void {
  const name = tokens.next.type === 'word' ? tokens.take() : undefined;
  if (!tokens.accept(':') || tokens.next.type !== 'iri')
    throw tokens.unexpected('a colon and an IRI, as in prefix ex: <http://example.org/>,');
  const iri = tokens.take();
  if (prefixes.get(name?.text ?? '') !== iri.text)
    throw new Mistake('A prefix is declared once, at the start of a line', iri);
}

export function expectEnd({ tokens }: Reader): void {
  const { next } = tokens;
  if (next.type === 'newline' || next.type === 'end' || next.type === ';') return;
  if (next.type === 'bad') throw new Unreadable(next.text, next);
  if (')]}⟩'.includes(next.type)) throw new Unreadable(`This ${next.text} closes nothing`, next);
  const meant = [...OPERATOR_WORDS.keys(), ...RESTRICTION_WORDS.keys()].find(
    (word) => word !== next.text && word.toLowerCase() === next.text.toLowerCase(),
  );
  if (meant) throw new Mistake(`Capitals matter: write ${meant}`, next, undefined, [meant]);
  if (next.type === '≤')
    throw new Unreadable(`For inclusion, write ⊑ or [= and not ${next.text}`, next, undefined, ['⊑']);
  throw new Unreadable(
    `The statement is over before ${tokens.written(next)}. Is an operator such as ⊑ or ⊓ missing, or a line break?`,
    next,
  );
}
