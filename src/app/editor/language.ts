import { WORD_TAIL } from '../../logic/names.ts';
import { useAnalysis } from '../stores/analysis.ts';
import { complete } from './completion.ts';
import { hover } from './hover.ts';
import { colourOf, commentStart, tokensOf } from './line-tokens.ts';
import { monaco } from './monaco.ts';
import { quickFixes } from './quick-fixes.ts';

export const LANGUAGE = 'kb';

/** No token spans two lines, so colouring needs no state. */
const STATELESS: monaco.languages.IState = { clone: () => STATELESS, equals: () => true };

function tokenize(line: string): monaco.languages.ILineTokens {
  const read = tokensOf(line, useAnalysis.getState().names?.naming.prefixes);
  const tokens = read.map((token) => ({ startIndex: token.start, scopes: colourOf(token) }));
  const comment = commentStart(line, read);
  if (comment >= 0) tokens.push({ startIndex: comment, scopes: 'comment' });
  return { tokens, endState: STATELESS };
}

export function registerLanguage(): void {
  monaco.languages.register({ id: LANGUAGE });
  monaco.languages.setLanguageConfiguration(LANGUAGE, {
    wordPattern: new RegExp(String.raw`[?\\]?[\p{L}\p{N}_]${WORD_TAIL}`, 'gu'),
    brackets: [
      ['(', ')'],
      ['{', '}'],
      ['⟨', '⟩'],
    ],
  });
  monaco.languages.setTokensProvider(LANGUAGE, { getInitialState: () => STATELESS, tokenize });
  monaco.languages.registerCompletionItemProvider(LANGUAGE, {
    triggerCharacters: ['\\'],
    provideCompletionItems: complete,
  });
  monaco.languages.registerCodeActionProvider(LANGUAGE, { provideCodeActions: quickFixes });
  monaco.languages.registerHoverProvider(LANGUAGE, { provideHover: hover });
}
