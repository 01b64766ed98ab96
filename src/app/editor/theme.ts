import { useSettings } from '../stores/settings.ts';
import { monaco } from './monaco.ts';

/** Monaco takes no CSS variables, so its theme is made from their values, and made again when they change. */
export function applyTheme(): void {
  const style = getComputedStyle(document.documentElement);
  const colour = (name: string): string =>
    style
      .getPropertyValue(`--${name}`)
      .trim()
      .replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3');
  const tokens = {
    '': 'text',
    keyword: 'accent',
    operator: 'accent',
    delimiter: 'muted',
    variable: 'pb',
    value: 'open',
    comment: 'muted',
  };
  monaco.editor.defineTheme('page', {
    base: useSettings.getState().dark ? 'vs-dark' : 'vs',
    inherit: false,
    rules: Object.entries(tokens).map(([token, name]) => ({ token, foreground: colour(name) })),
    colors: {
      'editor.background': colour('bg'),
      'editor.foreground': colour('text'),
      'editor.placeholder.foreground': colour('muted'),
      'editorLineNumber.foreground': colour('muted'),
      'editorLineNumber.activeForeground': colour('text'),
      'editorWidget.background': colour('raised'),
      'editorWidget.border': colour('border-strong'),
      'editorError.foreground': colour('closed'),
    },
  });
  monaco.editor.setTheme('page');
}
