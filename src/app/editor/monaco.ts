/** Monaco, with only the features in use. */
import './monaco-core.ts';
import 'monaco-editor/editor/contrib/suggest/browser/suggestController';
import 'monaco-editor/features/bracketMatching/register';
import 'monaco-editor/features/codeAction/register';
import 'monaco-editor/features/codicon/register';
import 'monaco-editor/features/find/register';
import 'monaco-editor/features/hover/register';
import 'monaco-editor/features/inlayHints/register';
import 'monaco-editor/features/linesOperations/register';
import 'monaco-editor/features/placeholderText/register';
import 'monaco-editor/features/wordOperations/register';
import * as monaco from 'monaco-editor/editor/editor.api';
import type { Place } from '../../logic/knowledge-base.ts';

export { monaco };
export type Editor = monaco.editor.IStandaloneCodeEditor;

export const rangeOf = ({ line, column, endLine, endColumn }: Place): monaco.Range =>
  new monaco.Range(line, column, endLine, endColumn);

/** Which of the document's two texts a model holds. */
export const fieldOf = ({ uri }: monaco.editor.ITextModel): 'text' | 'query' =>
  uri.path === '/query' ? 'query' : 'text';
