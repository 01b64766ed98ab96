/** Text that is legal, but seldom means what its author hoped. */
import { OWL, RDF, RDFS } from '../logic/data/index.ts';
import type { Signature } from '../logic/knowledge-base.ts';
import { type Domain, localPart, type Name } from '../logic/terms.ts';
import { type Expression, type Span, type Warn, writing } from './expression.ts';
import type { Item } from './items.ts';
import { COMPARISONS } from './vocabulary.ts';

export interface Lint {
  readonly message: string;
  readonly meant: string;
}

/** Other languages' words for an axiom, by what is written here. */
export const FOREIGN_WORDS: ReadonlyMap<Name, string> = new Map(
  Object.entries({
    'Tra(r)': ['Trans', 'Transitive', 'tra', 'trans', 'transitive'],
    'Fun(r)': ['Func', 'Funct', 'Functional', 'func', 'funct', 'functional'],
    'InvFun(r)': ['InverseFunctional'],
    'Sym(r)': ['Symm', 'Symmetric', 'sym', 'symmetric'],
    'Asym(r)': ['Asy', 'Asymmetric'],
    'Ref(r)': ['Refl', 'Reflexive'],
    'Irref(r)': ['Irr', 'Irrefl', 'Irreflexive'],
    'Dis(A, B)': ['Disj', 'Disjoint', 'DisjointClasses', `${OWL}disjointWith`],
    'r ≡ s⁻': ['Inv', 'Inverse', 'InverseOf', `${OWL}inverseOf`],
    'a = b': ['sameAs', `${OWL}sameAs`],
    'a ≠ b': ['differentFrom', `${OWL}differentFrom`],
    'a : C': [`${RDF}type`],
    'A ⊑ B': ['SubClassOf', `${RDFS}subClassOf`],
    'r ⊑ s': ['SubPropertyOf', 'SubObjectPropertyOf', `${RDFS}subPropertyOf`],
    'A ≡ B': ['EquivalentTo', 'EquivalentClasses', `${OWL}equivalentClass`],
  }).flatMap(([meant, words]) => words.map((word): [Name, string] => [word, meant])),
);

/** `Trans(r)` says that an individual r is in a concept Trans. */
export function foreignWordWarning(predicate: Name, written: string): string | undefined {
  const meant = FOREIGN_WORDS.get(predicate);
  return meant && `${written} is an ordinary name here. For the axiom, write ${meant}`;
}

export const isForeignWord = (name: Name): boolean => FOREIGN_WORDS.has(name);

export const BARE_DATATYPES = new Set([
  'integer',
  'int',
  'decimal',
  'float',
  'double',
  'string',
  'boolean',
  'dateTime',
  'long',
  'nonNegativeInteger',
  'positiveInteger',
  'negativeInteger',
  'nonPositiveInteger',
  'anyURI',
]);

const ordinary = (written: string, what: string, meant: string, or = ''): Lint => ({
  message: `${written} is an ordinary name here. For ${what}, write ${meant}${or}`,
  meant,
});

/** `Bottom` is not ⊥. `T` and `integer` are doubtful only as the filler of a restriction over `fillerOf`. */
export function foreignSetWarning(written: string, fillerOf?: Domain): Lint | undefined {
  if (/^(?:bot|bottom|nothing)$/i.test(written)) return ordinary(written, 'the empty concept', '⊥', ' or Nothing');
  if (/^thing$/i.test(written)) return ordinary(written, 'the concept of everything', '⊤', ' or Thing');
  if (!fillerOf) return undefined;
  if (fillerOf === 'individual' && (written === 'T' || /^top$/i.test(written)))
    return ordinary(written, 'the concept of everything', '⊤', ' or Thing');
  if (/^self$/i.test(written) && written !== 'Self') return ordinary(written, 'a link to itself', 'Self');
  return BARE_DATATYPES.has(written) ? ordinary(written, 'the data type', `xsd:${written}`) : undefined;
}

/** `greaterThan(?n, 3)` is a data role like any other, and compares nothing. */
export function unprefixedWarning(written: string): Lint | undefined {
  return [...COMPARISONS.values()].includes(written)
    ? ordinary(written, 'the comparison', `swrlb:${written}`)
    : undefined;
}

/** What TeX's ⊓, ⊔ and ⊑ become when they are copied from a PDF. */
export const PDF_LETTERS: ReadonlyMap<string, string> = new Map(Object.entries({ u: '⊓', t: '⊔', v: '⊑' }));

/** `D ⊓ M` for `DuM`, if each part is one capital or a name that is known. */
export function unglued(word: string, isKnown: (part: string) => boolean): string | undefined {
  const parts = word.split(/(?<=.)([utv])(?=\p{Lu})/u);
  if (parts.length < 3 || !parts.every((part, i) => i % 2 || /^\p{Lu}\d?$/u.test(part) || isKnown(part)))
    return undefined;
  return parts.map((part, i) => (i % 2 ? PDF_LETTERS.get(part) : part)).join(' ');
}

/** `Mother = Woman and Parent` says that two individuals are one, and that a proposition Parent is true. */
export function warnOfEqualConcepts({ op, args }: Expression, warn: Warn): void {
  if (!'∧∨⊓⊔'.includes(op) || args[0].op !== '=' || !args.slice(1).every((arg) => arg.op === 'name')) return;
  if (args.slice(1).every(({ text }) => /^\p{Lu}/u.test(text)))
    warn('= is between individuals. To say that two concepts are the same, write ≡ or ==', args[0], [
      { title: 'Write ≡', edits: [{ start: args[0].args[0].end, end: args[0].args[1].start, text: ' ≡ ' }] },
    ]);
}

/** In `∀x A(x) → B(x)` the quantifier ends before the arrow, and the last x is an individual. In `∀n (En)` it binds nothing. */
export function warnOfEscapedVariables(statement: Expression, show: (span: Span) => string, warn: Warn): void {
  const bound = new Set<string>();
  const unused = new Map<string, Expression>();
  const visit = ({ op, args, text }: Expression): void => {
    const variables = op === 'forall' || op === 'exists' ? args.slice(0, -1) : [];
    for (const variable of variables) {
      if (show(variable).startsWith('?')) continue;
      bound.add(variable.text);
      if (variables.length === 1) unused.set(variable.text, variable);
    }
    if (args.length === 0) unused.delete(text);
    const elements = op === '=' ? args : op === 'atom' ? args.slice(1) : [];
    for (const element of bound.size > 0 ? elements : []) {
      if (element.op !== 'name' || !bound.has(show(element))) continue;
      const x = show(element);
      warn(
        `This ${x} is outside its quantifier, so it names an individual. Add brackets, as in ∀${x} (… → …)`,
        element,
      );
    }
    for (const arg of variables.length > 0 ? args.slice(-1) : args) visit(arg);
  };
  visit(statement);
  for (const variable of unused.values())
    warn(`${show(variable)} is bound and never used. An atom about it is written P(${show(variable)})`, variable);
}

/** The names that Prolog and logic books give to variables. */
export const looksLikeVariable = (written: string): boolean => /^(?:[A-Zu-z]\p{N}?|_)$/u.test(written);

/** Calls `visit` on each name that stands for an individual, and on each variable. */
function visitElements({ op, args }: Expression, visit: (element: Expression) => void): void {
  const holdsElements = ['atom', '=', 'oneOf', 'Same', 'Different', 'forall', 'exists'].includes(op);
  for (const [i, arg] of args.entries()) {
    const isElement = holdsElements && (op !== 'atom' || i > 0);
    if (isElement && (arg.op === 'name' || arg.op === 'variable')) visit(arg);
    else visitElements(arg, visit);
  }
}

const isRule = (item: Item): boolean => 'expression' in item && '→↔'.includes(item.expression.op);

/** `A(X) → B(X)` speaks of one individual X. That is meant only if X is also declared, or occurs outside a rule. */
export function warnOfBareVariables(items: readonly Item[], show: (span: Span) => string, warn: Warn): void {
  const candidates = new Map<Name, Expression[]>();
  for (const item of items) {
    if (!('expression' in item) || !isRule(item)) continue;
    const names: Expression[] = [];
    const variables = new Set<string>();
    visitElements(item.expression, (each) => (each.op === 'name' ? names.push(each) : variables.add(show(each))));
    for (const name of names) {
      const written = show(name);
      // One that has escaped from its quantifier has a warning of its own.
      const isDoubtful = variables.has(`?${written}`) || (looksLikeVariable(written) && !variables.has(written));
      if (isDoubtful && !candidates.get(name.text)?.push(name)) candidates.set(name.text, [name]);
    }
  }
  const clear = ({ op, text }: Expression): boolean => op === 'name' && candidates.delete(text);
  for (const item of items) {
    if (candidates.size === 0) return;
    if ('names' in item) item.names.forEach(clear);
    else if ('subject' in item) {
      clear(item.subject.expression);
      if (item.object && 'expression' in item.object) clear(item.object.expression);
    } else if ('expression' in item && !isRule(item)) visitElements(item.expression, clear);
  }
  for (const uses of candidates.values()) {
    const [name] = uses;
    warn(`${show(name)} names one individual here. For a variable, write ?${show(name)}`, name, [
      { title: `Write ?${show(name)}`, edits: uses.map(({ start }) => ({ start, end: start, text: '?' })) },
    ]);
  }
}

/** `p → q, r` is one rule with two conclusions. Without a variable, it was more likely meant as a list. */
export function warnOfList(statement: Expression, text: string, warn: Warn): void {
  const { op, args, start, end } = statement;
  if (op !== '→' || args[1].op !== '∧' || text.slice(start, end).includes('?')) return;
  const between = { start: args[1].args[0].end, end: args[1].args[1].start };
  if (!text.slice(between.start, between.end).includes(',')) return;
  warn('This comma means ∧, so what follows it is part of the conclusion. For two statements, write ;', between, [
    ...writing('; ', between),
    ...writing(' ∧ ', between),
  ]);
}

const EXPONENT = /(?<=[^\s^])\^([IJℐc][\d′]?)(?![\w(])|[^\s(,.¬]{0,60}[ᴵᴶᶜ]/g;

/** In `A^I = {a}` the ^ is ⊓ and I a concept, and `Aᴵ` is one name. A name that is only ever raised was not meant so. */
export function warnOfExponents(text: string, signature: Signature, warn: Warn): void {
  if (!/[\^ᴵᴶᶜ]/.test(text)) return;
  const names = new Set(Object.values(signature).flat().map(localPart));
  const bare = text.replace(/#.*|"[^"\n]*"|'[^'\n]*'/g, (aside) => ' '.repeat(aside.length));
  const judged = new Set<string>();
  for (const { 0: written, 1: exponent, index } of bare.matchAll(EXPONENT)) {
    const name = exponent ?? written;
    if (judged.has(name) || !names.has(name)) continue;
    judged.add(name);
    if (exponent && new RegExp(String.raw`(?<![\w^])${exponent}(?!\w)`).test(bare)) continue;
    const reading = exponent ? `This ^ is read as "and", and ${exponent} as a name` : `${written} is one name here`;
    const advice = /[cᶜ]/.test(exponent ?? written.slice(-1))
      ? 'For a complement, write ¬A'
      : 'An interpretation cannot be stated: write its facts as assertions, as in a : A';
    warn(`${reading}. ${advice}`, { start: index, end: index + written.length });
  }
}
