import { XSD } from '../logic/data/namespaces.ts';
import type { Diagnostic, Place, Skipped, Statement } from '../logic/knowledge-base.ts';
import { LIMITS } from '../logic/limits.ts';
import type { Name } from '../logic/terms.ts';
import { type Form, Invalid, NotUnderstood, type Part, printPart } from './form.ts';
import { abbreviateIri, isAbsolute, isReserved, localName, resolveIri, STANDARD_PREFIXES } from './iri.ts';
import type { SourceText, Span } from './source.ts';
import { meantName } from './standard-names.ts';
import { translateAxiom } from './translate/axioms.ts';
import type { Entities } from './translate/entities.ts';
import type { Scope } from './translate/scope.ts';
import type { Warnings } from './warnings.ts';

export interface Import {
  readonly iri: string;
  readonly place: Place;
}

export interface Deferred extends Span {
  readonly axiom: Form;
  /** The other statements of the same axiom. */
  also?: Span[];
}

const LONGEST_SKIPPED_TEXT = 2000;

/** The axioms whose operands have no order. */
const UNORDERED = /^(Disjoint(Classes|Properties)|Equivalent|InverseObjectProperties|Same|Different)/;
const PROGRESS_STEP = 1 << 18;

/** Stands in for the place that a file was fetched from. */
export const addressOf = (name: string): string => `file:///${encodeURIComponent(name.split(/[/\\]/).at(-1) ?? '')}`;

/** What the files that are read together share. */
export interface Reading {
  readonly entities: Entities;
  readonly warnings: Warnings;
}

/** One OWL file while it is read: what a reader hands its findings to. */
export class OntologyDocument implements Scope {
  iri?: string;
  version?: string;
  /** The base that the file states for the whole of itself. */
  base?: string;
  /** The base that was guessed, for a file that states none. */
  assumedBase?: string;
  readonly imports: Import[] = [];
  readonly prefixes = new Map(STANDARD_PREFIXES);
  readonly statements: Statement[] = [];
  readonly skipped: Skipped[] = [];
  readonly diagnostics: Diagnostic[] = [];
  /** Axioms that wait for the declarations of every file. */
  readonly deferred: Deferred[] = [];
  readonly blankNodes = new Map<Name, Name>();
  readonly bareNames = new Map<Name, Name>();
  readonly aliases = new Map<string, Name>();
  annotations = 0;

  readonly entities: Entities;

  private readonly pairs = new Map<string, Deferred>();
  private start = 0;
  private end = 0;
  private nextProgress = PROGRESS_STEP;

  constructor(
    readonly source: SourceText,
    readonly reading: Reading,
    readonly address: string = addressOf(source.name),
    private readonly onProgress?: (offset: number) => void,
  ) {
    this.entities = reading.entities;
  }

  /** The IRIs that it says it has. A guess at its base does not make it its own import. */
  get identities(): string[] {
    const isGuess = this.iri === this.assumedBase && this.imports.some(({ iri }) => iri === this.iri);
    return [isGuess ? undefined : this.iri, this.version].filter((iri) => iri !== undefined);
  }

  get bases(): string[] {
    return [this.base, this.address].filter((iri) => iri !== undefined);
  }

  /** Translates an axiom whose sorts are known, or sets it aside. */
  add(axiom: Form, start: number, end: number, also?: readonly Span[]): void {
    this.start = start;
    this.end = end;
    try {
      const translated = translateAxiom(axiom, this);
      if (!translated) return;
      const statement = { axiom: translated, place: this.source.place(start, end) };
      const others = also?.map((span) => this.source.place(span.start, span.end));
      this.statements.push(others ? { ...statement, also: others } : statement);
    } catch (error) {
      this.setAside(this.show(axiom), error, { start, end });
    }
  }

  /**
   * Declarations take effect at once; they are what the other axioms wait for. RDF and Manchester files often state one
   * axiom under both its names. That is one statement with two places: read twice, it would need two repairs.
   */
  defer(axiom: Form, { start, end }: Span, also?: Span[]): void {
    const { head, args } = axiom;
    const isPair =
      args.length === 2 && typeof args[0] === 'string' && typeof args[1] === 'string' && UNORDERED.test(head);
    const key = isPair ? JSON.stringify([head, ...args.toSorted()]) : undefined;
    const mirror = key === undefined ? undefined : this.pairs.get(key);
    if (head === 'Declaration') this.add(axiom, start, end);
    else if (mirror) mirror.also = [...(mirror.also ?? []), { start, end }, ...(also ?? [])];
    else {
      const deferred = { axiom, start, end, also };
      this.deferred.push(deferred);
      if (key !== undefined) this.pairs.set(key, deferred);
    }
  }

  /** Takes over what was read from a text within this one. */
  include(inner: OntologyDocument): void {
    for (const statement of inner.statements) this.statements.push(statement);
    for (const item of inner.skipped) this.skipped.push(item);
    for (const diagnostic of inner.diagnostics) this.diagnostics.push(diagnostic);
    for (const each of inner.imports) this.imports.push(each);
    this.annotations += inner.annotations;
  }

  /** Records why something was not understood. Any other error is thrown again. */
  setAside(text: string, error: unknown, { start, end }: Span): void {
    if (!(error instanceof NotUnderstood)) throw error;
    const place = this.source.place(start, end);
    const shown = text.length > LONGEST_SKIPPED_TEXT ? `${text.slice(0, LONGEST_SKIPPED_TEXT)}…` : text;
    this.skipped.push({ text: shown, reason: error.message, place });
    if (error instanceof Invalid) this.diagnostics.push({ severity: 'error', message: error.message, place });
  }

  /** Each message is given once, by default at the axiom being translated. */
  warn(message: string, span?: Span): void {
    this.warnOfKind(message, '', message, span);
  }

  /** All the names of which the same is said go into one warning. */
  warnAbout(name: string, said: string, span?: Span): void {
    this.warnOfKind(said, name, `${name} ${said}`, span);
  }

  warnOfNearMiss(written: string, meant: string, span?: Span): void {
    const message = `${written} is not a standard name; it was read as ${meant}.`;
    this.warnOfKind('near miss', `${written} as ${meant}`, message, span);
  }

  private warnOfKind(kind: string, member: string, message: string, span?: Span): void {
    const place = (): Place => this.source.place(span?.start ?? this.start, span?.end ?? this.end);
    this.reading.warnings.add(kind, member, message, place);
  }

  show(part: Part): string {
    return printPart(part, this.prefixes);
  }

  addImport(iri: string, { start, end }: Span): void {
    this.imports.push({ iri, place: this.source.place(start, end) });
  }

  /** A name as it is meant: a near miss of a standard name is that name. */
  name(written: Name, span?: Span): Name {
    const meant = meantName(written);
    if (meant === written) return written;
    const local = localName(meant);
    if (written.startsWith('http') && written.endsWith(local) && !isReserved(written) && !written.startsWith(XSD)) {
      const [namespace, standard] = [written, meant].map((iri) => `<${iri.slice(0, -local.length)}>`);
      this.warnAbout(namespace, `is not a standard namespace; it was read as ${standard}.`, span);
    } else
      this.warnOfNearMiss(abbreviateIri(written, STANDARD_PREFIXES), abbreviateIri(meant, STANDARD_PREFIXES), span);
    return meant;
  }

  /** For the syntaxes that have no base of their own. */
  resolve(reference: string): string {
    return isAbsolute(reference) ? reference : resolveIri(reference, this.iri ?? this.address);
  }

  checkNesting(depth: number, offset: number): void {
    if (depth <= LIMITS.nesting) return;
    throw this.source.error(`This is nested deeper than the limit of ${LIMITS.nesting} levels.`, offset);
  }

  /** The first meaning of each prefix of an XML file is the one that names are shown with. */
  noteNamespaces(namespaces: ReadonlyMap<string, string>): void {
    for (const [prefix, uri] of namespaces) if (!this.prefixes.has(prefix)) this.prefixes.set(prefix, uri);
  }

  /** Readers say how far they are. */
  reached(offset: number): void {
    if (offset < this.nextProgress) return;
    this.nextProgress = offset + PROGRESS_STEP;
    this.onProgress?.(offset);
  }
}
