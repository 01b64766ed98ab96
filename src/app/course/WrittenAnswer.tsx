// biome-ignore-all lint/suspicious/noArrayIndexKey: a line has nothing but its place to be known by.

import { Lightbulb, X } from 'lucide-react';
import { type ReactElement, useCallback, useMemo, useRef, useState } from 'react';
import { BLOCK, CLOSE, COMPLETE } from '../../calculi/calculus.ts';
import { advise, HINT_LEVELS } from '../../calculi/play/advice.ts';
import { type Tableau, trunkOf } from '../../calculi/play/tableau.ts';
import { LIMITS } from '../../course/hand-in.ts';
import { isBlank, isNumbered, readRows } from '../../course/kinds/written.ts';
import { calculusOf, type Row } from '../../course/posed.ts';
import { Budget } from '../../logic/task.ts';
import { Board } from '../practice/Board.tsx';
import { RuleList } from '../practice/RuleList.tsx';
import { Button, IconButton } from '../ui/Button.tsx';
import { inSlices } from '../work/slices.ts';
import { useTask } from '../work/use-task.ts';
import { type AnswerProps, askedIn } from './answer.ts';
import { Symbols } from './Symbols.tsx';
import { Finding } from './TableauAnswer.tsx';

const BLANK: Row = { text: '', rule: '', premises: '' };
const NO_ROWS: readonly Row[] = [];
const CLAIMS: Readonly<Record<string, string>> = { [CLOSE]: 'closed', [COMPLETE]: 'complete', [BLOCK]: 'blocked' };
const HINT_SECONDS = 10;

function Hint({ tableau }: { readonly tableau: Tableau }): ReactElement {
  const [hint, setHint] = useState<{ readonly on: Tableau; readonly level: number; readonly text: string }>();
  const leaf = tableau.leaves.find(({ end }) => !end);
  const level = hint?.on === tableau ? hint.level : 0;
  async function ask(): Promise<void> {
    const advice = leaf && (await inSlices(advise(tableau, leaf, new Budget(HINT_SECONDS)), () => true));
    if (advice)
      setHint({
        on: tableau,
        level: level + 1,
        text: 'why' in advice ? advice.text : advice.hints[Math.min(level, HINT_LEVELS - 1)],
      });
  }
  return (
    <>
      {level > 0 && <p className="callout warning">{hint?.text}</p>}
      <Button icon={Lightbulb} small disabled={!leaf} onClick={ask}>
        {level === 0 ? 'Hint' : 'Another hint'}
      </Button>
    </>
  );
}

/** A tableau that is written line by line. Without feedback the tree stays at its trunk, as it would tell what holds. */
export function WrittenAnswer(props: AnswerProps): ReactElement {
  const { posed, answer, change, mark } = props;
  const { rows = NO_ROWS } = answer;
  const calculus = calculusOf(posed);
  const trunk = useMemo(() => trunkOf(calculus), [calculus]);
  const { result } = useTask(useCallback(() => readRows(calculus, rows), [calculus, rows]));
  const [typing, setTyping] = useState<number>();
  const list = useRef<HTMLOListElement>(null);
  const tells = mark !== undefined || posed.aids.includes('feedback');
  const tableau = (tells && result?.tableau) || trunk;
  const fault = tells && result?.fault?.row !== typing ? result?.fault : undefined;
  const rules = [...new Set([...calculus.rules.map(({ name }) => name), CLOSE, COMPLETE])];
  const shown =
    mark || rows.length >= LIMITS.rows || isBlank(rows.at(-1) ?? { ...BLANK, rule: CLOSE }) ? rows : [...rows, BLANK];
  const edit = (i: number, part: Partial<Row>): void =>
    change({ rows: shown.with(i, { ...shown[i], ...part }).slice(0, Math.max(i + 1, rows.length)) });
  let number = calculus.trunk.filter(({ kind }) => kind !== 'axiom').length;

  return (
    <Board
      {...{ tableau }}
      asked={askedIn(posed)}
      label="Your tableau"
      leaf={tableau.leaves.find(({ end }) => end !== CLOSE) ?? tableau.leaves[0]}
      bar={<Finding {...props} />}
    >
      <section className="practice-panel" aria-label="Your lines">
        <div className="pane-body">
          <ol ref={list} className="written">
            {shown.map((row, i) => {
              const label = isNumbered(row) && (!isBlank(row) || i === shown.length - 1) ? `${++number}` : '';
              const field = {
                className: 'field',
                autoComplete: 'off',
                spellCheck: false,
                maxLength: LIMITS.answer,
                readOnly: mark !== undefined,
              };
              return (
                <li
                  key={i}
                  className={fault?.row === i ? 'wrong' : undefined}
                  onFocus={() => mark || setTyping(i)}
                  onBlur={() => setTyping(undefined)}
                  onKeyDown={({ key }) =>
                    key === 'Enter' && list.current?.children[i + 1]?.querySelector('input')?.focus()
                  }
                >
                  <span className="muted">{label}</span>
                  <input
                    {...field}
                    aria-label={`Formula of row ${i + 1}`}
                    placeholder={isNumbered(row) ? 'formula' : ''}
                    value={row.text}
                    onChange={({ target }) => edit(i, { text: target.value })}
                  />
                  <select
                    className="field"
                    aria-label={`Rule of row ${i + 1}`}
                    value={row.rule}
                    disabled={mark !== undefined}
                    onChange={({ target }) => edit(i, { rule: target.value })}
                  >
                    <option value="">rule</option>
                    {rules.map((rule) => (
                      <option key={rule} value={rule}>
                        {CLAIMS[rule] ?? rule}
                      </option>
                    ))}
                  </select>
                  <input
                    {...field}
                    aria-label={`Premises of row ${i + 1}`}
                    placeholder="lines"
                    value={row.premises}
                    onChange={({ target }) => edit(i, { premises: target.value })}
                  />
                  {!mark && i < rows.length && (
                    <IconButton
                      icon={X}
                      label={`Delete row ${i + 1}`}
                      variant="quiet"
                      small
                      tabIndex={-1}
                      onClick={() => change({ rows: rows.toSpliced(i, 1) })}
                    />
                  )}
                  {fault?.row === i && (
                    <p className="callout error" role="alert">
                      {fault.text}
                    </p>
                  )}
                </li>
              );
            })}
          </ol>
          {tells &&
            result?.renamed?.map(([theirs, ours]) => (
              <p key={theirs} className="muted">
                In the tree, {mark ? 'their' : 'your'} {theirs} is {ours}.
              </p>
            ))}
          {!mark && (
            <>
              <Symbols />
              <p className="muted">
                Write a branch to its end, which is “closed” on two lines or “complete”. The next line is then the other
                case of the last split.
              </p>
              {posed.aids.includes('hints') && <Hint tableau={result?.tableau ?? trunk} />}
            </>
          )}
          <RuleList calculus={calculus} />
        </div>
      </section>
    </Board>
  );
}
