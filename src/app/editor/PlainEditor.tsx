import { type ReactElement, useLayoutEffect, useRef } from 'react';
import { setQuery, setText, useDocument } from '../stores/document.ts';
import { useView } from '../stores/view.ts';
import type { Field } from './binding.ts';

/** A text area cannot lay out a large file without freezing the page. */
const MOST_CHARACTERS = 200_000;

/** Stands in for an editor that has not loaded yet. */
export function PlainEditor({ field }: { readonly field: Field }): ReactElement {
  const value = useDocument((document) => document[field]);
  const area = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => {
    const element = area.current;
    return () => {
      if (element && element === document.activeElement)
        useView.setState({ editing: field, caret: element.selectionEnd });
    };
  }, [field]);
  return (
    <textarea
      ref={area}
      className={`plain-editor plain-${field}`}
      aria-label={field === 'text' ? 'Knowledge base, as plain text' : 'Query, as plain text'}
      spellCheck={false}
      value={value.slice(0, MOST_CHARACTERS)}
      readOnly={value.length > MOST_CHARACTERS}
      onChange={(event) => (field === 'text' ? setText : setQuery)(event.target.value)}
    />
  );
}
