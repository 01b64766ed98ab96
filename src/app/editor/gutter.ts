import { OFF, switchOff, switchOn } from '../../syntax/switch-off.ts';
import { placeOf, statementsOn, useAnalysis } from '../stores/analysis.ts';
import { editText, useDocument } from '../stores/document.ts';
import { notify } from '../stores/status.ts';
import { type Editor, monaco } from './monaco.ts';

/** A tick box beside each axiom in sight, to switch it off and on. Ctrl+/ does the same at the cursor. */
export function addSwitches(editor: Editor, model: monaco.editor.ITextModel): () => void {
  const boxes = editor.createDecorationsCollection();
  const isOff = (line: number): boolean => model.getLineContent(line).startsWith(OFF);
  const isRead = (): boolean => useAnalysis.getState().good?.text === useDocument.getState().text;

  function toggle(line: number): void {
    const { text } = useDocument.getState();
    const places = statementsOn(line).flatMap((statement) => placeOf(statement) ?? []);
    if (isOff(line)) editText(switchOn(text, line));
    else if (useAnalysis.getState().outOfDate) notify('An axiom can be switched off once the text has no error.');
    else if (isRead() && places.length > 0) editText(switchOff(text, places));
  }

  function boxOf(line: number): monaco.editor.IModelDeltaDecoration[] {
    const off = isOff(line);
    if (!off && !(isRead() && statementsOn(line).some((statement) => placeOf(statement)?.line === line))) return [];
    const options = {
      glyphMarginClassName: `editor-switch editor-switch-${off ? 'off' : 'on'}`,
      glyphMarginHoverMessage: { value: `Switch this axiom ${off ? 'on' : 'off'}` },
    };
    return [{ range: new monaco.Range(line, 1, line, 1), options }];
  }

  function draw(): void {
    const [{ startLineNumber: first = 1, endLineNumber: last = 1 } = {}] = editor.getVisibleRanges();
    // A line that is cut off at the edge does not count as visible.
    const lines = Array.from({ length: last - first + 3 }, (_, i) => first - 1 + i).filter(
      (line) => line >= 1 && line <= model.getLineCount(),
    );
    boxes.set(lines.flatMap(boxOf));
  }

  // Decorations may not change while Monaco is still telling of a scroll.
  const drawSoon = (): void => queueMicrotask(() => model.isDisposed() || draw());
  editor.onDidScrollChange(drawSoon);
  editor.onDidLayoutChange(drawSoon);
  editor.onMouseDown(({ target: { type, position } }) => {
    if (type === monaco.editor.MouseTargetType.GUTTER_GLYPH_MARGIN && position) toggle(position.lineNumber);
  });
  const action = editor.addAction({
    id: 'switch-axiom',
    label: 'Switch the axiom off or on',
    keybindings: [monaco.KeyMod.CtrlCmd | monaco.KeyCode.Slash],
    run: () => toggle(editor.getPosition()?.lineNumber ?? 1),
  });
  drawSoon();
  const unsubscribe = useAnalysis.subscribe(drawSoon);
  return () => {
    action.dispose();
    unsubscribe();
  };
}
