import type { ReactElement } from 'react';
import { type Choice, NAMES } from '../../calculi/choice.ts';
import type { Settings } from '../../calculi/settings.ts';
import type { Opened } from '../../worker/services/tableau.ts';
import { changeSettings, useSettings } from '../stores/settings.ts';
import { Menu, type MenuItem } from '../ui/Menu.tsx';

const HINTS: Readonly<Record<Choice['calculus'], string>> = {
  'ke-gamma': 'Clauses, with no instance written down',
  dl: '⊓, ⊔, ∃, ∀ and blocking, with a completion graph',
  smullyan: 'α, β, γ and δ on the formulae as typed',
  'ke-classic': 'Elimination and PB on the formulae as typed',
  ke: 'Clauses, with every instance written first',
  'fo-ke': 'Clauses, with each instance written in its turn',
};

interface CalculusMenuProps {
  readonly choice: Choice;
  readonly onChoose: (choice: Choice) => void;
  /** What the choice has led to. */
  readonly shown?: Pick<Opened, 'logic'> & Partial<Opened>;
  /** The student makes the moves, so only the rules are on offer and not the ways of searching. */
  readonly rulesOnly?: boolean;
  readonly title?: string;
}

function searches({ choice, onChoose, shown }: CalculusMenuProps): MenuItem[] {
  const item = (strategy: Choice['strategy'], label: string, hint: string, disabled?: boolean): MenuItem => ({
    label,
    hint,
    disabled,
    checked: strategy === shown?.strategy,
    onSelect: () => onChoose({ ...choice, strategy }),
  });
  return [
    { heading: 'Search' },
    item('paper', 'Every branch', shown?.notPaper ?? 'In the paper’s fixed order', shown?.domainGrows),
    item('plain', 'Only what the answer needs', shown?.notPlain ?? 'As on a blackboard, with δ and blocking'),
    item('fast', 'As the reasoner does', 'With lemmas, for input of any size'),
  ];
}

function settings({ choice, onChoose }: CalculusMenuProps): MenuItem[] {
  const item = <Key extends keyof Settings>(key: Key, value: Settings[Key], label: string): MenuItem => ({
    label,
    checked: choice.settings[key] === value,
    onSelect: () => onChoose({ ...choice, settings: { ...choice.settings, [key]: value } }),
  });
  if (choice.calculus === 'smullyan' || choice.calculus === 'ke-classic') {
    return [
      { heading: 'Formulae' },
      item('signed', undefined, 'Unsigned'),
      item('signed', true, 'Signed, with T and F'),
    ];
  }
  if (choice.calculus !== 'dl') return [];
  return [
    { heading: 'Axioms' },
    item('unfolding', undefined, 'Unfold lazily where possible'),
    item('unfolding', false, 'Use the ⊑ rule for all'),
    { heading: 'Blocking' },
    item('blocking', undefined, 'The simplest that the logic allows'),
    item('blocking', 'equality', 'Equality blocking'),
    item('blocking', 'pairwise', 'Pairwise blocking'),
    item('blocking', 'off', 'No blocking'),
  ];
}

/** The one place where a calculus and its settings are chosen. */
export function CalculusMenu(props: CalculusMenuProps): ReactElement {
  const { choice, onChoose, shown, rulesOnly, title = 'Calculus' } = props;
  const axioms = useSettings((each) => each.axioms);
  const { calculus } = choice;
  const offered = (Object.keys(HINTS) as Choice['calculus'][]).slice(0, rulesOnly ? 4 : undefined);
  const items: MenuItem[] = [
    ...offered.map((each) => ({
      label: NAMES[each],
      hint: HINTS[each],
      checked: each === calculus,
      onSelect: () => onChoose({ ...choice, calculus: each }),
    })),
    ...(calculus === 'ke-gamma' && !rulesOnly ? searches(props) : settings(props)),
  ];
  if (calculus !== 'dl') {
    const onSelect = (): void => changeSettings({ axioms: !axioms });
    items.push('separator', { label: 'Read the trunk as the axioms', checked: axioms, onSelect });
  }
  const logic = calculus === 'dl' && shown?.logic ? ` · ${shown.logic}` : '';
  return <Menu small align="end" className="calculus-menu" {...{ title, items }} label={NAMES[calculus] + logic} />;
}
