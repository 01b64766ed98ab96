import { RDFS } from '../../logic/data/namespaces.ts';
import { OBO } from '../../logic/names.ts';
import type { Name } from '../../logic/terms.ts';
import type { OntologyDocument } from '../document.ts';
import { type Form, form, literal, NotUnderstood, type Part } from '../form.ts';
import type { Span } from '../source.ts';
import { LOGICAL_QUALIFIERS, LOGICAL_TAGS, OboMapping, OPERAND_TAGS } from './axioms.ts';
import { type Clause, readStanza, readText, readValues, type Stanza, type Values } from './clauses.ts';
import { readEmbedded } from './embedded.ts';
import { isIri } from './identifiers.ts';

export const ENTITIES: Readonly<Record<string, string>> = {
  Term: 'Class',
  Typedef: 'ObjectProperty',
  Instance: 'NamedIndividual',
};

const KEPT_ANNOTATIONS = new Map([
  ['name', `${RDFS}label`],
  ['def', `${OBO}IAO_0000115`],
  ['comment', `${RDFS}comment`],
]);

/** An axiom and its lines. `axiom` is missing if one of them was not understood. */
export interface OboStatement {
  axiom?: Form;
  readonly clauses: Clause[];
}

/** Reads OBO 1.2 and 1.4. */
export function read(document: OntologyDocument): void {
  const { statements } = new OboReader(document).readDocument();
  for (const { axiom, clauses } of statements) {
    // A definition whose lines are apart is placed at the first run of them.
    let { start, end } = clauses[0];
    for (const next of clauses) if (next.start === end + 1) end = next.end;
    if (axiom) document.add(axiom, start, end);
  }
}

const squeezed = (word: string): string => word.toLowerCase().replace(/[_-]/g, '');

export class OboReader {
  readonly mapping = new OboMapping();
  readonly statements: OboStatement[] = [];
  readonly header: Stanza;
  /** Where the first stanza of each kind and subject begins. Only an editor asks for these. */
  stanzas?: Map<string, number>;
  /** A term may have several stanzas, whose operands go into one definition. */
  private readonly definitions = new Map<string, OboStatement & { readonly operands: Part[] }>();
  /** For each kind of stanza and each tag met in it, the logical tag that is meant, if any. */
  private readonly tags = new Map([...LOGICAL_TAGS.keys()].map((kind) => [kind, new Map<string, string>()]));
  private readonly text: string;

  constructor(private readonly document: OntologyDocument) {
    this.text = document.source.text;
    this.header = readStanza(document.source, 0, true);
  }

  readDocument(): this {
    const { source } = this.document;
    this.readHeader();
    // Relations come last in a file, and the terms need them first.
    for (const { index } of this.text.matchAll(/\[Typedef\]/g)) {
      if (this.text.slice(this.text.lastIndexOf('\n', index) + 1, index).trim() === '')
        this.noteRelation(readStanza(source, index));
    }
    for (let at = this.header.end; at < this.text.length; ) {
      const stanza = readStanza(source, at);
      this.readClauses(stanza);
      at = stanza.end;
      this.document.reached(at);
    }
    return this;
  }

  private wordsOf({ clauses }: Stanza, tag: string): string[] {
    return clauses.filter((clause) => clause.tag === tag).map((clause) => this.firstWord(clause));
  }

  private firstWord(clause: Clause): string {
    return (
      readValues(this.text, clause)?.words[0] ?? this.text.slice(clause.valueStart, clause.end).trim().split(/\s/)[0]
    );
  }

  private readHeader(): void {
    const { document, header } = this;
    const { identifiers } = this.mapping;
    document.prefixes.set('obo', OBO);
    const [[ontology], [version]] = [this.wordsOf(header, 'ontology'), this.wordsOf(header, 'data-version')];
    if (ontology) {
      identifiers.ontology = ontology;
      document.iri = isIri(ontology) ? ontology : `${OBO}${ontology}.owl`;
      if (version && !isIri(ontology)) document.version = `${OBO}${ontology}/${version}/${ontology}.owl`;
    }
    for (const clause of header.clauses) {
      if (clause.tag === 'import') document.addImport(this.firstWord(clause), clause);
      else if (clause.tag === 'owl-axioms') readEmbedded(document, clause);
      else if (clause.tag === 'idspace') {
        const [space, namespace] = this.text.slice(clause.valueStart, clause.end).trim().split(/\s+/);
        // OBO 1.2 files give an LSID here, which no tool ever put into an IRI.
        if (!/^https?:/.test(namespace ?? '')) continue;
        identifiers.spaces.set(space, namespace);
        document.prefixes.set(space, namespace);
      } else if (clause.tag.startsWith('treat-xrefs-as-')) {
        document.warnAbout(
          clause.tag,
          'is a macro, which was not expanded; Protégé does not expand it either.',
          clause,
        );
      } else document.annotations++;
    }
  }

  private noteRelation(stanza: Stanza): void {
    const { identifiers, metadata, classLevel } = this.mapping;
    const id = this.idOf(stanza);
    identifiers.relate(id, this.wordsOf(stanza, 'xref'));
    this.document.aliases.set(id, identifiers.iriOf(id));
    if (this.wordsOf(stanza, 'is_metadata_tag').includes('true')) metadata.add(identifiers.iriOf(id));
    if (this.wordsOf(stanza, 'is_class_level').includes('true')) classLevel.add(identifiers.iriOf(id));
  }

  private idOf({ kind, clauses, start }: Stanza): string {
    const { source } = this.document;
    const [clause, second] = clauses.filter(({ tag }) => tag === 'id');
    if (!clause) throw source.error(`This [${kind}] has no "id:".`, start, start + kind.length + 2);
    if (second)
      throw source.error('This stanza has an "id:" already. A heading may be missing.', second.start, second.end);
    const words = readValues(this.text, clause)?.words;
    if (words?.length !== 1) throw source.error('An identifier is one word.', clause.start, clause.end);
    return words[0];
  }

  private readClauses(stanza: Stanza): void {
    const { document, mapping } = this;
    const { kind, start } = stanza;
    if (!LOGICAL_TAGS.has(kind)) {
      const error = new NotUnderstood('OBO has the stanzas [Term], [Typedef] and [Instance]');
      document.setAside(`[${kind}]`, error, { start, end: start + kind.length + 2 });
      return;
    }
    const subject = mapping.identifiers.iriOf(this.idOf(stanza));
    const isMetadata = kind === 'Typedef' && mapping.metadata.has(subject);
    const entity = form(isMetadata ? 'AnnotationProperty' : ENTITIES[kind], [subject]);
    document.add(form('Declaration', [entity]), start, start + kind.length + 2);
    if (this.stanzas?.has(kind + subject) === false) this.stanzas.set(kind + subject, start);
    for (const clause of stanza.clauses) {
      const tag = isMetadata ? '' : this.logicalTag(kind, clause);
      if (tag) this.readLogic(kind, subject, tag, clause);
      else if (clause.tag !== 'id') {
        document.annotations++;
        const property = KEPT_ANNOTATIONS.get(clause.tag);
        if (property && document.entities.keeps(property))
          document.entities.annotate(property, subject, literal(readText(this.text, clause)));
      }
    }
  }

  private logicalTag(kind: string, clause: Clause): string {
    const known = this.tags.get(kind) as Map<string, string>;
    let meant = known.get(clause.tag);
    if (meant === undefined) {
      meant = [...(LOGICAL_TAGS.get(kind) ?? [])].find((tag) => squeezed(tag) === squeezed(clause.tag)) ?? '';
      known.set(clause.tag, meant);
      if (meant && meant !== clause.tag) this.document.warnOfNearMiss(`${clause.tag}:`, `${meant}:`, clause);
      if (kind === 'Typedef' && OPERAND_TAGS.has(clause.tag))
        this.document.warnAbout(clause.tag, 'on a relation has no counterpart in OWL, and was left out.', clause);
    }
    return meant;
  }

  private readLogic(kind: string, subject: Name, tag: string, clause: Clause): void {
    const definition = OPERAND_TAGS.has(tag) ? this.definitionOf(subject, tag) : undefined;
    definition?.clauses.push(clause);
    try {
      const values = this.valuesOf(clause);
      if (definition) definition.operands.push(this.mapping.operand(tag, values));
      else {
        const axiom = this.mapping.axiom(kind, subject, tag, values);
        if (axiom) this.statements.push({ axiom, clauses: [clause] });
        else this.document.annotations++;
      }
    } catch (error) {
      // A definition that lacks an operand would say something else.
      if (definition) definition.axiom = undefined;
      this.document.setAside(this.written(clause), error, clause);
    }
  }

  private valuesOf(clause: Clause): Values {
    const values = readValues(this.text, clause);
    if (!values) throw new NotUnderstood('this is not of the form "identifiers {qualifiers} ! comment"');
    for (const key of values.qualifiers.keys()) {
      if (!LOGICAL_QUALIFIERS.test(key) && /^(gci|(min|max|exact)?cardinal|all(some|only)$)/.test(squeezed(key)))
        throw new NotUnderstood(`${key} is not a qualifier of OBO`);
    }
    return values;
  }

  private written({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  private definitionOf(subject: Name, tag: string): OboStatement & { readonly operands: Part[] } {
    let definition = this.definitions.get(tag + subject);
    if (!definition) {
      const operands: Part[] = [];
      const axiom = form('EquivalentClasses', [subject, form(OPERAND_TAGS.get(tag) as string, operands)]);
      definition = { axiom, operands, clauses: [] };
      this.definitions.set(tag + subject, definition);
      this.statements.push(definition);
    }
    return definition;
  }
}
