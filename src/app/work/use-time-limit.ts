import { useState } from 'react';
import { useSettings } from '../stores/settings.ts';

/** The time limit from the settings, and a way to raise it for one pane. Given a question, it is raised for that alone. */
export function useTimeLimit(question?: string): readonly [seconds: number, raise: (seconds: number) => void] {
  const usual = useSettings((settings) => settings.seconds);
  const [raised, setRaised] = useState({ question, seconds: 0 });
  return [
    Math.max(usual, raised.question === question ? raised.seconds : 0),
    (seconds) => setRaised({ question, seconds }),
  ];
}
