import { type ClipboardEvent, type ReactElement, useEffect, useRef } from 'react';
import { nameAfterPaste } from '../documents/naming.ts';
import { pasteOntology } from '../files/open-files.ts';
import { useDocument } from '../stores/document.ts';
import { useView } from '../stores/view.ts';
import { bind, type Field } from './binding.ts';
import { createEditor, type Options } from './create-editor.ts';
import { addSwitches } from './gutter.ts';
import { markHighlights, markOutside, markProblems } from './marks.ts';
import { type Editor, monaco } from './monaco.ts';
import { Palette } from './Palette.tsx';

const OWN: Readonly<Record<Field, Options>> = {
  text: {
    ariaLabel: 'Knowledge base',
    placeholder: 'Type axioms, such as a : C',
    glyphMargin: true,
    lineNumbersMinChars: 2,
    lineDecorationsWidth: 12,
  },
  query: {
    ariaLabel: 'Query',
    placeholder: 'Type a query, such as C(?x)',
    glyphMargin: false,
    lineNumbers: 'off',
    lineDecorationsWidth: 16,
    overviewRulerLanes: 0,
  },
};

function mount(host: HTMLElement, field: Field): () => void {
  const { editor, model } = createEditor(host, OWN[field], useDocument.getState()[field], field);
  editor.onDidFocusEditorText(() => useView.setState({ editing: field }));
  const stops = [bind(editor, model, field), markProblems(model, field)];
  if (field === 'text') {
    stops.push(markOutside(editor), markHighlights(editor), addSwitches(editor, model));
    editor.onDidPaste(({ range }) => range.containsRange(model.getFullModelRange()) && nameAfterPaste());
  }
  takeOverTyping(editor, model, field);
  return () => {
    for (const stop of stops) stop();
    editor.dispose();
    model.dispose();
  };
}

/** Whoever began to type in the plain stand-in, while Monaco was loading, goes on from the same place. */
function takeOverTyping(editor: Editor, model: monaco.editor.ITextModel, field: Field): void {
  const { editing, caret } = useView.getState();
  if (editing !== field || caret === undefined) return;
  useView.setState({ caret: undefined });
  editor.setPosition(model.getPositionAt(caret));
  editor.focus();
}

function Host({ field }: { readonly field: Field }): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  useEffect(() => mount(host.current as HTMLElement, field), [field]);
  return (
    <div className="editor-frame" onPasteCapture={field === 'text' ? openIfOntology : undefined}>
      <div ref={host} />
    </div>
  );
}

function openIfOntology(event: ClipboardEvent): void {
  if (!pasteOntology(event.clipboardData.getData('text/plain'))) return;
  event.preventDefault();
  event.stopPropagation();
}

function insert(symbol: string): void {
  const path = `/${useView.getState().editing}`;
  const editor = monaco.editor.getEditors().find((each) => each.getModel()?.uri.path === path);
  editor?.focus();
  editor?.trigger('palette', 'type', { text: symbol });
}

export function KnowledgeBaseEditor({ onMount }: { readonly onMount: (isMounted: true) => void }): ReactElement {
  useEffect(() => onMount(true), [onMount]);
  return (
    <>
      <Palette onPick={insert} />
      <Host field="text" />
    </>
  );
}

export const QueryEditor = (): ReactElement => <Host field="query" />;
