import { type KeyboardEvent, type ReactElement, useId, useRef, useState } from 'react';
import { ComboBox, Input, type Key, ListBox, ListBoxItem, Popover } from 'react-aria-components';
import type { Name } from '../../logic/terms.ts';
import type { Question } from '../../worker/services/analysis.ts';
import { Remark } from '../answers/Remark.tsx';
import { type Completions, completionsOf } from '../editor/known-names.ts';
import { notify } from '../stores/status.ts';
import { Button } from '../ui/Button.tsx';
import { messageOf } from '../work/errors.ts';
import { services } from '../work/services.ts';
import { askInExplore, explainQuestion } from './ask.ts';

const MOST_COMPLETIONS = 8;
const NONE: Completions = { typed: '', names: [] };

/** Takes an axiom or a class expression as a question, and completes its names. */
export function AskBox({ text }: { readonly text: string }): ReactElement {
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const [typed, setTyped] = useState('');
  const [completions, setCompletions] = useState(NONE);
  const [accepted, setAccepted] = useState<readonly Name[]>([]);
  const [refused, setRefused] = useState<Question>();
  const caret = (): number => input.current?.selectionStart ?? typed.length;

  async function ask(asked: string, newNames: readonly Name[]): Promise<void> {
    setTyped(asked);
    setAccepted(newNames);
    setCompletions(NONE);
    if (asked.trim() === '') return;
    try {
      const question = await services.analysis.call('readQuestion', text, asked, newNames);
      setRefused(question.kind === 'broken' ? question : undefined);
      if (question.kind !== 'broken' && !explainQuestion(question)) askInExplore(asked);
    } catch (failure) {
      notify(`The question could not be read: ${messageOf(failure)}.`, { tone: 'error' });
    }
  }

  function type(value: string): void {
    if (value === typed) return;
    const found = completionsOf(value.slice(0, caret()), true, MOST_COMPLETIONS);
    setTyped(value);
    setRefused(undefined);
    setCompletions(found.typed.length > 1 ? found : NONE);
  }

  function complete(key: Key | null): void {
    const written = completions.names.find(({ name }) => name === key)?.written;
    if (written === undefined) return;
    const start = typed.slice(0, caret() - completions.typed.length) + written;
    setTyped(start + typed.slice(caret()).replace(completions.typed.startsWith("'") ? /^'/ : /^$/, ''));
    setCompletions(NONE);
    requestAnimationFrame(() => input.current?.setSelectionRange(start.length, start.length));
  }

  /** An open list takes Enter for itself, even when none of its names is picked. */
  function askOnEnter(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || input.current?.getAttribute('aria-activedescendant')) return;
    event.preventDefault();
    void ask(typed, accepted);
  }

  return (
    <div className="debug-ask" onKeyDownCapture={(event) => event.target === input.current && askOnEnter(event)}>
      <ComboBox
        className="ask-field"
        aria-label="An axiom or a class expression to ask about"
        aria-describedby={refused && id}
        isInvalid={refused !== undefined}
        validationBehavior="aria"
        allowsCustomValue
        items={completions.names}
        inputValue={typed}
        onInputChange={type}
        value={null}
        onChange={complete}
      >
        <Input
          ref={input}
          className="field"
          placeholder="Ask: A SubClassOf B, a Type C, A and r some B"
          spellCheck={false}
          autoCapitalize="off"
        />
        <Popover className="ask-completions" offset={2} placement="bottom start">
          <ListBox<Completions['names'][number]>>
            {({ name, written, printed, sorts }) => (
              <ListBoxItem id={name} textValue={written}>
                <span>{written}</span>
                <span className="muted">{written === printed ? sorts : `${printed}, ${sorts}`}</span>
              </ListBoxItem>
            )}
          </ListBox>
        </Popover>
      </ComboBox>
      <Button small disabled={!typed.trim()} onClick={() => ask(typed, accepted)}>
        Ask
      </Button>
      {refused && (
        <div className="ask-remark" role="alert">
          <Remark
            id={id}
            question={refused}
            onRewrite={(rewritten) => ask(rewritten, accepted)}
            onAccept={(names) => ask(typed, [...accepted, ...names])}
          />
        </div>
      )}
    </div>
  );
}
