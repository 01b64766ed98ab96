import type { Axiom, Formula } from '../logic/axioms.ts';
import { isBuiltInDatatype, literalError, RDF, SWRLB, XSD } from '../logic/data/index.ts';
import { KEYWORDS } from '../logic/names.ts';
import { type DataLiteral, type Individual, individual, type RoleTerm, type SetTerm } from '../logic/terms.ts';
import type { SignatureBuilder } from '../logic/walk.ts';
import type { PlainAssertion, PlainClause, PlainLine, Word } from './items.ts';
import { isForeignWord } from './lints.ts';
import type { Reader } from './reader.ts';

const NAME = String.raw`([^\s(),;"'⟨⟩]{1,500})`;
/** A name or a number, or else a text without escapes, with its language or its data type. */
const OBJECT = String.raw`(?:${NAME}|"([^"\\\n\r]{0,2000})"(?:@([A-Za-z]+(?:-[A-Za-z0-9]+)?)|\^\^${NAME})?)`;
const END = String.raw`(?=[\n\r])`;
/** `a : C` or `C(a)`, and `(a, b) : r` or `r(a, b)`, alone on a line. */
const MEMBER = new RegExp(String.raw`${NAME}(?: ?:| ∈) ${NAME}${END}|${NAME}\(${NAME}\)${END}`, 'y');
const PAIR = new RegExp(String.raw`(?:⟨|${NAME}?\()${NAME}, ?${OBJECT}([)⟩])(?:(?: ?:| ∈) ${NAME})?${END}`, 'y');
const CLAUSE = new RegExp(String.raw`(?:¬?\w{1,500} ∨ ){1,999}¬?\w{1,500}${END}`, 'y');
const NUMBER = /^-?\d+(\.\d+)?$/;
const [INTEGER, DECIMAL, STRING, LANG_STRING] = [`${XSD}integer`, `${XSD}decimal`, `${XSD}string`, `${RDF}langString`];

/**
 * A short cut for the lines that large texts consist of: assertions and propositional clauses. They mean just what the
 * grammar would make of them, but each name is read, checked and turned into a term once, however often it occurs. A
 * mistake shows at its first use only.
 */
export class PlainLines {
  /** `null` marks a spelling that is not a plain name. */
  private readonly individuals = new Map<string, Word<Individual> | null>();
  private readonly concepts = new Map<string, Word<SetTerm> | null>();
  private readonly roles = new Map<string, Word<RoleTerm> | null>();
  private readonly dataroles = new Map<string, Word<RoleTerm> | null>();
  private readonly propositions = new Map<string, Word<Formula> | null>();

  constructor(
    private readonly reader: Reader,
    private readonly text: string,
  ) {}

  read(start: number, origin: string | undefined): PlainLine | undefined {
    return this.member(start, origin) ?? this.pair(start, origin) ?? this.clause(start, origin);
  }

  private clause(start: number, origin: string | undefined): PlainClause | undefined {
    CLAUSE.lastIndex = start;
    if (!CLAUSE.test(this.text)) return undefined;
    const end = CLAUSE.lastIndex;
    const atoms: Word<Formula>[] = [];
    const signs: boolean[] = [];
    let at = start;
    for (const literal of this.text.slice(start, end).split(' ∨ ')) {
      const isPositive = literal[0] !== '¬';
      const atom = this.word(
        this.propositions,
        'proposition',
        isPositive ? literal : literal.slice(1),
        isPositive ? at : at + 1,
      );
      if (!atom) return undefined;
      atoms.push(atom);
      signs.push(isPositive);
      at += literal.length + ' ∨ '.length;
    }
    return { atoms, signs, start, end, origin };
  }

  private member(start: number, origin: string | undefined): PlainAssertion | undefined {
    MEMBER.lastIndex = start;
    const match = MEMBER.exec(this.text);
    if (!match) return undefined;
    const end = MEMBER.lastIndex;
    const [name, first] = [match[2] ?? match[3], match[1] ?? match[4]];
    const subject = this.word(this.individuals, 'individual', first, match[1] ? start : start + name.length + 1);
    const predicate = subject && this.word(this.concepts, 'concept', name, match[1] ? end - name.length : start);
    return subject && predicate ? { subject, object: undefined, predicate, start, end, origin } : undefined;
  }

  private pair(start: number, origin: string | undefined): PlainAssertion | undefined {
    PAIR.lastIndex = start;
    const match = PAIR.exec(this.text);
    if (!match) return undefined;
    const end = PAIR.lastIndex;
    const [, before, first, second, lexical, language, datatype, closer, after] = match;
    if (!before === !after || (closer === '⟩') !== (this.text[start] === '⟨')) return undefined;
    const subjectAt = start + (before?.length ?? 0) + 1;
    const subject = this.word(this.individuals, 'individual', first, subjectAt);
    const comma = subjectAt + first.length;
    const objectAt = comma + (this.text[comma + 1] === ' ' ? 2 : 1);
    const value = second === undefined ? this.quoted(lexical, language, datatype, objectAt) : numberOf(second);
    const object = value ?? (second && this.word(this.individuals, 'individual', second, objectAt));
    if (!subject || !object) return undefined;
    const [name, at] = before ? [before, start] : [after, end - after.length];
    const predicate = value ? this.word(this.dataroles, 'datarole', name, at) : this.word(this.roles, 'role', name, at);
    return predicate ? { subject, object, predicate, start, end, origin } : undefined;
  }

  /** A literal in quotes. One that deserves an error or a warning is left to the grammar. */
  private quoted(
    lexical: string,
    language: string | undefined,
    type: string | undefined,
    start: number,
  ): DataLiteral | undefined {
    const typeAt = start + lexical.length + '""^^'.length;
    const datatype = type ? this.reader.nameAt(typeAt, typeAt + type.length) : language ? LANG_STRING : STRING;
    if (!datatype || !isBuiltInDatatype(datatype)) return undefined;
    const literal: DataLiteral = { kind: 'literal', lexical, datatype, ...(language && { language }) };
    return literalError(literal) ? undefined : literal;
  }

  private word<Term>(
    words: Map<string, Word<Term> | null>,
    sort: Word<Term>['sort'],
    spelling: string,
    start: number,
  ): Word<Term> | null {
    const known = words.get(spelling);
    if (known !== undefined) return known;
    const end = start + spelling.length;
    const text = KEYWORDS.has(spelling) ? undefined : this.reader.nameAt(start, end);
    const word: Word<Term> | null =
      text === undefined || text.startsWith(SWRLB) || isForeignWord(text)
        ? null
        : {
            expression: { op: 'name', args: [], text, depth: 0, start, end },
            sort,
            isSound: undefined,
            term: undefined,
          };
    words.set(spelling, word);
    return word;
  }

  /** Tells the inference of sorts about the names. False if one of them conflicts with another use. */
  check(line: PlainLine): boolean {
    if ('atoms' in line) return line.atoms.every((atom) => this.isSound(atom));
    const { subject, object, predicate } = line;
    return this.isSound(subject) && (!object || 'kind' in object || this.isSound(object)) && this.isSound(predicate);
  }

  private isSound(word: Word<unknown>): boolean {
    word.isSound ??= this.reader.attempt(() => this.reader.sorts.use(word.expression, word.sort) ?? true) ?? false;
    return word.isSound;
  }

  axiom(line: PlainLine, signature: SignatureBuilder): Axiom {
    if (!('atoms' in line)) return this.assertion(line, signature);
    const operands = line.atoms.map((atom, i): Formula => {
      if (!atom.term) signature.declare('proposition', atom.expression.text);
      atom.term ??= this.reader.elaborator.formula(atom.expression);
      return line.signs[i] ? atom.term : { kind: 'not', operand: atom.term };
    });
    return { kind: 'formula', formula: { kind: 'or', operands } };
  }

  private assertion(assertion: PlainAssertion, signature: SignatureBuilder): Axiom {
    const { elaborator } = this.reader;
    const { object: second } = assertion;
    const isNew =
      !assertion.predicate.term || !assertion.subject.term || (second && !('kind' in second) && !second.term);
    const subject = termOf(assertion.subject);
    let axiom: Axiom;
    if (assertion.object) {
      assertion.predicate.term ??= elaborator.role(assertion.predicate.expression);
      const object = 'kind' in assertion.object ? assertion.object : termOf(assertion.object);
      axiom = { kind: 'formula', formula: { kind: 'related', subject, object, role: assertion.predicate.term } };
    } else {
      assertion.predicate.term ??= elaborator.set(assertion.predicate.expression);
      axiom = { kind: 'formula', formula: { kind: 'member', element: subject, set: assertion.predicate.term } };
    }
    if (isNew) signature.add(axiom);
    return axiom;
  }
}

function termOf(word: Word<Individual>): Individual {
  word.term ??= individual(word.expression.text);
  return word.term;
}

function numberOf(lexical: string): DataLiteral | undefined {
  const match = NUMBER.exec(lexical);
  return match ? { kind: 'literal', lexical, datatype: match[1] ? DECIMAL : INTEGER } : undefined;
}
