import { axiomKey } from '../../logic/identity.ts';
import type { Place } from '../../logic/knowledge-base.ts';
import { readManifest } from '../../project/manifest.ts';
import type { Spot, Stretch, Switch } from '../../worker/project/source.ts';
import type { Version } from '../../worker/project/version.ts';
import { editTowards } from '../editor/binding.ts';
import { createEditor, type Options } from '../editor/create-editor.ts';
import { type Editor, monaco } from '../editor/monaco.ts';
import { useAnalysis } from '../stores/analysis.ts';
import { useDocument } from '../stores/document.ts';
import { useSelection } from '../stores/selection.ts';
import { reportFailure } from '../work/errors.ts';
import { services } from '../work/services.ts';
import { blobStore } from './blobs.ts';
import { applyEdits, changeProject } from './edits.ts';
import { hintWith, languageOf, registerLanguages } from './languages.ts';

/** Each pause in typing has the whole project read again. */
const PAUSE_MS = 400;
const MOST_MARKS = 500;

const LIT = { isWholeLine: true, className: 'editor-lit', marginClassName: 'editor-lit' };
const POINTED = { isWholeLine: true, className: 'editor-pointed', marginClassName: 'editor-pointed-margin' };

/**
 * Monaco on one file. It shows the file's own lines, so a pending edit is drawn over them and moves none. What is typed
 * becomes the file's new content in the manifest.
 */
export class FileView {
  private readonly model: monaco.editor.ITextModel;
  private readonly editor: Editor;
  private readonly boxes: monaco.editor.IEditorDecorationsCollection;
  private readonly lit: monaco.editor.IEditorDecorationsCollection;
  private readonly pointer: monaco.editor.IEditorDecorationsCollection;
  private readonly stops: (() => void)[];
  private readonly documentId = useDocument.getState().id;
  private version?: Version;
  private stretch?: Stretch;
  /** The id of the content that the editor holds. Undefined from a keystroke until it is in the manifest. */
  private id?: string = '';
  private switches: readonly Switch[] = [];
  private isApplying = false;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    host: HTMLElement,
    private readonly file: string,
  ) {
    const options: Options = {
      ariaLabel: file,
      fontSize: 12,
      lineHeight: 20,
      wrappingIndent: 'same',
      glyphMargin: true,
      lineNumbersMinChars: 3,
      lineDecorationsWidth: 8,
      quickSuggestions: false,
      occurrencesHighlight: 'off',
      renderValidationDecorations: 'on',
      inlayHints: { maximumLength: 0 },
    };
    ({ editor: this.editor, model: this.model } = createEditor(host, options, ''));
    registerLanguages();
    [this.boxes, this.lit, this.pointer] = [0, 1, 2].map(() => this.editor.createDecorationsCollection());
    const hints = hintWith(this.model, async (lines) =>
      this.version ? services.files.call('hints', this.version, file, lines) : [],
    );
    this.model.onDidChangeContent(() => this.isApplying || this.typed());
    this.editor.onDidBlurEditorText(() => this.timer && this.commit());
    this.editor.onDidScrollChange(({ scrollTopChanged }) => scrollTopChanged && this.drawSwitches());
    this.editor.onDidLayoutChange(() => this.drawSwitches());
    this.editor.onMouseDown(({ target: { type, position } }) => {
      if (type === monaco.editor.MouseTargetType.GUTTER_GLYPH_MARGIN && position) this.toggle(position.lineNumber);
    });
    const action = this.editor.addAction({
      id: 'switch-axiom',
      label: 'Switch the axiom off or on',
      keybindings: [monaco.KeyMod.CtrlCmd | monaco.KeyCode.Slash],
      run: () => this.toggle(this.editor.getPosition()?.lineNumber ?? 1),
    });
    const listening = new AbortController();
    addEventListener('beforeunload', (event) => this.id === undefined && event.preventDefault(), listening);
    this.stops = [
      () => action.dispose(),
      () => hints.dispose(),
      () => listening.abort(),
      useSelection.subscribe(({ places }, before) => places !== before.places && this.drawMarks()),
    ];
  }

  dispose(): void {
    if (this.timer) void this.commit();
    for (const stop of this.stops) stop();
    this.editor.dispose();
    this.model.dispose();
  }

  private get offset(): number {
    return (this.stretch?.firstLine ?? 1) - 1;
  }

  /** Whether the places that the workers give are places in the text that the editor holds. */
  private get isRead(): boolean {
    return this.id === this.version?.files.find(({ name }) => name === this.file)?.id;
  }

  show(version: Version, stretch: Stretch): void {
    this.version = version;
    const current = readManifest(useDocument.getState().text)?.files.find(({ name }) => name === this.file)?.id;
    const isOther = this.id !== stretch.id || (!stretch.isWhole && this.stretch?.text !== stretch.text);
    // A reading that lags behind the typing must not take it back.
    if (isOther && this.id !== undefined && stretch.id === current) {
      this.isApplying = true;
      if (this.stretch?.isWhole && stretch.isWhole) editTowards(this.model, stretch.text);
      else this.model.setValue(stretch.text);
      this.isApplying = false;
      [this.id, this.stretch] = [stretch.id, stretch];
      if (stretch.syntax) monaco.editor.setModelLanguage(this.model, languageOf(stretch.syntax));
      this.editor.updateOptions({ readOnly: !stretch.isWhole, lineNumbers: (line) => String(line + this.offset) });
    }
    this.drawMarks();
    void this.drawSwitches();
  }

  reveal({ file, line, column }: Spot): void {
    const position = { lineNumber: line - this.offset, column };
    if (file !== this.file || position.lineNumber < 1 || position.lineNumber > this.model.getLineCount()) return;
    this.editor.layout();
    this.editor.setPosition(position);
    this.pointer.set(line > 1 ? [{ range: monaco.Range.fromPositions(position), options: POINTED }] : []);
    this.editor.revealPositionInCenter(position, monaco.editor.ScrollType.Immediate);
  }

  private typed(): void {
    this.id = undefined;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.commit(), PAUSE_MS);
  }

  private async commit(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    const { version, file, model } = this;
    const revision = model.getVersionId();
    try {
      const [id, blob] = await services.files.call('retyped', version as Version, file, model.getValue());
      if (useDocument.getState().id !== this.documentId) return;
      blobStore.hold(new Map([[id, blob]]));
      if (!model.isDisposed() && model.getVersionId() === revision) this.id = id;
      changeProject(({ files: all }) => ({ files: all.map((each) => (each.name === file ? { ...each, id } : each)) }));
    } catch (error) {
      reportFailure(`Editing ${file}`, error);
    }
  }

  private rangeOf({ line, column, endLine, endColumn }: Place): monaco.Range {
    return new monaco.Range(line - this.offset, column, endLine - this.offset, endColumn);
  }

  private inside<Item extends { readonly place: Place }>(items: readonly Item[]): Item[] {
    const isInside = ({ file, line }: Place): boolean =>
      file === this.file && line > this.offset && line <= this.offset + this.model.getLineCount();
    return items.filter(({ place }) => isInside(place)).slice(0, MOST_MARKS);
  }

  private drawMarks(): void {
    if (!this.isRead) return;
    const places = this.inside(useSelection.getState().places.map((place) => ({ place })));
    this.lit.set(places.map(({ place }) => ({ range: this.rangeOf(place), options: LIT })));
    const { diagnostics, good, outOfDate } = useAnalysis.getState();
    const skipped = (outOfDate ? [] : (good?.skipped ?? [])).map(({ place, reason }) => ({
      place,
      severity: 'warning',
      message: `Set aside: ${reason}`,
    }));
    const markers = this.inside([...diagnostics, ...skipped]).map(({ place, severity, message }) => ({
      ...this.rangeOf(place),
      message,
      severity: severity === 'error' ? monaco.MarkerSeverity.Error : monaco.MarkerSeverity.Warning,
    }));
    monaco.editor.setModelMarkers(this.model, 'kegamma', markers);
  }

  private async drawSwitches(): Promise<void> {
    const { version, offset } = this;
    const [{ startLineNumber: first = 1, endLineNumber: last = 1 } = {}] = this.editor.getVisibleRanges();
    if (!version || !this.isRead) return;
    const found = await services.files
      .call('switches', version, this.file, offset + first - 1, offset + last + 1)
      .catch(() => []);
    if (this.model.isDisposed() || version !== this.version || offset !== this.offset || !this.isRead) return;
    this.switches = this.inside(found);
    this.boxes.set(
      this.switches.flatMap(({ place, isOff }) => {
        const range = this.rangeOf(place);
        const options = {
          glyphMarginClassName: `editor-switch editor-switch-${isOff ? 'off' : 'on'}`,
          glyphMarginHoverMessage: { value: `Switch this axiom ${isOff ? 'on' : 'off'}` },
        };
        const box = { range: range.collapseToStart(), options };
        return isOff ? [box, { range, options: { inlineClassName: 'project-struck' } }] : [box];
      }),
    );
  }

  /** Acts on the axioms that begin on the line, or else on the innermost one that it is a part of. */
  private toggle(lineNumber: number): void {
    const line = lineNumber + this.offset;
    const around = this.switches.filter(({ place }) => place.line <= line && line <= place.endLine);
    const start = Math.max(...around.map(({ place }) => place.line));
    const chosen = this.isRead ? around.filter(({ place }) => place.line === start) : [];
    const off = new Set(chosen.filter(({ isOff }) => isOff).map(({ axiom }) => axiomKey(axiom)));
    if (off.size > 0)
      changeProject(({ edits }) => ({
        edits: edits.filter(({ kind, axiom }) => kind === 'add' || !off.has(axiomKey(axiom))),
      }));
    else if (chosen.length > 0) void applyEdits(chosen.map(({ axiom }) => ({ kind: 'remove', axiom })));
  }
}
