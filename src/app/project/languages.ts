/** Colours for the OWL syntaxes, and labels beside their IDs. The readers, not these rules, say what a file means. */
import type { Syntax } from '../../owl/detect.ts';
import type { Hint } from '../../worker/project/source.ts';
import { LANGUAGE } from '../editor/language.ts';
import { monaco } from '../editor/monaco.ts';

const STRING = /"(?:[^"\\]|\\.)*"/;

const RULES: Readonly<Record<string, monaco.languages.IMonarchLanguage['tokenizer']>> = {
  markup: {
    root: [
      [/<!--/, 'comment', '@comment'],
      [/<[/?!]?[\w:.-]+/, 'keyword', '@tag'],
      [/[^<]+/, 'value'],
    ],
    tag: [
      [/[/?]?>|\[/, 'keyword', '@pop'],
      [/"[^"]*"|'[^']*'/, ''],
      [/[\w:.-]+=/, 'delimiter'],
    ],
    comment: [
      [/-->/, 'comment', '@pop'],
      [/[^-]+|-/, 'comment'],
    ],
  },
  statements: {
    root: [
      [/<[^<>\s]*>/, ''],
      [/"""/, 'value', '@long'],
      [STRING, 'value'],
      [/#.*/, 'comment'],
      [/[@]\w+|(?:owl|rdfs?):\w+|[A-Z]\w+(?=\(|:\s|:$)/, 'keyword'],
      [/(?:a|and|or|not|some|only|value|min|max|exactly|inverse)(?=\s)/, 'keyword'],
      [/[\w:.-]+/, ''],
    ],
    long: [
      [/"""/, 'value', '@pop'],
      [/[^"\\]+|\\.|"/, 'value'],
    ],
  },
  stanzas: {
    root: [
      [/^(?:\[\w+\]|[\w-]+:)/, 'keyword'],
      [STRING, 'value'],
      [/!.*/, 'comment'],
      [/\\.|[\w:.-]+/, ''],
    ],
  },
};

const LANGUAGES: Readonly<Record<string, string>> = {
  kb: LANGUAGE,
  rdfxml: 'markup',
  owlxml: 'markup',
  obo: 'stanzas',
};

export const languageOf = (syntax: Syntax): string => LANGUAGES[syntax] ?? 'statements';

const LONGEST_LABEL = 60;
export function registerLanguages(): void {
  const known = monaco.languages.getLanguages().map(({ id }) => id);
  for (const [id, tokenizer] of Object.entries(RULES).filter(([id]) => !known.includes(id))) {
    monaco.languages.register({ id });
    monaco.languages.setMonarchTokensProvider(id, { tokenizer });
  }
}

/** Shows labels beside the IDs of one model. */
export function hintWith(own: monaco.editor.ITextModel, ask: (lines: string[]) => Promise<Hint[]>): monaco.IDisposable {
  return monaco.languages.registerInlayHintsProvider([...Object.keys(RULES), LANGUAGE], {
    async provideInlayHints(model, { startLineNumber: first, endLineNumber: last }) {
      const lines = Array.from({ length: last - first + 1 }, (_, i) => model.getLineContent(first + i));
      const found = model === own ? await ask(lines).catch(() => []) : [];
      const hints = found.map(({ line, offset, label }) => ({
        position: { lineNumber: first + line, column: offset + 1 },
        label: label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL)}…` : label,
        paddingLeft: true,
      }));
      return { hints, dispose: (): void => {} };
    },
  });
}
