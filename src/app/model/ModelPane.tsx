import './model.css';
import { Expand } from 'lucide-react';
import { type ReactElement, type ReactNode, useMemo, useState } from 'react';
import { grouped } from '../../logic/counting.ts';
import { useSettings } from '../stores/settings.ts';
import { useRuler } from '../tree/fonts.ts';
import { IconButton } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Segmented } from '../ui/Segmented.tsx';
import { Graph, type NamedModel } from './graph.ts';
import { ModelGraph } from './ModelGraph.tsx';
import { ModelText } from './ModelText.tsx';
import { sceneOf } from './scene.ts';

export interface ModelPaneProps extends NamedModel {
  /** The tableau's numbers of the elements in question. */
  readonly focus?: readonly number[];
  /** What this is a model of. */
  readonly caption?: ReactNode;
  /** It opens on what is linked to the focus, however small the rest is. */
  readonly onlyLinked?: boolean;
  /** It already has a dialog to itself. */
  readonly enlarged?: boolean;
}

/** How many nodes are drawn at first, and are added each time that more are asked for. */
const BATCH = 10;
/** Past this the picture is of no use, and the text lists everything. */
const MOST_DRAWN = 120;
const NOBODY: readonly number[] = [];
const FORMS = [
  { value: 'graph', label: 'Graph' },
  { value: 'text', label: 'Text' },
] as const;

/** A model as a graph or as text. A large one opens on the neighbourhood of its focus. It fills its parent. */
export function ModelPane(props: ModelPaneProps): ReactElement {
  const { model, elements, predicates, naming, focus = NOBODY, caption, onlyLinked, enlarged } = props;
  const labels = useSettings((settings) => settings.labels);
  const { measure } = useRuler();
  const [form, setForm] = useState<'graph' | 'text'>('graph');
  const [dialog, setDialog] = useState(false);
  const [batches, setBatches] = useState(1);
  const [opened, setOpened] = useState<readonly number[]>(NOBODY);
  const [sought, setSought] = useState('');

  const graph = useMemo(
    () => new Graph({ model, elements, predicates, naming }, labels),
    [model, elements, predicates, naming, labels],
  );
  const found = useMemo(() => find(graph, sought), [graph, sought]);
  const centre = useMemo(() => (found === undefined ? focus : [found]), [found, focus]);
  const scene = useMemo(() => {
    const isWhole = !onlyLinked && graph.keys.length <= BATCH;
    const shown = graph.neighbourhood(centre, BATCH * batches, isWhole || batches > 1 || centre.length === 0);
    for (const key of opened.filter((each) => graph.has(each))) {
      const hidden = [key, ...graph.node(key).neighbours].filter((other) => !shown.has(other));
      for (const other of hidden.slice(0, BATCH)) if (shown.size < MOST_DRAWN) shown.add(other);
    }
    return sceneOf(graph, shown, new Set(opened), measure);
  }, [graph, centre, batches, opened, onlyLinked, measure]);

  const [drawn, total] = [scene.nodes.length, graph.keys.length];
  return (
    <div className="model-pane" data-testid="model">
      <div className="model-bar">
        <span className="muted">{caption}</span>
        <Segmented small label="Show the model as" value={form} onChange={setForm} options={FORMS} />
        {!enlarged && <IconButton small icon={Expand} label="Enlarge the model" onClick={() => setDialog(true)} />}
      </div>
      {model.elements.some(({ blocker }) => blocker !== undefined) && (
        <p className="model-bar">
          This model is infinite: {form === 'graph' ? 'the shaded part' : 'a part'} repeats without end.
        </p>
      )}
      {Boolean(model.closure?.length) && (
        <p className="model-bar muted">Links that follow by the role axioms are left out.</p>
      )}
      {graph.propositions.length > 0 && <p className="model-bar">True: {graph.propositions.join(', ')}</p>}
      {form === 'text' && <ModelText graph={graph} focus={centre} />}
      {form === 'graph' && (
        <ModelGraph key={found} scene={scene} focus={centre} onOpen={(key) => setOpened([...opened, key])} />
      )}
      {form === 'graph' && (drawn < total || sought) && (
        <div className="model-bar">
          <span className="muted">
            {drawn} of {grouped(total)} drawn.{' '}
            {drawn < Math.min(total, MOST_DRAWN) && BATCH * batches < MOST_DRAWN && (
              <button type="button" className="link" onClick={() => setBatches(batches + 1)}>
                Draw more
              </button>
            )}
          </span>
          <input
            type="search"
            className="field"
            aria-label="Go to an individual"
            aria-invalid={sought !== '' && found === undefined}
            placeholder="Go to…"
            value={sought}
            onChange={({ target }) => {
              setSought(target.value);
              setOpened(NOBODY);
            }}
          />
        </div>
      )}
      {dialog && (
        <Dialog title="Model" onClose={() => setDialog(false)}>
          <div className="model-enlarged">
            <ModelPane {...props} enlarged />
          </div>
        </Dialog>
      )}
    </div>
  );
}

/** The node of that name, or else the first whose name holds the text. */
function find(graph: Graph, sought: string): number | undefined {
  const text = sought.trim().toLowerCase();
  if (!text) return undefined;
  const titleOf = (key: number): string => graph.node(key).title.toLowerCase();
  const matches = graph.keys.filter((key) => titleOf(key).includes(text));
  return matches.find((key) => titleOf(key) === text) ?? matches[0];
}
