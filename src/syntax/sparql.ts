/**
 * SPARQL `SELECT` and `ASK` over a basic graph pattern. Each triple becomes a literal of a conjunctive query. As under
 * the OWL 2 entailment regime, variables and blank nodes stand for named individuals and written values, and a FILTER
 * looks at what they are bound to: `?x != ?y` holds of two names, whether or not they denote one thing.
 */
import { Parser } from '@traqula/parser-sparql-1-1';
import { literalError, OWL, RDF, RDFS, XSD } from '../logic/data/index.ts';
import type { KnowledgeBase } from '../logic/knowledge-base.ts';
import { STANDARD_PREFIXES } from '../logic/names.ts';
import type { Filter, Query } from '../logic/query.ts';
import { type DataLiteral, individual, type Name, type Term } from '../logic/terms.ts';
import { remarksOn } from './any-question.ts';
import { Mistake, type Span } from './expression.ts';
import type { Token } from './lexer.ts';
import { type Question, readQuestion } from './question.ts';
import { Reader } from './reader.ts';
import { Resolver } from './resolve.ts';
import { over, sourceOf } from './sheet/rows.ts';
import { COMPARISONS } from './vocabulary.ts';

type Tree = Extract<ReturnType<Parser['parse']>, { type: 'query' }>;
type Pattern = NonNullable<Tree['where']>['patterns'][number];
type Triple = Extract<Pattern, { subType: 'bgp' }>['triples'][number];
type Node = Extract<Triple, { type: 'triple' }>['subject'];
type Verb = Extract<Triple, { type: 'triple' }>['predicate'];
type Expression = Extract<Pattern, { subType: 'filter' }>['expression'];
type Iri = Extract<Node, { subType: 'namedNode' }>;
type Literal = Extract<Node, { subType: 'literal' }>;

const SCOPE = 'Only SELECT and ASK over triple patterns are, with FILTER comparisons';
const MODIFIERS = { group: 'GROUP BY', having: 'HAVING', order: 'ORDER BY' } as const;
const TESTS: ReadonlyMap<string, string> = new Map([
  ...[...COMPARISONS].map(([symbol, name]): [string, string] => [symbol.replace('≤', '<=').replace('≥', '>='), name]),
  ['=', 'equal'],
  ['!=', 'notEqual'],
]);
const CLASSES = new Set([`${OWL}Thing`, `${OWL}Nothing`, `${OWL}NamedIndividual`]);
const PROPERTIES = /(?:top|bottom)(?:Object|Data)Property$/;
const LONGEST_QUERY = 20_000;

let parser: Parser | undefined;

class Translation {
  readonly tokens: Token[] = [];
  readonly filters: Filter[] = [];
  private readonly prefixes = new Map<string, string>();
  private base?: string;

  constructor(
    private readonly text: string,
    private readonly kb: KnowledgeBase,
    private readonly resolver: Resolver,
  ) {}

  /** Where something is first written, outside the prologue. The parser keeps no places. */
  find(written: string): Span {
    const from = Math.max(0, this.text.search(/\b(?:SELECT|ASK|CONSTRUCT|DESCRIBE|INSERT|DELETE)\b(?![^<>\s]*>)/i));
    const start = this.text.toLowerCase().indexOf(written.toLowerCase(), from);
    return start < 0 ? { start: from, end: this.text.length } : { start, end: start + written.length };
  }

  refusal(what: string, written: string = what): Mistake {
    return new Mistake(`${what} is not supported. ${SCOPE}`, this.find(written));
  }

  /** Returns the selected variables, or nothing for `*`. */
  query(tree: ReturnType<Parser['parse']>): string[] | undefined {
    if (tree.type !== 'query') throw this.refusal('SPARQL Update', /INSERT|DELETE/i.exec(this.text)?.[0]);
    if (tree.subType !== 'select' && tree.subType !== 'ask') throw this.refusal(tree.subType.toUpperCase());
    for (const each of tree.context) {
      if (each.subType === 'base') this.base = this.absolute(each.value.value);
      else this.prefixes.set(each.key, this.absolute(each.value.value));
    }
    if (tree.datasets.clauses.length > 0) throw this.refusal('FROM');
    if (tree.values) throw this.refusal('VALUES');
    this.pattern(tree.where);
    for (const [key, words] of Object.entries(MODIFIERS))
      if (tree.solutionModifiers[key as keyof typeof MODIFIERS]) throw this.refusal(words);
    const { limitOffset } = tree.solutionModifiers;
    if (limitOffset) throw this.refusal(limitOffset.limit === undefined ? 'OFFSET' : 'LIMIT');
    if (tree.subType === 'ask') return [];
    if (tree.variables[0].type === 'wildcard') return undefined;
    return tree.variables.map((each) => {
      if (each.type === 'term') return each.value;
      const expression = each.type === 'pattern' ? each.expression : undefined;
      throw this.refusal(expression?.subType === 'aggregate' ? expression.aggregation.toUpperCase() : 'AS');
    });
  }

  private pattern(pattern: Pattern): void {
    if (pattern.type === 'query') throw this.refusal('A SELECT inside another', '{');
    if (pattern.subType === 'bgp') for (const triple of pattern.triples) this.triple(triple);
    else if (pattern.subType === 'filter') this.filters.push(this.filter(pattern.expression));
    else if (pattern.subType !== 'group') throw this.refusal(pattern.subType.toUpperCase());
    else {
      for (const each of pattern.patterns) {
        // Such a FILTER sees only the variables of its own group.
        if (
          each.subType === 'group' &&
          pattern.patterns.length > 1 &&
          each.patterns.some(({ subType }) => subType === 'filter')
        )
          throw this.refusal('A FILTER in an inner group', 'FILTER');
        this.pattern(each);
      }
    }
  }

  private triple(triple: Triple): void {
    if (triple.type === 'tripleCollection') this.node(triple);
    else this.link(this.node(triple.subject), triple.predicate, this.node(triple.object));
  }

  private link(subject: Token[], verb: Verb, object: Token[]): void {
    if (verb.type === 'path') {
      if (verb.subType !== '^') throw this.refusal(`The property path ${verb.subType}`, `${verb.subType}`);
      this.link(object, verb.items[0], subject);
      return;
    }
    const [predicate] = this.node(verb);
    const symbols = (written: string): Token[] => [...written].map((type) => over(predicate, type));
    const name = this.nameOf(predicate);
    const isVocabulary = (iri = ''): boolean => [RDF, RDFS, OWL].some((namespace) => iri.startsWith(namespace));
    const refuse = ({ start, end }: Span): Mistake => {
      const message = `${this.text.slice(start, end)} is about the ontology, and a query only about its individuals. For the hierarchy, ask about a class expression`;
      return new Mistake(message, { start, end });
    };
    if (this.tokens.length > 0) this.tokens.push(...symbols('∧'));
    if (name === `${RDF}type`) {
      const type = this.nameOf(object[0]);
      if (isVocabulary(type) && !CLASSES.has(type ?? '')) throw refuse(object[0]);
      const concept = type === `${OWL}NamedIndividual` ? [over(object[0], 'iri', `${OWL}Thing`)] : object;
      this.tokens.push(...concept, ...symbols('('), ...subject, ...symbols(')'));
    } else if (name === `${OWL}sameAs` || name === `${OWL}differentFrom`)
      this.tokens.push(...subject, ...symbols(name.endsWith('sameAs') ? '=' : '≠'), ...object);
    else if (isVocabulary(name) && !PROPERTIES.test(name ?? '')) throw refuse(predicate);
    else this.tokens.push(predicate, ...symbols('('), ...subject, ...symbols(','), ...object, ...symbols(')'));
  }

  private node(node: Node): Token[] {
    if (node.type === 'tripleCollection') {
      if (node.subType === 'list') throw this.refusal('An RDF list', '(');
      for (const triple of node.triples) this.triple(triple);
      return this.node(node.identifier);
    }
    if (node.subType === 'variable') return [over(this.find(`?${node.value}`), 'variable', node.value)];
    if (node.subType === 'blankNode') return [over(this.find('['), 'variable', `_:${node.label.replace(/^e_/, '')}`)];
    if (node.subType === 'namedNode') return [this.iri(node)];
    const { lexical, datatype, language } = this.literal(node);
    const string = { ...over(this.find(lexical), 'string', lexical), extra: language };
    return language ? [string] : [string, over(string, '^^'), over(string, 'iri', datatype)];
  }

  /** A prefix that the query does not declare is the file's. */
  private iri(node: Iri): Token {
    if (!('prefix' in node)) return over(this.find(`<${node.value}>`), 'iri', this.absolute(node.value));
    const [span, local] = [this.find(`${node.prefix}:${node.value}`), node.value.replace(/\\(.)/g, '$1')];
    const namespace = this.prefixes.get(node.prefix);
    return namespace === undefined
      ? { ...over(span, 'prefixed', local), extra: node.prefix }
      : over(span, 'iri', namespace + local);
  }

  private absolute(iri: string): string {
    if (this.base === undefined || /^[A-Za-z][\w+.-]*:/.test(iri) || !URL.canParse(iri, this.base)) return iri;
    return new URL(iri, this.base).href;
  }

  private nameOf(token: Token): Name | undefined {
    const { type, text, extra = '' } = token;
    if (type !== 'prefixed') return type === 'iri' ? text : undefined;
    return this.resolver.resolve(token, (this.kb.prefixes.get(extra) ?? STANDARD_PREFIXES.get(extra) ?? '') + text);
  }

  private literal({ value: lexical, langOrIri }: Literal): DataLiteral {
    const literal: DataLiteral =
      typeof langOrIri === 'string'
        ? { kind: 'literal', lexical, datatype: `${RDF}langString`, language: langOrIri }
        : { kind: 'literal', lexical, datatype: (langOrIri && this.nameOf(this.iri(langOrIri))) ?? `${XSD}string` };
    const error = literalError(literal);
    if (error) throw new Mistake(error, this.find(lexical));
    return literal;
  }

  private filter(expression: Expression): Filter {
    if (expression.subType === 'operation') {
      const { operator, args } = expression;
      const test = TESTS.get(operator);
      if (test) return { kind: 'comparison', test, left: this.operand(args[0]), right: this.operand(args[1]) };
      if (operator === '!') return { kind: 'not', operand: this.filter(args[0]) };
      if (operator === '&&' || operator === '||')
        return { kind: operator === '&&' ? 'and' : 'or', operands: args.map((arg) => this.filter(arg)) };
    }
    throw this.unsupported(expression);
  }

  private operand(expression: Expression): Term {
    if (expression.type !== 'term') throw this.unsupported(expression);
    if (expression.subType === 'literal') return this.literal(expression);
    if (expression.subType === 'namedNode') return individual(this.nameOf(this.iri(expression)) as Name);
    return { kind: 'variable', name: expression.value, domain: 'value' };
  }

  private unsupported(expression: Expression): Mistake {
    if (!('operator' in expression))
      return this.refusal(expression.type === 'term' ? 'A FILTER without a comparison' : 'A function call', 'FILTER');
    return this.refusal(expression.operator.toUpperCase().replace(/^NOT/, 'NOT '));
  }
}

function treeOf(text: string, resolver: Resolver): ReturnType<Parser['parse']> {
  if (text.length > LONGEST_QUERY)
    throw new Mistake(`A SPARQL query can have at most ${LONGEST_QUERY} characters`, { start: 0, end: 1 });
  const used = Array.from(text.matchAll(/([\p{L}\p{N}_-]{0,60}):/gu), ([, prefix]) => prefix);
  const prefixes = Object.fromEntries(
    used.filter((each) => each === '' || resolver.isPrefix(each)).map((each) => [each, each]),
  );
  try {
    parser ??= new Parser();
    return parser.parse(text, { prefixes });
  } catch (error) {
    const message = error instanceof RangeError ? 'it is nested too deep' : (error as Error).message;
    const found = /found:? (?:--> )?'(.*)'/.exec(message)?.[1];
    const start = found ? text.indexOf(found) : -1;
    const isOnly = found && start === text.lastIndexOf(found);
    const reason =
      found === undefined ? message.split('\n')[0] : found === '' ? 'it stops short' : `${found} was not expected`;
    throw new Mistake(
      `This SPARQL query cannot be read: ${reason}`,
      isOnly ? { start, end: start + found.length } : { start: 0, end: text.length },
    );
  }
}

const variablesOf = (filter: Filter): string[] => {
  if (filter.kind !== 'comparison')
    return filter.kind === 'not' ? variablesOf(filter.operand) : filter.operands.flatMap(variablesOf);
  return [filter.left, filter.right].flatMap((term) => (term.kind === 'variable' ? term.name : []));
};

export function parseSparql(text: string, kb: KnowledgeBase): Question {
  const resolver = new Resolver(kb);
  const translation = new Translation(text, kb, resolver);
  const { tokens, filters } = translation;
  const reader = new Reader(text, { context: kb, source: sourceOf(tokens), resolve: resolver.resolve });
  const query = reader.attempt((): Query | undefined => {
    const chosen = translation.query(treeOf(text, resolver));
    if (tokens.length === 0)
      throw new Mistake('The query needs a triple pattern, such as ?x a :Person', translation.find('{'));
    const { query, unknown } = readQuestion(reader, kb, 'query');
    if (!query) return undefined;
    reader.diagnostics.push(...remarksOn(unknown, reader, kb, resolver).map(({ fixes, ...remark }) => remark));
    const names = query.variables.map(({ name }) => name);
    const unbound = [...(chosen ?? []), ...filters.flatMap(variablesOf)].find((name) => !names.includes(name));
    if (unbound) throw new Mistake(`?${unbound} does not occur in a triple pattern`, translation.find(`?${unbound}`));
    for (const { name, sort } of query.variables)
      if (sort === 'role')
        reader.warn(
          `?${name} stands for object properties only, and not for rdf:type or data properties`,
          translation.find(`?${name}`),
        );
    const selected = chosen ?? names.filter((name) => !name.startsWith('_:'));
    return { ...query, selection: { selected, filters } };
  });
  return { query, diagnostics: reader.diagnostics };
}
