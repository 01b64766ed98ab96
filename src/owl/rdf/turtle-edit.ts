import { XSD } from '../../logic/data/namespaces.ts';
import type { Name } from '../../logic/terms.ts';
import { type Change, Outline } from '../edit/change.ts';
import {
  beginsLine,
  columnAt,
  erase,
  indentAt,
  insert,
  insertAfter,
  removeItems,
  replace,
  type Splice,
  spliced,
} from '../edit/splice.ts';
import { STRING } from '../form.ts';
import { abbreviateIri } from '../iri.ts';
import type { SourceText, Span } from '../source.ts';
import { cellsOf, type Description, described, type Property, type Value } from './descriptions.ts';
import { isBlank } from './expressions.ts';
import { TYPE } from './graph.ts';
import { type Extension, type Plan, planChange } from './plan.ts';
import { parse } from './turtle.ts';
import { type Group, type Statement, statementAt, statementSpans, type Term } from './turtle-layout.ts';

export { split } from './descriptions.ts';

export function edit(source: SourceText, change: Change): Splice[] {
  const outline = new Outline(source);
  const { text } = source;
  // N-Triples has no way to write an expression where a name stood.
  const canSubstitute = (_: number, value: Value): boolean => typeof value === 'string' || !isNTriples(text);
  const plan = planChange(parse(outline), outline, change, canSubstitute);
  return new TurtleEditor(source.text, outline.prefixes, plan).edit();
}

const isNTriples = (text: string): boolean => !/^[ \t]*(?![<#]|_:)\S|[;,[(][ \t]*$/m.test(text);

const ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '"': '\\"', '\\': '\\\\' };

class TurtleEditor {
  private readonly spans: readonly Span[];
  private readonly prefixes: ReadonlyMap<string, string>;
  private readonly extensions = new Map<number, Extension[]>();
  /** The file's habits: a blank before `;`, `a` or `rdf:type`, and one triple to a line with no nesting at all. */
  private readonly pad: string;
  private readonly type: string;
  private readonly isTriples: boolean;
  private labelCount = 0;

  constructor(
    private readonly text: string,
    prefixes: ReadonlyMap<string, string>,
    private readonly plan: Plan,
  ) {
    this.spans = statementSpans(text);
    // The prefixes that OWL predefines are not predefined in Turtle.
    const declared = new Set(Array.from(text.matchAll(/(?:^|[\s.])@?prefix\s+([^\s:]*):/gi), ([, prefix]) => prefix));
    this.prefixes = new Map([...prefixes].filter(([prefix]) => declared.has(prefix)));
    this.isTriples = isNTriples(text);
    this.pad = /\S;$/m.test(text.slice(0, 1 << 16)) && !/ ;$/m.test(text.slice(0, 1 << 16)) ? '' : ' ';
    this.type = this.isTriples ? `<${TYPE}>` : text.includes(' rdf:type ') && declared.has('rdf') ? 'rdf:type' : 'a';
  }

  edit(): Splice[] {
    const { text, plan } = this;
    const insertions = [...plan.insertions];
    for (const extension of plan.extensions) {
      const [near] = extension.anchors;
      if (this.isTriples)
        insertions.push({
          description: described([extension.property], this.subjectAt(near, extension.subject)),
          near,
        });
      else this.extensions.set(near, [...(this.extensions.get(near) ?? []), extension]);
    }
    const touched = new Set(
      [...plan.deleted, ...plan.substituted.keys(), ...this.extensions.keys()].map((start) => this.spanAround(start)),
    );
    const following = new Map<Span | undefined, string[]>();
    for (const { description, near } of insertions) {
      const span = near === undefined ? this.spans.at(-1) : this.spanAround(near);
      following.set(span, [...(following.get(span) ?? []), this.statement(description)]);
      if (span) touched.add(span);
    }
    const gone: Span[] = [];
    const splices: Splice[] = [];
    const gap = this.isTriples || !text.includes('\n\n') ? '\n' : '\n\n';
    for (const span of touched) {
      const hoisted: string[] = [];
      const own = this.editStatement(statementAt(text, span), hoisted);
      const added = [...hoisted, ...(following.get(span) ?? [])].join(gap);
      if (own) splices.push(...own, ...(added ? [insertAfter(text, span.end, gap + added, /^#/)] : []));
      else if (added) splices.push(replace(span, added));
      else gone.push(span);
    }
    const first = following.get(undefined);
    if (first) splices.push(insert(text.length, `${text.endsWith('\n') ? '' : '\n'}${first.join(gap)}\n`));
    return [...erase(text, gone), ...splices];
  }

  /** The parser gives a blank node another label than the file does. */
  private subjectAt(offset: number, subject: Name): Name {
    const { start, end } = statementAt(this.text, this.spanAround(offset)).subject;
    return isBlank(subject) ? this.text.slice(start, end) : subject;
  }

  private spanAround(offset: number): Span {
    let [low, high] = [0, this.spans.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.spans[middle].start <= offset) low = middle;
      else high = middle - 1;
    }
    return this.spans[low];
  }

  private isKept = ({ objects }: Group): boolean => objects.some(({ start }) => !this.plan.deleted.has(start));

  /** Undefined if nothing is left of it. */
  private editStatement({ subject, groups, end }: Statement, hoisted: string[]): Splice[] | undefined {
    if (groups.some(this.isKept)) return [...this.editTerm(subject, hoisted), ...this.editGroups(groups, hoisted)];
    this.hoist(
      groups.flatMap(({ objects }) => objects),
      hoisted,
    );
    if (subject.groups?.some(this.isKept)) {
      const rest = groups.length > 0 ? [replace({ start: subject.end, end: end - 1 }, this.pad)] : [];
      return [...this.editTerm(subject, hoisted), ...rest];
    }
    this.hoist([subject], hoisted);
    return undefined;
  }

  private editTerm(term: Term, hoisted: string[]): Splice[] {
    const { groups = [], members = [] } = term;
    if (groups.length === 0) return members.flatMap((member) => this.editTerm(member, hoisted));
    if (groups.some(this.isKept)) return this.editGroups(groups, hoisted);
    this.hoist([term], hoisted);
    return [replace(term, '[]')];
  }

  private editGroups(groups: readonly Group[], hoisted: string[]): Splice[] {
    const { text, plan } = this;
    const splices = removeItems(text, groups, (i) => !this.isKept(groups[i]));
    for (const group of groups) {
      const { objects } = group;
      if (this.isKept(group)) splices.push(...removeItems(text, objects, (i) => plan.deleted.has(objects[i].start)));
      for (const object of objects) {
        const value = plan.substituted.get(object.start);
        if (value !== undefined) splices.push(replace(object, this.value(value, columnAt(text, object.start))));
        if (value !== undefined || plan.deleted.has(object.start)) this.hoist([object], hoisted);
        else splices.push(...this.editTerm(object, hoisted));
      }
      if (this.isKept(group)) splices.push(...this.extend(group, groups));
    }
    return splices;
  }

  /** New objects go at the end of their predicate's list, and new predicates after that. */
  private extend(group: Group, siblings: readonly Group[]): Splice[] {
    const { text, plan, pad } = this;
    const extensions = group.objects.flatMap(({ start }) => this.extensions.get(start) ?? []);
    if (extensions.length === 0) return [];
    const last = group.objects.findLast(({ start }) => !plan.deleted.has(start)) as Term;
    const predicate = plan.written.get(last.start)?.predicate;
    const isFlat = !text.slice(siblings[0].start, siblings.at(-1)?.end).includes('\n') && siblings.length > 1;
    const isRow = group.objects.length > 1 && !group.objects.some(({ start }) => beginsLine(text, start));
    const model = siblings.find(({ start }) => beginsLine(text, start));
    const [objectColumn, groupColumn] = [
      columnAt(text, last.start),
      model ? indentAt(text, model.start) : columnAt(text, siblings[0].start),
    ];
    const objects = extensions
      .filter(({ property }) => property[0] === predicate)
      .map(({ property }) =>
        isFlat || isRow
          ? `${pad}, ${this.value(property[1])}`
          : `${pad},\n${objectColumn}${this.value(property[1], objectColumn)}`,
      );
    const others = extensions
      .filter(({ property }) => property[0] !== predicate)
      .map(({ property }) =>
        isFlat
          ? `${pad}; ${this.property(property)}`
          : `${pad};\n${groupColumn}${this.property(property, groupColumn)}`,
      );
    return [insert(last.end, [...objects, ...others].join(''))];
  }

  /** What is described within terms that go, and has to stay, becomes a statement of its own. */
  private hoist(terms: readonly Term[], hoisted: string[]): void {
    for (const term of terms) {
      const { groups = [], members = [] } = term;
      if (!groups.some(this.isKept)) this.hoist([...members, ...groups.flatMap(({ objects }) => objects)], hoisted);
      else hoisted.push(`${spliced(this.text, this.editGroups(groups, hoisted), term)}${this.pad}.`);
    }
  }

  private statement(description: Description): string {
    const { subject, properties } = description;
    if (this.isTriples) return this.triples(description).join('\n');
    if (subject === undefined) return `${this.value(description, '')}${this.pad}.`;
    const name = this.name(subject);
    const column = ' '.repeat(name.length > 30 ? 4 : name.length + 1);
    return `${name} ${properties.map((each) => this.property(each, column)).join(`${this.pad};\n${column}`)}${this.pad}.`;
  }

  /** With no `column`, all goes on one line. */
  private property([predicate, value]: Property, column?: string): string {
    const verb = predicate === TYPE ? this.type : this.name(predicate);
    return `${verb} ${this.value(value, column === undefined ? undefined : column + ' '.repeat(verb.length + 1))}`;
  }

  private value(value: Value, column?: string): string {
    if (typeof value === 'string') return this.name(value);
    if (value.kind === 'literal') {
      const quoted = `"${value.lexical.replace(/["\\\n\r]/g, (sign) => ESCAPES[sign])}"`;
      if (value.language) return `${quoted}@${value.language}`;
      if (!this.isTriples && value.datatype === `${XSD}integer` && /^-?\d+$/.test(value.lexical)) return value.lexical;
      return value.datatype === STRING ? quoted : `${quoted}^^${this.name(value.datatype)}`;
    }
    const inner = column === undefined ? undefined : `${column}  `;
    const [gap, last] = column === undefined ? [' ', ' '] : [`\n${inner}`, `\n${column}`];
    if (value.kind === 'list') return `( ${value.members.map((member) => this.value(member, inner)).join(gap)}${last})`;
    return `[ ${value.properties.map((each) => this.property(each, inner)).join(`${this.pad};${gap}`)}${last}]`;
  }

  private name(name: Name): string {
    const written = abbreviateIri(name, this.prefixes);
    const coded = (sign: string): string => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`;
    return written.startsWith('<') ? `<${name.replace(/[\p{Cc} "{}|^`\\]/gu, coded)}>` : written;
  }

  /** N-Triples has no brackets, so each blank node gets a label. */
  private triples({ subject = this.freshLabel(), properties }: Description): string[] {
    return properties.flatMap(([predicate, value]) => {
      const [object, ...rest] = this.flattened(value);
      return [`${this.name(subject)} <${predicate}> ${object} .`, ...rest];
    });
  }

  private flattened(value: Value): string[] {
    if (typeof value === 'string' || value.kind === 'literal') return [this.value(value)];
    if (value.kind === 'list') return this.flattened(cellsOf(value.members));
    const label = this.freshLabel();
    return [label, ...this.triples({ ...value, subject: label })];
  }

  private freshLabel(): string {
    let label: string;
    do label = `_:node${++this.labelCount}`;
    while (this.text.includes(`${label} `));
    return label;
  }
}
