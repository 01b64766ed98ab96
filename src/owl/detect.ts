import { SourceText } from './source.ts';

export const SYNTAX_NAMES = {
  kb: 'kegamma text',
  functional: 'OWL Functional',
  rdfxml: 'RDF/XML',
  turtle: 'Turtle',
  owlxml: 'OWL/XML',
  manchester: 'Manchester',
  obo: 'OBO',
  jsonld: 'JSON-LD',
} as const;

export type Syntax = keyof typeof SYNTAX_NAMES;
export type OwlSyntax = Exclude<Syntax, 'kb'>;

export interface OwlFile {
  readonly name: string;
  readonly text: string;
  readonly syntax: OwlSyntax;
  /** The addresses that it stands for, whatever it calls itself. */
  readonly supplies?: readonly string[];
}

const BLANK_OR_COMMENT = /\s+|#.*/y;
/** Turtle and `.kb` share this way to declare a prefix. */
const SHARED_PREAMBLE = /\s+|#.*|prefix\s+[^\s:]*:\s*<[^<>\n]*>(?![ \t]*\.)/iy;

const HTML = /^(<\?xml[^>]*>\s*)?(<!--[\s\S]*?-->\s*)?<(!doctype\s+html|(html|head|body|title|h1)[\s>])/i;
const XML = /^<(\?xml|!DOCTYPE|!--|[\w.:-]+\s+[\w.:-]+\s*=\s*["']|(rdf:RDF|Ontology)\s*\/?>\s*(<|$))/;
const FUNCTIONAL = /^(Prefix\s*\(\s*[^\s()]*\s*=|Ontology\s*\((?!\s*[?\p{L}\d_]+\s*[,)]))/u;
const MANCHESTER =
  /^(Prefix|Ontology|Class|ObjectProperty|DataProperty|AnnotationProperty|Individual|Datatype):(\s|<|$)/;
/** A header or a stanza, perhaps after comments. */
const OBO = /^(?:(?:!|[a-z][\w-]*: ).*\n+)*(format-version:\s*(GO_)?\d|\[(Term|Typedef|Instance)\]\s+[\w-]+:)/;
const IRI = '<[^<>\\s]*>';
const PREFIXED = '[\\p{L}\\d_.-]*:[^\\s<"(\\[,;]';
const VERB = `(a(?=[\\s<\\[])|${IRI}|${PREFIXED}+(?=[\\s<"(\\[]))`;
const TURTLE = new RegExp(
  `^(@prefix|@base|(base|BASE)\\s*<|(prefix|PREFIX)\\s+\\S*:\\s*${IRI}\\s*\\.|\\[\\s*(\\]|${VERB})|` +
    `(${IRI}\\s*|${PREFIXED}*\\s+)${VERB}\\s*([<"'(\\[\\d+-]|\\.\\d|true|false|${PREFIXED}))`,
  'u',
);

const JSON_TEXT = /^(\[\s*)?\{\s*"[^"\n]*"\s*:/;

const UNSUPPORTED: readonly (readonly [RegExp, string])[] = [
  [HTML, 'This is a web page, not an ontology. The download may have failed, or saved the page around the file.'],
  [JSON_TEXT, 'This is JSON, but not JSON-LD: it has no "@context" and no "@id". Use the OWL release of the ontology.'],
  [/^version https:\/\/git-lfs/, 'This is a Git LFS pointer, not the ontology itself: run "git lfs pull".'],
  [/^[45]\d\d:? [A-Z][a-z]+( [A-Za-z]+)*\s*$/, 'This is an error message from a web server, not an ontology.'],
];

/** Tells the syntax from the first statement. Throws a `ReadError` for what is plainly no ontology. */
export function detectSyntax(name: string, text: string): Syntax {
  const start = skip(BLANK_OR_COMMENT, text);
  const head = text.slice(start, start + 4096);
  if (JSON_TEXT.test(head) && /"@(context|id|type)"\s*:/.test(text)) return 'jsonld';
  for (const [pattern, message] of UNSUPPORTED) {
    if (pattern.test(head)) throw new SourceText(name, text).error(message, start);
  }
  if (XML.test(head)) return isOwlXml(text) ? 'owlxml' : 'rdfxml';
  if (OBO.test(head)) return 'obo';
  if (FUNCTIONAL.test(head)) return 'functional';
  if (MANCHESTER.test(head)) return 'manchester';
  const first = skip(SHARED_PREAMBLE, text);
  return TURTLE.test(text.slice(first, first + 4096).replace(/\s#.*/g, '')) ? 'turtle' : 'kb';
}

function skip(pattern: RegExp, text: string): number {
  let at = 0;
  for (pattern.lastIndex = 0; pattern.test(text); ) at = pattern.lastIndex;
  return at;
}

/** RDF/XML may have `owl:Ontology` as its root too, but names it with `rdf:about`. */
function isOwlXml(text: string): boolean {
  const markup = /<!--[\s\S]*?(?:-->|$)|<!ENTITY\s[^"'<>]*(?:"[^"]*"|'[^']*')|<([^\s!?<>/]+)([^<>]*)/g;
  for (const [, element, attributes] of text.matchAll(markup)) {
    if (element) return /(^|:)Ontology$/.test(element) && !/:about\s*=/.test(attributes);
  }
  return false;
}
