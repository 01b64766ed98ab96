import { type ReactElement, useState } from 'react';
import { playedAs } from '../../calculi/choice.ts';
import { CALCULI, type CalculusName } from '../../calculi/settings.ts';
import { blockOf } from '../../course/exercise.ts';
import { FEATURES, generate, LOGICS, misfit, type Recipe, SIZES, spellRecipe } from '../../course/generate.ts';
import { useDocument } from '../stores/document.ts';
import { useSelection } from '../stores/selection.ts';
import { CALCULUS } from '../tree/choice.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { newSeed, openSheet } from './opening.ts';
import { LESSON, UNMARKED } from './payloads.ts';
import './course.css';

const LOGIC_NAMES = { propositional: 'Propositional', 'first-order': 'First-order', alc: 'ALC' };

/** That of the open lesson, or one that the user has chosen. Otherwise the one that a course on ALC teaches. */
function likeliestCalculus(): CalculusName {
  const { payloads } = useDocument.getState();
  return LESSON in payloads || CALCULUS in payloads ? playedAs(useSelection.getState().choice) : 'dl';
}

interface NewExerciseProps {
  readonly onClose: () => void;
  /** With it, the exercise is for a teacher's sheet. Without, it is for practice. */
  readonly onAdd?: (block: string) => void;
}

export function NewExercise({ onClose, onAdd }: NewExerciseProps): ReactElement {
  const [calculus, setCalculus] = useState(likeliestCalculus);
  const [wanted, setWanted] = useState<Recipe>({ logic: 'alc', size: 'small', feature: 'closes' });
  const [moves, setMoves] = useState<'picked' | 'written'>('picked');
  const [seed, setSeed] = useState(newSeed);
  const logic = misfit({ ...wanted, feature: 'closes' }, calculus) ? 'alc' : wanted.logic;
  const fits = (feature: Recipe['feature']): boolean => !misfit({ logic, feature }, calculus);
  const recipe = { ...wanted, logic, feature: fits(wanted.feature) ? wanted.feature : 'closes' };
  const { text, question } = generate(recipe, seed);

  const choice = <Value extends string>(
    label: string,
    value: Value,
    options: readonly (readonly [Value, string])[],
    set: (value: Value) => void,
  ): ReactElement => (
    <label>
      {label}
      <select className="field" value={value} onChange={({ target }) => set(target.value as Value)}>
        {options.map(([each, name]) => (
          <option key={each} value={each}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
  function take(): void {
    const rows = [`calculus: ${calculus}`, `moves: ${moves}`, `generate: ${spellRecipe(recipe)}`, `seed: ${seed}`];
    if (onAdd) onAdd(blockOf('tableau', 'Your own variant', '', ['points: 5', ...rows, 'variants: yes']));
    else {
      const title = `${LOGIC_NAMES[logic]}, ${recipe.size}`;
      const block = blockOf('tableau', title, '', ['points: 5', 'aids: hints feedback finish explore', ...rows]);
      openSheet(`# Practice ${seed}\n${block}`, { [UNMARKED]: 'yes' });
    }
    onClose();
  }
  return (
    <Dialog title="New exercise" onClose={onClose}>
      <div className="course-form">
        <div className="recipe">
          {choice('Calculus', calculus, Object.entries(CALCULI) as [CalculusName, string][], setCalculus)}
          {choice(
            'Logic',
            logic,
            LOGICS.filter((each) => !misfit({ logic: each, feature: 'closes' }, calculus)).map((each) => [
              each,
              LOGIC_NAMES[each],
            ]),
            (each) => setWanted({ ...recipe, logic: each }),
          )}
          {choice(
            'Size',
            recipe.size,
            SIZES.map((each) => [each, each]),
            (size) => setWanted({ ...recipe, size }),
          )}
          {choice(
            'Its tableau',
            recipe.feature,
            (Object.entries(FEATURES) as [Recipe['feature'], string][]).filter(([each]) => fits(each)),
            (feature) => setWanted({ ...recipe, feature }),
          )}
          {choice(
            'Lines are',
            moves,
            [
              ['picked', 'picked'],
              ['written', 'written'],
            ],
            setMoves,
          )}
          <label>
            Seed
            <input
              className="field"
              inputMode="numeric"
              value={seed}
              onChange={({ target }) => setSeed(Number(target.value.replace(/\D/g, '').slice(0, 9)))}
            />
          </label>
        </div>
        <pre className="given">{question ? `${text}\n\nDoes ${question} follow?` : text}</pre>
        <div className="toolbar">
          <Button variant="primary" onClick={take}>
            {onAdd ? 'Add it to the sheet' : 'Practise it'}
          </Button>
          <Button onClick={() => setSeed(newSeed())}>Another</Button>
        </div>
      </div>
    </Dialog>
  );
}
