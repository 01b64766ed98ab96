import { counted } from '../../logic/counting.ts';
import { STANDARD_PREFIXES } from '../../logic/names.ts';
import { NAMES } from '../../syntax/vocabulary.ts';
import { statementsOn, useAnalysis } from '../stores/analysis.ts';
import { useDocument } from '../stores/document.ts';
import { useSettings } from '../stores/settings.ts';
import { services } from '../work/services.ts';
import { knownName } from './known-names.ts';
import { tokensOf } from './line-tokens.ts';
import { monaco } from './monaco.ts';

const MOST_CLAUSES = 8;

/** Hovers are Markdown, and only inside a fence longer than any in the text does a user's text stay text. */
function verbatim(text: string): monaco.IMarkdownString {
  const longest = (text.match(/~+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '~'.repeat(longest + 1);
  return { value: `${fence}kb\n${text}\n${fence}` };
}

/** The sort of the name under the pointer, and the clauses of the statement that it is in. */
export async function hover(
  model: monaco.editor.ITextModel,
  { lineNumber, column }: monaco.Position,
): Promise<monaco.languages.Hover | undefined> {
  const line = model.getLineContent(lineNumber);
  const tokens = tokensOf(line, useAnalysis.getState().names?.naming.prefixes);
  const token = tokens.find(({ start, end }) => start < column && column <= end);
  if (!token) return undefined;
  const written = line.slice(token.start, token.end);
  const { names } = useAnalysis.getState();
  const namespace =
    token.type === 'iri'
      ? ''
      : (names?.naming.prefixes.get(token.extra ?? '') ?? STANDARD_PREFIXES.get(token.extra ?? ''));
  const known = names && NAMES.has(token.type) ? knownName((namespace ?? '') + token.text, names) : undefined;
  const contents: monaco.IMarkdownString[] = [];
  if (known) {
    const more = [known.label, known.name === token.text ? undefined : known.name].flatMap((each) =>
      each ? `# ${each}` : [],
    );
    contents.push(verbatim([`${known.sorts} ${written}`, ...more].join('\n')));
  }
  if (model.uri.path === '/text') contents.push(...(await aboutStatement(lineNumber)));
  return { contents, range: new monaco.Range(lineNumber, token.start + 1, lineNumber, token.end + 1) };
}

async function aboutStatement(line: number): Promise<monaco.IMarkdownString[]> {
  const { good, verdict } = useAnalysis.getState();
  const statements = statementsOn(line);
  if (good?.text !== useDocument.getState().text || statements.length === 0) return [];
  const { notation: style, labels } = useSettings.getState();
  const found = await services.clauses
    .call('ofStatements', good.text, { style, labels }, statements, MOST_CLAUSES)
    .catch(() => undefined);
  if (!found) return [];
  const shown = found.count > MOST_CLAUSES ? [...found.first, '…'] : found.first;
  const outside = statements.some((statement) => verdict?.outside?.includes(statement));
  return [
    {
      value: `θ gives ${counted(found.count, 'clause')}${shown.length > 0 ? `:\n${verbatim(shown.join('\n')).value}` : '.'}`,
    },
    ...(outside ? [{ value: 'This lies outside the paper’s logic: it needs a witness.' }] : []),
  ];
}
