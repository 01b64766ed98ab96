import { type ReactElement, useCallback, useSyncExternalStore } from 'react';
import { type Layout, overlap } from '../../figure/layout.ts';
import type { Camera } from './camera.ts';
import { rectangleOf, type Spot } from './spots.ts';

interface ShowStepProps {
  readonly layout: Layout;
  readonly camera: Camera;
  readonly focus: Spot;
}

/** The way to the current step, for as long as that is off screen. */
export function ShowStep({ layout, camera, focus }: ShowStepProps): ReactElement | null {
  const subscribe = useCallback((listener: () => void) => camera.onMove(listener), [camera]);
  const isInSight = useSyncExternalStore(subscribe, () => overlap(camera.destination, rectangleOf(focus)));
  if (isInSight) return null;
  return (
    <button type="button" className="link tree-show" onClick={() => camera.reveal(rectangleOf(focus), layout.bounds)}>
      Show the step
    </button>
  );
}
