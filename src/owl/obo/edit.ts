import type { Name } from '../../logic/terms.ts';
import { type Change, Outline, type Removal, toBeReplaced } from '../edit/change.ts';
import { erase, insert, lineEnd, replace, type Splice } from '../edit/splice.ts';
import { type Form, form, literal, printPart } from '../form.ts';
import { edit as editFunctional } from '../functional-edit.ts';
import { SourceText, type Span } from '../source.ts';
import { LOGICAL_QUALIFIERS, OPERAND_TAGS } from './axioms.ts';
import { type Clause, readStanza, readValues, unescaped } from './clauses.ts';
import { EmbeddedText } from './embedded.ts';
import { OboReader, type OboStatement } from './read.ts';
import { type Entry, entryOf } from './write.ts';

/** The order of tags in a stanza, as OBO 1.4 (§3.5) asks writers to keep it. */
const ORDER = `id is_anonymous name namespace alt_id def comment subset synonym xref builtin instance_of property_value
  domain range holds_over_chain is_anti_symmetric is_cyclic is_reflexive is_symmetric is_asymmetric is_transitive
  is_functional is_inverse_functional is_a intersection_of union_of equivalent_to disjoint_from inverse_of
  transitive_over equivalent_to_chain disjoint_over relationship`.split(/\s+/);
const KINDS = ['Term', 'Typedef', 'Instance'];
const OBO_IN_OWL = 'http://www.geneontology.org/formats/oboInOwl#';

type Qualifier = readonly [string, string];

const escaped = (text: string): string => text.replace(/[\\"{}!\n]/g, (sign) => (sign === '\n' ? '\\n' : `\\${sign}`));

export function edit(source: SourceText, change: Change): Splice[] {
  return new OboEditor(source, change.labels).edit(change);
}

class OboEditor {
  private readonly reader: OboReader;
  private readonly gone = new Set<OboStatement>();
  private readonly splices: Splice[] = [];
  /** The lines for stanzas that the file lacks, and the axioms that no stanza can hold. */
  private readonly fresh = new Map<string, { readonly entry: Entry; readonly lines: string[] }>();
  private readonly embedded: Form[] = [];
  private readonly defined = new Set<string>();

  constructor(
    private readonly source: SourceText,
    private readonly labels: ReadonlyMap<Name, string>,
  ) {
    this.reader = new OboReader(new Outline(source));
    this.reader.stanzas = new Map();
    this.reader.readDocument();
  }

  edit({ removed, added }: Change): Splice[] {
    const { statements } = this.reader;
    const byStart = new Map(statements.map((statement) => [statement.clauses[0].start, statement]));
    const found = removed.map(({ starts }) => starts.flatMap((start) => byStart.get(start) ?? []));
    for (const statement of found.flat()) this.gone.add(statement);
    for (const statement of statements) {
      const [{ tag }] = statement.clauses;
      if (OPERAND_TAGS.has(tag) && !this.gone.has(statement)) this.defined.add(tag + statement.axiom?.args[0]);
    }
    for (const [i, { by }] of removed.entries()) {
      for (const replaced of toBeReplaced(found[i], (each) => this.annotationsOf(each).length > 0))
        for (const axiom of by) this.add(axiom, this.annotationsOf(replaced), replaced.clauses[0]);
    }
    for (const axiom of added) this.add(axiom, []);
    const lines = [...this.gone].flatMap(({ clauses }) => clauses);
    return [...erase(this.source.text, lines), ...this.splices, ...this.newStanzas(), ...this.editHeader(removed)];
  }

  private annotationsOf({ clauses }: OboStatement): Qualifier[] {
    const { text } = this.source;
    const written = clauses.flatMap((clause) => readValues(text, clause)?.pairs ?? []);
    const distinct = new Map(written.map((pair) => [JSON.stringify(pair), pair]));
    return [...distinct.values()].filter(([key]) => !LOGICAL_QUALIFIERS.test(key));
  }

  private add(axiom: Form, annotations: readonly Qualifier[], old?: Clause): void {
    const { mapping, stanzas } = this.reader;
    const entry = entryOf(axiom, mapping, (kind, name) => stanzas?.has(kind + name) ?? false);
    const tag = entry?.lines.at(0)?.tag ?? '';
    // A term's clauses make one definition, so a second one has no place among them.
    if (!entry || (OPERAND_TAGS.has(tag) && this.defined.has(tag + entry.subject))) {
      const annotated = annotations.map(([key, value]) =>
        form('Annotation', [OBO_IN_OWL + key, literal(unescaped(value))]),
      );
      this.embedded.push(form(axiom.head, [...annotated, ...axiom.args]));
      return;
    }
    this.defined.add(tag + entry.subject);
    const lines = entry.lines.map(({ tag, names, qualifiers = [] }) => {
      const pairs = [...qualifiers, ...annotations].map(([key, value]) => `${key}="${value}"`);
      const values = names.length > 0 ? names.map((name) => this.spell(name)).join(' ') : 'true';
      return `${tag}: ${values}${pairs.length > 0 ? ` {${pairs.join(', ')}}` : ''}${this.comment(names)}`;
    });
    const start = stanzas?.get(entry.kind + entry.subject);
    if (start === undefined) {
      const key = entry.kind + entry.subject;
      this.fresh.set(key, { entry, lines: [...(this.fresh.get(key)?.lines ?? []), ...lines] });
    } else if (lines.length > 0) {
      const { clauses } = readStanza(this.source, start);
      const isBefore = (clause: Clause): boolean =>
        ORDER.includes(clause.tag) && ORDER.indexOf(clause.tag) <= ORDER.indexOf(tag);
      const inPlace = clauses.find((clause) => clause.start === old?.start && clause.tag === tag);
      const { end } =
        inPlace ?? clauses.findLast((clause) => clause.tag === tag) ?? (clauses.findLast(isBefore) as Clause);
      this.splices.push(this.linesAfter(end, lines.join('\n')));
    }
  }

  /** Goes at the start of the next line, so that the line before may be removed. */
  private linesAfter(end: number, lines: string): Splice {
    return end < this.source.text.length ? insert(end + 1, `${lines}\n`) : insert(end, `\n${lines}`);
  }

  private spell(name: Name): string {
    return escaped(this.reader.mapping.identifiers.idOf(name) ?? name).replaceAll(' ', '\\W');
  }

  /** Editors repeat the name of what a line points at, and a file either does so or does not. */
  private comment(names: readonly Name[]): string {
    const label = this.labels.get(names.at(-1) ?? '');
    return label && this.source.text.includes(' ! ') ? ` ! ${label}` : '';
  }

  /** Each goes after the last stanza of its kind, or of a kind that comes before. */
  private newStanzas(): Splice[] {
    const { source, reader } = this;
    return [...this.fresh.values()].map(({ entry: { kind, subject }, lines }) => {
      const earlier = KINDS.slice(0, KINDS.indexOf(kind) + 1);
      const start = [...(reader.stanzas ?? [])].findLast(([key]) => earlier.some((each) => key.startsWith(each)))?.[1];
      const { clauses } = start === undefined ? reader.header : readStanza(source, start);
      const written = [`[${kind}]`, `id: ${this.spell(subject)}`, ...lines].join('\n');
      const last = clauses.at(-1);
      return last ? this.linesAfter(last.end, `\n${written}`) : insert(0, `${written}\n\n`);
    });
  }

  private editHeader(removed: readonly Removal[]): Splice[] {
    const { source, reader, embedded, labels } = this;
    const clauses = reader.header.clauses.filter(({ tag }) => tag === 'owl-axioms');
    if (clauses.length === 0 && embedded.length > 0) {
      const axioms = embedded.map((axiom) => printPart(axiom, new Map()));
      const line = `owl-axioms: ${escaped(['Ontology(', ...axioms, ')'].join('\n'))}`;
      const last = reader.header.clauses.at(-1);
      // It must come before any new stanza that follows the header.
      return [last ? insert(lineEnd(source.text, last.end), `\n${line}`) : insert(0, `${line}\n\n`)];
    }
    return clauses.flatMap((clause, i) => {
      const inner = new EmbeddedText(source, clause);
      const isInside = (start: number): boolean => start > clause.start && start < clause.end;
      const within = removed
        .map(({ starts, by }) => ({ by, starts: starts.filter(isInside).map((start) => inner.offsets.indexOf(start)) }))
        .filter(({ starts }) => starts.length > 0);
      const change = { removed: within, added: i === 0 ? embedded : [], labels };
      const outer = ({ start, end }: Span): Span => ({ start: inner.offsets[start], end: inner.offsets[end] });
      return editFunctional(new SourceText(source.name, inner.text), change).map((splice) =>
        replace(outer(splice), escaped(splice.text)),
      );
    });
  }
}
