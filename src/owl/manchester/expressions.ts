import { BUILT_INS } from '../../logic/data/built-ins.ts';
import { DATATYPES } from '../../logic/data/datatypes.ts';
import { OWL, SWRLB, XSD } from '../../logic/data/namespaces.ts';
import type { DataLiteral, FacetName, Name } from '../../logic/terms.ts';
import { form, literal, type Part } from '../form.ts';
import { localName, resolveIri } from '../iri.ts';
import { Scanner } from '../scanner.ts';
import { facetIri } from '../translate/data.ts';

const WORD = /(?:[^\s,()[\]{}<>="'^@#?\\]|\\.)+/y;
/** The OWL API writes a float as its text and `f`, so as `INFf` too. */
const NUMBER = /([+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?[fF]?|[+-]?INFf|NaNf)(?![^\s,()[\]{}#])/y;
const FULL_IRI = /<[^<>\s=][^<>\n]*>|<>/y;

export const RESTRICTIONS = new Map([
  ['some', 'SomeValuesFrom'],
  ['only', 'AllValuesFrom'],
  ['value', 'HasValue'],
  ['Self', 'ObjectHasSelf'],
  ['min', 'MinCardinality'],
  ['max', 'MaxCardinality'],
  ['exactly', 'ExactCardinality'],
]);

export const FACETS = new Map<string, FacetName>([
  ['<=', 'maxInclusive'],
  ['>=', 'minInclusive'],
  ['<', 'maxExclusive'],
  ['>', 'minExclusive'],
  ['length', 'length'],
  ['minLength', 'minLength'],
  ['maxLength', 'maxLength'],
  ['pattern', 'pattern'],
  ['langRange', 'langRange'],
]);

const BARE_DATATYPES = ['integer', 'decimal', 'float', 'string'];
/** Names that need no prefix: those four by the grammar, and the others as Protégé shows them. */
const BARE = new Map([
  ...['Thing', 'Nothing'].map((name): [string, Name] => [name, OWL + name]),
  ...[...BARE_DATATYPES, 'int', 'double', 'boolean', 'dateTime'].map((name): [string, Name] => [name, XSD + name]),
]);

/** The other data types, which are also names that someone may give to a class. Their use decides. */
const MAYBE_BARE = new Map([...DATATYPES.keys()].map((iri) => [localName(iri), iri]));
const BY_LOWER_CASE = new Map([...MAYBE_BARE].map(([word, iri]) => [word.toLowerCase(), iri]));

/** A keyword, or a word that has run into punctuation. Where it stands for a name, something is likely missing. */
const UNLIKELY_NAME = /^(and|or|not|that|some|only|value|Self|min|max|exactly|inverse)$|[.;]$/;
/** The head of a frame whose subject is a name with no prefix. */
const BARE_FRAME = /(Class|Datatype|Property|Individual):\s*:?([^\s:()<#]+)(?=\s*(?:$|#|[A-Z][A-Za-z]+:\s))/g;

/** Whether a word can stand for a file's own name with no prefix. */
export const isPlainWord = (word: string): boolean =>
  /^\p{L}/u.test(word) &&
  !UNLIKELY_NAME.test(word) &&
  !BARE.has(word) &&
  !MAYBE_BARE.has(word) &&
  !/^(true|false|o|INFf|NaNf)$/.test(word);

/** The names, literals and expressions of Manchester syntax. Classes and data ranges are parsed alike. */
export class ExpressionReader extends Scanner {
  private declared?: ReadonlySet<string>;

  /** The OWL API writes a name bare even if it is a keyword or a data type. The file's own frame for it settles that. */
  private isDeclared(
    word: string,
    frames: readonly string[] = ['Class', 'Datatype', 'Property', 'Individual'],
  ): boolean {
    this.declared ??= new Set(Array.from(this.text.matchAll(BARE_FRAME), ([, frame, name]) => `${frame} ${name}`));
    return frames.some((frame) => this.declared?.has(`${frame} ${word}`));
  }

  /** What a word means where a class or a data type must stand, if that is not the file's own name. */
  private standardSet(word: string): Name | undefined {
    const name = BARE.get(word);
    return name && !this.isDeclared(word, BARE_DATATYPES.includes(word) ? ['Class'] : ['Class', 'Datatype'])
      ? name
      : undefined;
  }

  protected readDatatype(isSubject = false): Name {
    const word = this.peekWord();
    const name = isSubject ? this.readName() : this.readWrittenName();
    return this.standardSet(word) ?? this.bareDatatype(word) ?? name;
  }

  private bareDatatype(word: string): Name | undefined {
    const meant = this.isDeclared(word) ? undefined : BY_LOWER_CASE.get(word.toLowerCase());
    if (meant)
      this.document.warnOfNearMiss(word, this.document.show(meant), { start: this.at - word.length, end: this.at });
    return meant;
  }

  protected peekWord(): string {
    const word = this.match(WORD) ?? '';
    this.at -= word.length;
    return word;
  }

  private sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    return pattern.test(this.text);
  }

  protected acceptWord(word: string): boolean {
    return this.peekWord() === word && this.accept(word);
  }

  protected readName(): Name {
    this.peek();
    const start = this.at;
    return this.document.name(this.readWrittenName(), { start, end: this.at });
  }

  private readWrittenName(): Name {
    this.peek();
    const start = this.at;
    if (this.text[start] === '<') return this.readFullIri();
    const quoted = this.match(/'[^'\n]+'/y);
    const word = quoted ? quoted.slice(1, -1).replace(/\s/g, '_') : this.match(WORD);
    if (word === undefined || word.endsWith(':')) throw this.unexpected('a name', start);
    if (word.includes(':')) return this.expand(word, start);
    if (!quoted && UNLIKELY_NAME.test(word) && !this.isDeclared(word)) throw this.unexpected('a name', start);
    const { prefixes, iri, address } = this.document;
    if (!prefixes.has('')) prefixes.set('', iri?.endsWith('/') ? iri : resolveIri('#', iri ?? address));
    return this.expand(`:${word}`, start);
  }

  protected readProperty(): Part {
    const isName = this.peekWord() !== 'inverse' || (this.isDeclared('inverse') && !this.sees(/inverse\s*\((?!\?)/y));
    if (isName) return this.readName();
    this.accept('inverse');
    const isBracketed = this.accept('(');
    const name = this.readName();
    if (isBracketed) this.expect(')');
    return form('ObjectInverseOf', [name]);
  }

  /** An individual or a literal. */
  protected readConstant(): Part {
    const value = this.readLiteral();
    if (!value) this.warnOfCapitals(this.peekWord(), ['true', 'false'], this.at);
    return value ?? this.readName();
  }

  /** A file may have a class of its own called `thing`, so such a word stays a name. With a frame it is surely one. */
  private warnOfCapitals(word: string, keywords: readonly string[], start: number): void {
    const meant = keywords.find((keyword) => keyword !== word && keyword.toLowerCase() === word.toLowerCase());
    if (meant && !this.isDeclared(word))
      this.document.warn(`${word} has no frame, and was read as a new name. Was ${meant} meant?`, {
        start,
        end: start + word.length,
      });
  }

  private readLiteral(): DataLiteral | undefined {
    const number = this.match(NUMBER);
    if (number !== undefined) {
      const datatype = /f$/i.test(number)
        ? 'float'
        : /e/i.test(number)
          ? 'double'
          : number.includes('.')
            ? 'decimal'
            : 'integer';
      return literal(number.replace(/f$/i, ''), XSD + datatype);
    }
    for (const truth of ['true', 'false']) if (this.acceptWord(truth)) return literal(truth, `${XSD}boolean`);
    if (this.text[this.at] !== '"') return undefined;
    const lexical = this.readQuoted();
    return this.accept('^^') ? literal(lexical, this.readDatatype()) : literal(lexical, undefined, this.readLanguage());
  }

  protected readList<Item>(readItem: () => Item): Item[] {
    const items = [readItem()];
    while (this.accept(',')) items.push(readItem());
    return items;
  }

  protected readSet(depth = 0): Part {
    const joined = (head: string, words: readonly string[], readOperand: () => Part): Part => {
      const operands = [readOperand()];
      while (words.some((word) => this.acceptWord(word))) operands.push(readOperand());
      return operands.length > 1 ? form(head, operands) : operands[0];
    };
    return joined('UnionOf', ['or'], () => joined('IntersectionOf', ['and', 'that'], () => this.readPrimary(depth)));
  }

  private readPrimary(depth: number): Part {
    this.document.checkNesting(depth, this.at);
    if (this.acceptWord('not')) return form('ComplementOf', [this.readPrimary(depth + 1)]);
    if (this.accept('{')) {
      const members = this.readList(() => this.readConstant());
      this.expect('}');
      return form('OneOf', members);
    }
    const word = this.peekWord();
    const start = this.at;
    const isBracketed = this.accept('(');
    const first = isBracketed ? this.readSet(depth + 1) : this.readProperty();
    if (isBracketed) this.expect(')');
    const keyword = this.peekWord();
    const head = RESTRICTIONS.get(keyword);
    if (head) {
      this.accept(keyword);
      return this.readRestriction(head, first, depth + 1);
    }
    this.warnOfCapitals(word, ['Thing', 'Nothing', 'Self'], start);
    const standard = this.standardSet(word);
    const maybe = standard ? undefined : BY_LOWER_CASE.get(word.toLowerCase());
    if (maybe && typeof first === 'string' && !this.isDeclared(word)) this.document.bareNames.set(first, maybe);
    const set = standard ?? first;
    if (!this.accept('[')) return set;
    const facets = this.readList(() => this.readFacet());
    this.expect(']');
    return form('DatatypeRestriction', [set, ...facets.flat()]);
  }

  private readRestriction(head: string, property: Part, depth: number): Part {
    if (head === 'ObjectHasSelf') return form(head, [property]);
    if (head === 'HasValue') return form(head, [property, this.readConstant()]);
    if (head === 'SomeValuesFrom' && this.peekWord() === 'Self' && !this.isDeclared('Self') && this.accept('Self'))
      return form('ObjectHasSelf', [property]);
    if (!head.endsWith('Cardinality')) return form(head, [property, this.readPrimary(depth)]);
    const count = this.match(/\d+(?![^\s,()[\]{}#<])/y);
    if (count === undefined) throw this.unexpected('a cardinality');
    const word = this.peekWord();
    const isQualified = word === '' ? /[({<']/.test(this.text[this.at] ?? '') : !/^(and|or|that)$|:$/.test(word);
    return form(head, isQualified ? [Number(count), property, this.readPrimary(depth)] : [Number(count), property]);
  }

  private readFacet(): Part[] {
    const start = this.at;
    const iri = this.match(/<[a-z]+:[^<>\s]*>/y);
    const word = iri ?? this.match(/[<>]=?|(length|minLength|maxLength|pattern|langRange)\b/y);
    const known = FACETS.get(word ?? '');
    const facet = known ? facetIri(known) : (iri?.slice(1, -1) ?? this.readName());
    const value = this.readLiteral();
    if (!value) throw this.unexpected('a facet with its value, such as ">= 18"', start);
    return [facet, value];
  }

  /** `body -> head`, as Protégé writes a SWRL rule. */
  protected readRule(): Part[] {
    const readAtoms = (): Part[] => {
      if (this.atEnd() || this.text.startsWith('->', this.at) || this.peekWord().endsWith(':')) return [];
      const atoms = [this.readAtom()];
      while (this.accept(',') || this.accept('^')) atoms.push(this.readAtom());
      return atoms;
    };
    const body = readAtoms();
    this.expect('->');
    return [form('Body', body), form('Head', readAtoms())];
  }

  private readAtom(): Part {
    const word = this.peekWord();
    const identity = /^(SameAs|DifferentFrom)$/i.test(word) && !this.isDeclared(word) && this.accept(word);
    const predicate = identity ? word : (this.readBuiltIn(word) ?? this.readPrimary(0));
    this.expect('(');
    const args = this.readList(() =>
      this.accept('?') ? form('Variable', [this.readVariable()]) : this.readConstant(),
    );
    this.expect(')');
    if (identity) return form(/^s/i.test(word) ? 'SameIndividualAtom' : 'DifferentIndividualsAtom', args);
    const isComputed = args.length > 2 || (typeof predicate === 'string' && BUILT_IN_NAMESPACE.test(predicate));
    return form(isComputed ? 'BuiltInAtom' : args.length === 1 ? 'SetAtom' : 'PropertyAtom', [predicate, ...args]);
  }

  /** Protégé needs no declaration of `swrlb:`, and takes a built-in without it too. */
  private readBuiltIn(word: string): Name | undefined {
    const name = SWRLB + word.replace(/^swrlb:/, '');
    const isBuiltIn = word.startsWith('swrlb:')
      ? !this.document.prefixes.has('swrlb')
      : BUILT_INS.includes(name) && !this.isDeclared(word);
    return isBuiltIn && this.accept(word) ? name : undefined;
  }

  private readVariable(): Name {
    const name = this.match(FULL_IRI)?.slice(1, -1) ?? this.match(WORD);
    if (name === undefined) throw this.unexpected('the name of a variable');
    return name;
  }
}

/** The built-ins of SWRL, and those that Protégé adds. */
const BUILT_IN_NAMESPACE =
  /^http:\/\/(www\.w3\.org\/2003\/11\/swrlb#|s(wrl|qwrl)\.stanford\.edu\/ontologies\/built-ins\/)/;
