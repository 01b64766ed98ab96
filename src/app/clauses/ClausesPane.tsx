import './clauses.css';
import { type ReactElement, useEffect, useMemo, useState } from 'react';
import type { NotationOptions } from '../../clauses/notation.ts';
import { counted } from '../../logic/counting.ts';
import type { ClauseRow as Row } from '../../worker/services/clauses.ts';
import { placeLabel, revealStatement } from '../editor/places.ts';
import { placeOf, useAnalysis, useGoodText } from '../stores/analysis.ts';
import { useSelection } from '../stores/selection.ts';
import { useSettings } from '../stores/settings.ts';
import { VirtualList } from '../ui/VirtualList.tsx';
import { services } from '../work/services.ts';
import { useRun } from '../work/use-run.ts';

type Pages = (index: number) => Promise<Row | undefined>;

const PAGE = 100;

/** Fetches rows a page at a time, each page once. */
function pagesOf(text: string, options: NotationOptions): Pages {
  const pages = new Map<number, Promise<Row[]>>();
  return async (index) => {
    const start = index - (index % PAGE);
    if (!pages.has(start))
      pages.set(
        start,
        services.clauses.call('rows', text, options, start, start + PAGE).catch(() => []),
      );
    return (await pages.get(start))?.[index - start];
  };
}

/** θ of the text: each axiom, and under it the clauses that the tableau's trunk holds for it. */
export function ClausesPane(): ReactElement {
  const text = useGoodText();
  const outOfDate = useAnalysis((analysis) => analysis.outOfDate);
  const { notation, labels } = useSettings();
  const { result, error, running } = useRun(services.clauses, 'count', text === undefined ? undefined : [text], {
    label: 'Translating',
  });
  const pages = useMemo(() => pagesOf(text ?? '', { style: notation, labels }), [text, notation, labels]);
  if (result === undefined) {
    return (
      <p className="clauses-note muted">{error ?? (running ? 'Translating…' : 'There are no clauses to show.')}</p>
    );
  }
  return (
    <>
      <p className="clauses-note muted">
        θ turns {outOfDate ? 'the last text without an error' : 'the axioms'} into {counted(result, 'clause')}.
      </p>
      <VirtualList
        label="Clauses"
        count={result}
        rowHeight={56}
        row={(index) => <ClauseRow index={index} pages={pages} />}
      />
    </>
  );
}

function ClauseRow({ index, pages }: { readonly index: number; readonly pages: Pages }): ReactElement {
  const [row, setRow] = useState<Row>();
  useEffect(() => {
    let wanted = true;
    void pages(index).then((fetched) => wanted && setRow(fetched));
    return () => {
      wanted = false;
    };
  }, [index, pages]);
  const own = row && placeOf(row.statement);
  const line = own && placeLabel(own);
  const lit = useSelection(({ places }) => places.some((place) => place.line === own?.line && place.file === own.file));
  if (!row) return <div className="clause-placeholder" />;
  return (
    <>
      {row.source && (
        <button
          type="button"
          className="clause-source"
          title={`Go to ${line}`}
          onClick={() => revealStatement(row.statement)}
        >
          <code>{row.source}</code>
          <span>{line}</span>
        </button>
      )}
      <div className={lit ? 'clause-row lit' : 'clause-row'}>
        <span className="muted">{index + 1}</span>
        <span className="math">{row.text}</span>
      </div>
    </>
  );
}
