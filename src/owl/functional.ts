import type { DataLiteral, Individual, Name } from '../logic/terms.ts';
import type { OntologyDocument } from './document.ts';
import { form, isForm, literal, type Part } from './form.ts';
import { interned } from './interned.ts';
import { END, Scanner } from './scanner.ts';
import { standsAt } from './source.ts';
import { translateIndividual } from './translate/expressions.ts';

const [OPEN, CLOSE, QUOTE, LESS, CARET, A, Z] = [...'()"<^AZ'].map((character) => character.charCodeAt(0));

const RECENT_KEYWORDS = 12;
/** The axioms that large files consist of. Every name in them but the first is an individual. */
const ASSERTIONS = new Set(['ClassAssertion', 'ObjectPropertyAssertion', 'DataPropertyAssertion']);

/** One with more parts has swallowed something through a misplaced bracket, and is not passed over. */
const isAnnotation = (part: Part): boolean => isForm(part) && part.head === 'Annotation' && part.args.length === 2;

/** A comma would otherwise become a part of the name before it. */
const SEPARATOR = /[,;](?=$|[\w.-]*:)/;

/** Reads the OWL 2 Functional-Style Syntax, with the usual `DLSafeRule` for SWRL. Gives the offset of the last `)`. */
export function read(document: OntologyDocument): number {
  return new FunctionalReader(document).readDocument();
}

/** The syntax is `Keyword(…)` throughout, so this knows brackets, names and literals; the translation knows the rest. */
class FunctionalReader extends Scanner {
  /** Each spelling is expanded once, so that a name is one string however often it occurs. */
  private readonly names = new Map<string, Name>();
  /** Looking names up is most of the work in a large file, so individuals go from spelling to term in one step. */
  private readonly individuals = new Map<string, Individual>();
  /** Those of literals are kept as they are written, since what a near miss means depends on the literal. */
  private readonly datatypes = new Map<string, Name>();
  private readonly keywords: string[] = [];
  /** The first `count` are the arguments so far of all open forms. A list of its own for each would be mostly spare room. */
  private readonly operands: Part[] = [];
  private count = 0;

  readDocument(): number {
    while (this.accept('Prefix')) this.readPrefix();
    this.expect('Ontology');
    this.expect('(');
    const { document } = this;
    let isHeader = true;
    let start = this.at;
    while (this.peek() !== CLOSE) {
      if (this.at >= this.text.length) {
        throw document.source.error(
          'The file ends before the ontology is closed. This may lack its ")", or the file is cut short.',
          start,
        );
      }
      start = this.at;
      const part = this.readPart(0);
      if (typeof part === 'string' && isHeader) {
        if (document.iri === undefined) document.iri = part;
        else document.version = part;
        continue;
      }
      isHeader = false;
      if (!isForm(part)) throw this.unexpected('an axiom', start);
      if (part.head === 'Import' && part.args.length === 1 && typeof part.args[0] === 'string') {
        document.addImport(part.args[0], { start, end: this.at });
      } else if (!isAnnotation(part)) document.add(part, start, this.at);
      document.reached(start);
    }
    const close = this.at++;
    if (!this.atEnd()) throw document.source.error('This ")" closes the ontology, but more text follows it.', close);
    return close;
  }

  private readPrefix(): void {
    this.expect('(');
    const prefix = this.match(/[^\s:=()<]*:/y);
    if (prefix === undefined) throw this.unexpected('a prefix such as "ex:"');
    this.expect('=');
    this.document.prefixes.set(prefix.slice(0, -1), this.readFullIri());
    this.expect(')');
  }

  private readPart(depth: number, isIndividual = false): Part {
    const next = this.peek();
    if (next === QUOTE) return this.readLiteral();
    if (next === OPEN) return this.readArguments('', this.at, depth);
    const start = this.at;
    const keyword = next >= A && next <= Z && !isIndividual ? this.readKnownKeyword() : undefined;
    if (keyword) return this.readArguments(keyword, start, depth);
    const word = next === LESS ? this.readBracketed() : this.readWord();
    const known = (isIndividual ? this.individuals : this.names).get(word);
    if (known !== undefined) return known;
    if (next === LESS || word.includes(':')) {
      const name = this.document.name(this.iriOf(word, start), { start, end: this.at });
      if (isIndividual) {
        const term = translateIndividual(name, this.document);
        this.individuals.set(word, term);
        return term;
      }
      this.names.set(word, name);
      return name;
    }
    if (/^\+?\d+$/.test(word)) return Number(word);
    if (word === '' || this.peek() !== OPEN) throw this.unexpected('a name, a literal or ")"', start);
    const head = interned(word);
    if (this.keywords.unshift(head) > RECENT_KEYWORDS) this.keywords.pop();
    return this.readArguments(head, start, depth);
  }

  /** A large file repeats a few keywords, and comparing with those saves making and hashing a string each time. */
  private readKnownKeyword(): string | undefined {
    for (const keyword of this.keywords) {
      if (this.text.charCodeAt(this.at + keyword.length) === OPEN && standsAt(this.text, this.at, keyword)) {
        this.at += keyword.length;
        return keyword;
      }
    }
    return undefined;
  }

  private readArguments(head: string, start: number, depth: number): Part {
    this.document.checkNesting(depth, start);
    this.at++;
    const { operands } = this;
    const first = this.count;
    const isAssertion = ASSERTIONS.has(head);
    for (let next = this.peek(); next !== CLOSE; next = this.peek()) {
      if (next === END) throw this.document.source.error(`The file ends before "${head}(" is closed.`, start);
      const part = this.readPart(depth + 1, isAssertion && this.count > first);
      if (!isAnnotation(part)) operands[this.count++] = part;
    }
    this.at++;
    if (head === 'Annotation') this.document.annotations++;
    const args = operands.slice(first, this.count);
    this.count = first;
    return form(head, args);
  }

  private readLiteral(): DataLiteral {
    const lexical = this.readQuoted();
    if (this.peek() !== CARET || !this.accept('^^')) return literal(lexical, undefined, this.readLanguage());
    const isBracketed = this.peek() === LESS;
    const start = this.at;
    const word = isBracketed ? this.readBracketed() : this.readWord();
    let datatype = this.datatypes.get(word);
    if (datatype === undefined) {
      if (!isBracketed && !word.includes(':')) throw this.unexpected('a data type', start);
      datatype = this.iriOf(word, start);
      this.datatypes.set(word, datatype);
    }
    return literal(lexical, datatype);
  }

  private iriOf(word: string, start: number): Name {
    if (word.startsWith('<')) return this.document.resolve(word.slice(1, -1));
    const separator = word.search(SEPARATOR);
    if (separator >= 0) throw this.unexpected('a blank between names', start + separator);
    return this.expand(word, start);
  }
}
