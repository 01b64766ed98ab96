import { type ReactElement, useMemo } from 'react';
import type { English } from '../../explain/english.ts';
import type { Change } from '../../explain/subsets.ts';
import type { Axiom } from '../../logic/axioms.ts';
import { counted, grouped } from '../../logic/counting.ts';
import { listed } from '../../logic/listing.ts';
import { concept } from '../../logic/terms.ts';
import { services } from '../work/services.ts';
import { useRun } from '../work/use-run.ts';
import { useTimeLimit } from '../work/use-time-limit.ts';
import { Tokens } from './Axioms.tsx';

interface EffectsProps {
  readonly text: string;
  readonly change: Change;
  readonly english: English;
}

const MOST_LISTED = 100;

/** What a fix cures and what it loses, from classifying the result. */
export function Effects({ text, change, english }: EffectsProps): ReactElement {
  const [seconds] = useTimeLimit();
  const written = JSON.stringify({ remove: change.remove, add: change.add });
  const steady = useMemo((): Change => JSON.parse(written), [written]);
  const { result, running } = useRun(services.why, 'impact', [text, steady], { label: 'Weighing a fix', seconds });
  if (!result) return <small>{running ? 'Working out what it cures…' : 'What it cures is not known.'}</small>;
  const { lost, lostAxioms, cured, stillInconsistent, complete } = result;
  if (stillInconsistent) return <small>The knowledge base stays inconsistent.</small>;
  const names =
    cured.length > 2 ? counted(cured.length, 'class', 'classes') : listed(cured.map((name) => english.name(name)));
  const cures = cured.length > 0 ? `Cures ${names}. ` : '';
  const count = lost.length + lostAxioms.length;
  if (count === 0)
    return (
      <small>{`${cures}No subsumption, disjointness, domain or range is ${complete ? '' : 'known to be '}lost.`}</small>
    );
  const subsumptions = lost
    .slice(0, MOST_LISTED)
    .map(({ sub, sup }): Axiom => ({ kind: 'inclusion', sub: concept(sub), sup: concept(sup) }));
  const shown = [...lostAxioms, ...subsumptions].slice(0, MOST_LISTED);
  return (
    <details>
      <summary>{`${cures}See what no longer follows (${complete ? '' : 'at least '}${grouped(count)})`}</summary>
      <ul>
        {shown.map((axiom) => (
          <li key={JSON.stringify(axiom)}>
            <Tokens tokens={english.tokens(axiom)} />
          </li>
        ))}
        {count > shown.length && <li>and {grouped(count - shown.length)} more</li>}
      </ul>
    </details>
  );
}
