import type { ReactElement } from 'react';
import { useResources } from '../stores/resources.ts';
import { Menu } from '../ui/Menu.tsx';
import { loadExamples, openExample } from './examples.ts';

export function ExamplesMenu(): ReactElement {
  const examples = useResources((resources) => resources.examples);
  const items = examples.map((example) => ({
    label: example.name,
    hint: example.hint,
    onSelect: () => void openExample(example),
  }));
  return <Menu label="Examples" items={items} onOpen={loadExamples} />;
}
