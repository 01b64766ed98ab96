/**
 * The one place where what a user types becomes a name. In this order: the name as it is printed, a label, and then
 * the last part of an IRI or an OBO ID. Whatever fits two names is refused, since a guess could give a wrong verdict.
 */
import { distance } from 'fastest-levenshtein';
import { XSD } from '../logic/data/index.ts';
import type { KnowledgeBase, Signature } from '../logic/knowledge-base.ts';
import { manchesterName } from '../logic/manchester.ts';
import { OBO, oboId, printName, STANDARD_PREFIXES } from '../logic/names.ts';
import { localPart, type Name, type Sort } from '../logic/terms.ts';
import { SORTS, sortsIn } from '../logic/walk.ts';
import { Mistake } from './expression.ts';
import type { Token } from './lexer.ts';
import { BARE_DATATYPES } from './lints.ts';

const MOST_CANDIDATES = 8;
const MOST_SUGGESTIONS = 3;

/** Spellings that differ only in capitals, spaces and the like are the nearest of all. */
const loosely = (text: string): string =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_-]+/g, '');

interface Index {
  readonly of: KnowledgeBase['labels'];
  readonly labels: Map<string, Name[]>;
  readonly locals: Map<string, Name[]>;
  readonly idSpaces: Set<string>;
}

const indexes = new WeakMap<Signature, Index>();

function indexOf({ signature, labels, aliases = new Map() }: KnowledgeBase): Index {
  const known = indexes.get(signature);
  if (known?.of === labels) return known;
  const index: Index = { of: labels, labels: new Map(), locals: new Map(), idSpaces: new Set() };
  const add = (table: Map<string, Name[]>, key: string | undefined, name: Name): void => {
    if (key && !table.get(key)?.push(name)) table.set(key, [name]);
  };
  for (const name of new Set(SORTS.flatMap((sort) => signature[sort]))) {
    const id = oboId(name);
    add(index.labels, labels.get(name), name);
    add(index.locals, localPart(name), name);
    add(index.locals, id, name);
    if (id) index.idSpaces.add(id.slice(0, id.indexOf(':')));
  }
  for (const [alias, name] of aliases)
    if (sortsIn(signature, name).length > 0 && !index.locals.get(alias)?.includes(name)) add(index.locals, alias, name);
  indexes.set(signature, index);
  return index;
}

export class Resolver {
  constructor(private readonly kb: KnowledgeBase) {}

  private has(name: Name): boolean {
    return sortsIn(this.kb.signature, name).length > 0;
  }

  /** The names that a word, or a text in quotes, may stand for. */
  candidates(text: string): readonly Name[] {
    const printed = (this.kb.prefixes.get('') ?? '') + text;
    if (this.has(printed)) return [printed];
    const { labels, locals } = indexOf(this.kb);
    return labels.get(text) ?? locals.get(text) ?? (this.has(text) ? [text] : []);
  }

  readonly sortsOf = (word: string): Sort[] =>
    this.candidates(word).flatMap((name) => sortsIn(this.kb.signature, name));

  /** Whether `word:x` is one name. After an individual it is an assertion, unless the text has always had that prefix. */
  readonly isPrefix = (word: string): boolean => {
    const { prefixes, ownPrefixes } = this.kb;
    if (prefixes.has(word) || STANDARD_PREFIXES.has(word)) return true;
    return (
      (ownPrefixes?.has(word) || indexOf(this.kb).idSpaces.has(word)) && !this.sortsOf(word).includes('individual')
    );
  };

  /** `spelled` is the name that the token has by the prefixes that names are printed with. */
  readonly resolve = (token: Token, spelled: Name): Name => {
    const { type, text, extra = '' } = token;
    if (type !== 'prefixed') {
      const fallback = type === 'word' && BARE_DATATYPES.has(text) && this.kb.prefixes.size > 0 ? XSD + text : spelled;
      return this.only(this.candidates(text), token) ?? fallback;
    }
    const own = this.kb.ownPrefixes?.get(extra);
    if (own !== undefined && this.has(own + text)) return own + text;
    const isPrinted = this.kb.prefixes.has(extra) || STANDARD_PREFIXES.has(extra);
    if (isPrinted && this.has(spelled) && (own === undefined || extra !== '')) return spelled;
    const byId =
      extra === ''
        ? own === undefined
          ? this.candidates(text)
          : []
        : (indexOf(this.kb).locals.get(`${extra}:${text}`) ?? []);
    return (
      this.only(byId, token) ??
      (own !== undefined ? own + text : isPrinted || extra === '' ? spelled : `${OBO}${extra}_${text}`)
    );
  };

  private only(names: readonly Name[], token: Token): Name | undefined {
    if (names.length < 2) return names[0];
    const written = names.slice(0, MOST_CANDIDATES).map((name) => this.unmistakably(name));
    const more = names.length > written.length ? `, and ${names.length - written.length} more` : '';
    const typed = token.type === 'prefixed' ? `${token.extra ?? ''}:${token.text}` : token.text;
    const message = `'${typed}' could be any of ${names.length} things. Write one of ${written.join(', ')}${more}`;
    throw new Mistake(message, token, undefined, written);
  }

  /** A spelling that no label or other name shares. */
  private unmistakably(name: Name): string {
    const id = oboId(name);
    return id && this.candidates(id).length === 1 ? id : printName(name, this.kb);
  }

  /** How to write the few names that are spelt most like this. */
  suggestionsFor(typed: string, fits: (sorts: readonly Sort[]) => boolean): string[] {
    const sought = loosely(typed);
    const most = sought.length < 3 ? 0 : Math.min(3, Math.ceil(sought.length / 4));
    const { labels, locals } = indexOf(this.kb);
    const found: { readonly written: () => string; readonly distance: number }[] = [];
    for (const table of [labels, locals]) {
      for (const [key, names] of table) {
        const gap = Math.abs(key.length - typed.length) > most + 3 ? Infinity : distance(loosely(key), sought);
        if (gap > most) continue;
        for (const name of names.filter((each) => fits(sortsIn(this.kb.signature, each)))) {
          const isClear = table === labels && names.length === 1;
          found.push({
            written: () => (isClear ? manchesterName(name, this.kb) : this.unmistakably(name)),
            distance: gap,
          });
        }
      }
    }
    const least = found.reduce((min, each) => Math.min(min, each.distance), Infinity);
    const nearest = found.filter((each) => each.distance === least).slice(0, 2 * MOST_SUGGESTIONS);
    return [...new Set(nearest.map(({ written }) => written()))].slice(0, MOST_SUGGESTIONS);
  }
}
