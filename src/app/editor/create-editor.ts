import './editor.css';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import { useSettings } from '../stores/settings.ts';
import { LANGUAGE, registerLanguage } from './language.ts';
import { type Editor, monaco } from './monaco.ts';
import { applyTheme } from './theme.ts';

export type Options = monaco.editor.IStandaloneEditorConstructionOptions;

const SHARED: Options & { readonly 'bracketPairColorization.enabled': boolean } = {
  automaticLayout: true,
  fontFamily: '"DejaVu Mono", "STIX Two Math", monospace',
  fontSize: 13,
  lineHeight: 22,
  padding: { top: 6, bottom: 6 },
  wordWrap: 'on',
  wrappingIndent: 'indent',
  tabSize: 2,
  minimap: { enabled: false },
  folding: false,
  renderFinalNewline: 'on',
  guides: { indentation: false },
  // Only this spelling reaches the model, which would otherwise parse the whole text before it draws a line.
  'bracketPairColorization.enabled': false,
  renderLineHighlight: 'none',
  scrollBeyondLastLine: false,
  scrollbar: { verticalScrollbarSize: 9, useShadows: false, alwaysConsumeMouseWheel: false },
  overviewRulerBorder: false,
  hideCursorInOverviewRuler: true,
  fixedOverflowWidgets: true,
  editContext: false,
  // Indentation means nothing here, so Tab can leave the editor.
  tabFocusMode: true,
  autoClosingBrackets: 'never',
  wordBasedSuggestions: 'off',
  // A new name is as likely as a known one, so Enter takes a suggestion only if it was asked for or picked.
  suggest: { selectionMode: 'whenTriggerCharacter', showIcons: false },
  unicodeHighlight: { ambiguousCharacters: false },
};

/** Monaco is loaded on demand, so it is set up by `loadMonaco` and not with the page. */
export function setUpMonaco(): void {
  if (self.MonacoEnvironment) return;
  self.MonacoEnvironment = { getWorker: () => new EditorWorker() };
  registerLanguage();
  applyTheme();
  // The first model starts Monaco's services.
  monaco.editor.createModel('', LANGUAGE).dispose();
  useSettings.subscribe(({ dark }, before) => dark !== before.dark && applyTheme());
  void document.fonts.load('1em "DejaVu Mono"').then(monaco.editor.remeasureFonts, () => undefined);
}

/** The first editor starts what all of them share, so one is made for that alone. */
export function warmUpEditor(): void {
  if (monaco.editor.getEditors().length === 0)
    monaco.editor.create(document.createElement('div'), { ...SHARED, model: null }).dispose();
}

/** An editor on a new model.  The caller disposes of both. */
export function createEditor(
  host: HTMLElement,
  options: Options,
  text: string,
  name?: string,
): { readonly editor: Editor; readonly model: monaco.editor.ITextModel } {
  const model = monaco.editor.createModel(text, LANGUAGE, name === undefined ? undefined : monaco.Uri.file(name));
  const editor = monaco.editor.create(host, { ...SHARED, ...options, model });
  return { editor, model };
}
