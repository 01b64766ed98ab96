import { lexer } from 'marked';
import { type ReactElement, useMemo } from 'react';
import type { Posed } from '../../course/posed.ts';
import { instructionOf } from '../../course/words.ts';
import { Prose } from '../lessons/Prose.tsx';

export const Markdown = ({ text }: { readonly text: string }): ReactElement => (
  <>
    {useMemo(() => lexer(text), [text]).map((token, i) => (
      // biome-ignore lint/suspicious/noArrayIndexKey: paragraphs have nothing but their order to be known by.
      <Prose key={i} token={token} />
    ))}
  </>
);

export function Task({ posed }: { readonly posed: Posed }): ReactElement {
  return (
    <>
      <Markdown text={posed.task} />
      <p>{instructionOf(posed)}</p>
      {posed.text && <pre className="given">{posed.text}</pre>}
    </>
  );
}
