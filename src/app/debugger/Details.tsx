import { type ReactElement, useDeferredValue, useMemo, useState } from 'react';
import type { English } from '../../explain/english.ts';
import { emptiness } from '../../explain/faults.ts';
import { type Survey, taxonomyOf } from '../../explain/survey-data.ts';
import type { Axiom } from '../../logic/axioms.ts';
import { grouped } from '../../logic/counting.ts';
import type { Signature } from '../../logic/knowledge-base.ts';
import { concept, domainOfTerm, individual, type Name, role } from '../../logic/terms.ts';
import type { Link } from '../../worker/services/survey.ts';
import { About } from '../project/About.tsx';
import { Button } from '../ui/Button.tsx';
import { services } from '../work/services.ts';
import { useRun } from '../work/use-run.ts';
import { useTimeLimit } from '../work/use-time-limit.ts';
import { Heading } from './Heading.tsx';
import { isAsserted } from './rows.ts';
import { follow, type Subject } from './subject.ts';

interface DetailsProps {
  readonly name: Name;
  readonly survey: Survey;
  readonly nameOf: (name: Name) => string;
}

/** Something that follows about the class or the individual. */
interface Fact {
  readonly name: Name;
  /** What the name is of. A value has no page to go to. */
  readonly kind?: 'class' | 'individual';
  /** The role that leads to it. */
  readonly via?: Name;
  readonly axiom: Axiom;
  /** Undefined where that is not tracked. */
  readonly stated?: boolean;
}

const BATCH = 30;

const inclusion = (sub: Name, sup: Name): Axiom => ({ kind: 'inclusion', sub: concept(sub), sup: concept(sup) });

const membership = (name: Name, type: Name): Axiom => ({
  kind: 'formula',
  formula: { kind: 'member', element: individual(name), set: concept(type) },
});

interface EntityProps {
  readonly subject: Extract<Subject, { name: Name }>;
  readonly survey: Survey;
  readonly text: string;
  readonly english: English;
  readonly signature: Signature;
}

/** What the files say of a class, an individual or a property, and what follows about it. */
export function Details({ subject: { kind, name }, survey, text, english, signature }: EntityProps): ReactElement {
  const nameOf = (other: Name): string => english.name(other);
  const kindOf = (other: Name): EntityProps['subject']['kind'] =>
    signature.concept.includes(other) ? 'class' : signature.individual.includes(other) ? 'individual' : 'property';
  // What follows of a class is drawn after the click that chose it, which would otherwise be a long task.
  const isDrawn = useDeferredValue(true, false);
  const example = kind === 'class' && (
    <Button small onClick={() => follow({ kind: 'axiom', axiom: emptiness({ sort: 'concept', name }) })}>
      {survey.unsettled.includes(name) ? 'Can it have members?' : 'Show an example'}
    </Button>
  );
  return (
    <>
      <Heading extra={example}>{nameOf(name)}</Heading>
      <div className="pane-body debug-details">
        <About name={name} onSelect={(other) => follow({ kind: kindOf(other), name: other })}>
          {kind === 'class' && isDrawn && <ClassFacts {...{ name, survey, nameOf }} />}
          {kind === 'individual' && <IndividualFacts {...{ name, survey, nameOf, text, english }} />}
        </About>
      </div>
    </>
  );
}

function ClassFacts({ name, survey, nameOf }: DetailsProps): ReactElement {
  const taxonomy = taxonomyOf(survey);
  const { same, above, below, members } = useMemo(() => {
    const same = new Set([name, ...taxonomy.equivalents(name)]);
    const under = taxonomy.closure([name], 'children');
    const types = new Set(survey.types.size > 0 ? under : []);
    return {
      same,
      above: taxonomy.closure([name], 'parents').filter((other) => !same.has(other)),
      below: under.filter((other) => !same.has(other)),
      members: [...survey.types].filter(([, own]) => own.some((type) => types.has(type))),
    };
  }, [name, survey, taxonomy]);
  const isStated = (sub: Name, sup: Name): boolean => taxonomy.isStated(sub, sup);
  const link = (other: Name, sub: Name, sup: Name): Fact => ({
    name: other,
    kind: 'class',
    axiom: inclusion(sub, sup),
    stated: isStated(sub, sup),
  });
  const equivalence = (other: Name): Fact => ({
    name: other,
    kind: 'class',
    axiom: { kind: 'equivalence', sets: [concept(name), concept(other)] },
    stated: isStated(name, other) && isStated(other, name),
  });
  const member = ([who]: readonly [Name, unknown]): Fact => ({
    name: who,
    kind: 'individual',
    axiom: membership(who, name),
    stated: isAsserted(survey, who, name),
  });
  return (
    <>
      {survey.unsettled.includes(name) && (
        <p className="callout warning">Not settled: more may follow than is listed.</p>
      )}
      <Facts
        title="Equivalent to"
        nameOf={nameOf}
        items={[...same].filter((other) => other !== name)}
        factOf={equivalence}
      />
      <Facts title="Subclass of" nameOf={nameOf} items={above} factOf={(other) => link(other, name, other)} />
      <WhyNot
        lead="Why not a subclass of"
        {...{ survey, nameOf }}
        except={[...same, ...above]}
        axiomFor={(other) => inclusion(name, other)}
      />
      <Facts title="Superclass of" nameOf={nameOf} items={below} factOf={(other) => link(other, other, name)} />
      <Facts title="Members" nameOf={nameOf} items={members} factOf={member} />
    </>
  );
}

function IndividualFacts({
  name,
  survey,
  nameOf,
  text,
  english,
}: DetailsProps & { readonly text: string; readonly english: English }): ReactElement {
  const [seconds] = useTimeLimit();
  const same = useRun(services.survey, 'sameAs', [text, name], { label: 'Looking for equal names', seconds });
  const linked = useRun(services.survey, 'linksOf', [text, name], { label: 'Looking for links', seconds });
  const { links = [], complete = true } = linked.stale ? {} : (linked.result ?? {});
  const types = taxonomyOf(survey).closure(survey.types.get(name) ?? [], 'parents');
  const type = (other: Name): Fact => ({
    name: other,
    kind: 'class',
    axiom: membership(name, other),
    stated: isAsserted(survey, name, other),
  });
  const equality = (other: Name): Fact => ({
    name: other,
    kind: 'individual',
    axiom: { kind: 'formula', formula: { kind: 'equal', left: individual(name), right: individual(other) } },
  });
  const link = ({ role: via, object, stated }: Link): Fact => ({
    ...(object.kind === 'individual' ? { name: object.name, kind: 'individual' } : { name: english.constant(object) }),
    via,
    axiom: {
      kind: 'formula',
      formula: { kind: 'related', subject: individual(name), role: role(via, domainOfTerm(object)), object },
    },
    stated,
  });
  return (
    <>
      {!(survey.settled.types && complete) && (
        <p className="callout warning">Not settled: more may follow than is listed.</p>
      )}
      <Facts title="The same as" nameOf={nameOf} items={same.stale ? [] : (same.result ?? [])} factOf={equality} />
      <Facts title="Member of" nameOf={nameOf} items={types} factOf={type} />
      <WhyNot
        lead="Why not a member of"
        {...{ survey, nameOf }}
        except={types}
        axiomFor={(other) => membership(name, other)}
      />
      <Facts title="Linked by" nameOf={nameOf} items={links} factOf={link} />
    </>
  );
}

interface FactsProps<Item> {
  readonly title: string;
  readonly items: readonly Item[];
  /** Asked only of those that are shown, as there may be tens of thousands. */
  readonly factOf: (item: Item) => Fact;
  readonly nameOf: (name: Name) => string;
}

function Facts<Item>({ title, items, factOf, nameOf }: FactsProps<Item>): ReactElement | null {
  const [most, setMost] = useState(BATCH);
  if (items.length === 0) return null;
  return (
    <section className="debug-facts" aria-label={title}>
      <h3>{title}</h3>
      <ul>
        {items.slice(0, most).map((item) => {
          const { name, kind, via, axiom, stated } = factOf(item);
          const [lead, shown] = [via ? `${nameOf(via)} ` : '', kind ? nameOf(name) : name];
          return (
            <li key={`${via} ${name}`}>
              <span className={stated === false ? 'inferred' : undefined}>
                {lead}
                {kind ? (
                  <button type="button" className="link" onClick={() => follow({ kind, name })}>
                    {shown}
                  </button>
                ) : (
                  shown
                )}
              </span>
              <small className="muted">{stated === undefined ? '' : stated ? 'stated' : 'inferred'}</small>
              <Button
                small
                aria-label={`Why? ${title} ${lead}${shown}`}
                onClick={() => follow({ kind: 'axiom', axiom })}
              >
                Why?
              </Button>
            </li>
          );
        })}
      </ul>
      {items.length > most && (
        <Button small onClick={() => setMost(4 * most)}>
          Show more of {grouped(items.length)}
        </Button>
      )}
    </section>
  );
}

interface WhyNotProps extends Omit<DetailsProps, 'name'> {
  readonly lead: string;
  readonly except: readonly Name[];
  readonly axiomFor: (name: Name) => Axiom;
}

/** Offers the classes that match what is typed, of those for which the axiom is not known to follow. */
function WhyNot({ lead, survey, nameOf, except, axiomFor }: WhyNotProps): ReactElement {
  const [typed, setTyped] = useState('');
  const sought = typed.trim().toLowerCase();
  const excluded = new Set(except);
  const matches = (sought ? taxonomyOf(survey).classes : [])
    .filter((name) => !excluded.has(name) && nameOf(name).toLowerCase().includes(sought))
    .sort((a, b) => nameOf(a).length - nameOf(b).length)
    .slice(0, 8);
  const ask = (name: Name): void => follow({ kind: 'axiom', axiom: axiomFor(name) });
  return (
    <div className="toolbar debug-why-not">
      <label>
        {lead}{' '}
        <input
          className="field"
          placeholder="a class"
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
          onKeyDown={({ key }) => key === 'Enter' && matches.length > 0 && ask(matches[0])}
        />
      </label>
      {matches.map((name) => (
        <Button key={name} small onClick={() => ask(name)}>
          {nameOf(name)}?
        </Button>
      ))}
      {sought && matches.length === 0 && <span className="muted">No other class matches.</span>}
    </div>
  );
}
