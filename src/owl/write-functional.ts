import { RDFS } from '../logic/data/namespaces.ts';
import type { KnowledgeBase } from '../logic/knowledge-base.ts';
import { isAnonymous } from '../logic/terms.ts';
import { type Form, form, hasVariable, literal, printPart } from './form.ts';
import { importedIri } from './imports.ts';
import { bracketable, isAbsolute, STANDARD_PREFIXES } from './iri.ts';
import { isStandardDatatype } from './translate/data.ts';
import { writeAxiom } from './write/axioms.ts';
import { ENTITY_KINDS, Inexpressible, type Namer } from './write/expressions.ts';

export interface Omission {
  /** An index into `kb.statements`. */
  readonly statement: number;
  readonly reason: string;
}

export interface Written {
  readonly text: string;
  /** The statements that the text leaves out, or says only in part. */
  readonly omitted: readonly Omission[];
}

/** For the names of a text that gives them no IRI. */
const DEFAULT_IRI = 'http://example.org/ontology';

const WEAKENED = 'it is written as a SWRL rule, which says less: that binds named individuals only';

/** A knowledge base in OWL 2 Functional syntax. What was set aside on reading is kept, as comments. */
export function writeFunctional(kb: KnowledgeBase): Written {
  const ontology = bracketable(kb.iri ?? kb.prefixes.get('')?.replace(/[#/]$/, '') ?? DEFAULT_IRI);
  const namespace = kb.prefixes.get('') ?? `${ontology}#`;
  const prefixes = new Map([['', namespace], ...kb.prefixes, ...STANDARD_PREFIXES]);
  const { concept, role, datarole, datatype } = kb.signature;
  // In OWL, only an individual can be anonymous.
  const needingIris = new Set([concept, role, datarole, datatype].flat().filter(isAnonymous));
  const iri: Namer = (name) => {
    if (isAnonymous(name) && !needingIris.has(name)) return name;
    return isAbsolute(name) ? bracketable(name) : namespace + name.replace(/[\s"#%<>?[\\\]^`{|}]/g, encodeURIComponent);
  };
  const omitted: Omission[] = [];
  const axioms = kb.statements.flatMap(({ axiom }, statement) => {
    try {
      const forms = writeAxiom(axiom, iri);
      if (axiom.kind === 'formula' && !axiom.safe && forms.some(hasVariable))
        omitted.push({ statement, reason: WEAKENED });
      return forms;
    } catch (error) {
      if (!(error instanceof Inexpressible)) throw error;
      omitted.push({ statement, reason: error.message });
      return [];
    }
  });
  const declarations = [...ENTITY_KINDS].flatMap(([sort, entity]) =>
    kb.signature[sort]
      .filter((name) => !isAnonymous(iri(name)) && !isStandardDatatype(name))
      .map((name) => form('Declaration', [form(entity, [iri(name)])])),
  );
  const labels = [...kb.labels].map(([name, label]) =>
    form('AnnotationAssertion', [`${RDFS}label`, iri(name), literal(label)]),
  );
  const imports = kb.skipped.filter((item) => importedIri(item) !== undefined);
  const setAside = kb.skipped.filter((item) => importedIri(item) === undefined);
  const print = (forms: readonly Form[]): string[] => forms.map((each) => printPart(each, prefixes));
  const sections = [
    [...prefixes].map(([prefix, expansion]) => `Prefix(${prefix}:=<${expansion}>)`),
    [`Ontology(<${ontology}>`, ...imports.map(({ text }) => text)],
    print(declarations),
    print(labels),
    print(axioms),
    setAside.map(({ text, reason }) => `Set aside, because ${reason}:\n${text}`.replace(/^/gm, '# ')),
  ];
  const body = sections.filter((lines) => lines.length > 0).map((lines) => lines.join('\n'));
  return { text: `${body.join('\n\n')}\n)\n`, omitted };
}
