import type { ReactElement } from 'react';
import { Toolbar } from 'react-aria-components';

const SYMBOLS: readonly (readonly [symbol: string, name: string, keys: string])[] = [
  ['⊑', 'is included in', '[='],
  ['≡', 'is equivalent to', '=='],
  ['⊓', 'intersection', 'and'],
  ['⊔', 'union', 'or'],
  ['¬', 'negation', 'not'],
  ['∃', 'some', '\\exists'],
  ['∀', 'all', '\\forall'],
  ['≤', 'at most', '<='],
  ['≥', 'at least', '>='],
  ['⊤', 'everything', 'Thing'],
  ['⊥', 'nothing', 'Nothing'],
  ['∘', 'role chain', '\\circ'],
  ['⁻', 'inverse', '^-'],
  ['×', 'product', '*'],
  ['∧', 'conjunction', '&'],
  ['∨', 'disjunction', '|'],
  ['→', 'implies', '->'],
  ['↔', 'if and only if', '<->'],
  ['∈', 'is in', 'in'],
  ['∉', 'is not in', 'notin'],
  ['≠', 'differs from', '!='],
  ['⟨', 'open a pair', '('],
  ['⟩', 'close a pair', ')'],
];

/** The symbols, each with the keys that stand for it. It is one stop for Tab, and the arrow keys move inside it. */
export function Palette({ onPick }: { readonly onPick: (symbol: string) => void }): ReactElement {
  return (
    <Toolbar className="palette" aria-label="Symbols">
      {SYMBOLS.map(([symbol, name, keys]) => (
        <button
          key={symbol}
          type="button"
          aria-label={name}
          title={`${name}, or type ${keys}`}
          onClick={() => onPick(symbol)}
        >
          {symbol}
        </button>
      ))}
    </Toolbar>
  );
}
