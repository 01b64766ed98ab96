import './project.css';
import { X } from 'lucide-react';
import { type ReactElement, type ReactNode, useState } from 'react';
import { grouped } from '../../logic/counting.ts';
import { textOf } from '../../logic/manchester.ts';
import type { Name } from '../../logic/terms.ts';
import type { Listed } from '../../worker/project/entities.ts';
import { useSettings } from '../stores/settings.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { services } from '../work/services.ts';
import { useRun } from '../work/use-run.ts';
import { AxiomText, PlaceLink } from './AxiomText.tsx';
import { applyEdits } from './edits.ts';
import { useSubject } from './use-project.ts';

interface AboutProps {
  readonly name: Name;
  readonly onSelect?: (name: Name) => void;
  /** What follows about it, shown between what is stated and where it is used. */
  readonly children?: ReactNode;
}

const BATCH = 12;

/** What the files say of a class, a property or an individual: its ID and definition, its axioms, and its uses. */
export const About = (props: AboutProps): ReactElement => <Entity key={props.name} {...props} />;

function Entity({ name, onSelect, children }: AboutProps): ReactElement {
  const subject = useSubject();
  const labels = useSettings((settings) => settings.labels);
  const [most, setMost] = useState(BATCH);
  const { result } = useRun(
    services.files,
    'entity',
    subject === undefined ? undefined : [subject, name, labels, most],
  );
  const list = (title: string, { some, count }: Listed): ReactNode =>
    count > 0 && (
      <section className="project-section" aria-label={title}>
        <h3>
          {title} <span className="muted">{grouped(count)}</span>
        </h3>
        <ul className="project-axioms">
          {some.map(({ statement, axiom, place, tokens }) => (
            <li key={statement}>
              <AxiomText tokens={tokens} own={name} onSelect={onSelect} />
              <PlaceLink place={place} />
              <IconButton
                small
                variant="quiet"
                icon={X}
                label={`Remove ${textOf(tokens)}`}
                onClick={() => applyEdits([{ kind: 'remove', axiom }], `Removed ${textOf(tokens)}.`)}
              />
            </li>
          ))}
        </ul>
        {count > some.length && (
          <Button small onClick={() => setMost(5 * most)}>
            Show more
          </Button>
        )}
      </section>
    );
  return (
    <div className="project-about">
      {result && result.id !== name && (
        <p className="project-id">
          {!result.id.startsWith('<') && <code>{result.id}</code>}
          <span className="muted">{name}</span>
        </p>
      )}
      {result?.definition && <p className="project-definition">{result.definition}</p>}
      {result && list('Stated', result.stated)}
      {children}
      {result && list('Used in', result.uses)}
    </div>
  );
}
