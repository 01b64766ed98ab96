import { Maximize, ZoomIn, ZoomOut } from 'lucide-react';
import type { ReactElement } from 'react';
import { IconButton } from '../ui/Button.tsx';
import type { Camera } from './camera.ts';

interface ZoomButtonsProps {
  readonly camera?: Camera;
  /** Names the drawing, where that is not the tableau: "the model". */
  readonly of?: string;
  readonly onFit: (camera: Camera) => void;
}

export function ZoomButtons({ camera, of, onFit }: ZoomButtonsProps): ReactElement {
  const what = of ? ` ${of}` : '';
  return (
    <>
      <IconButton small icon={ZoomOut} label={`Zoom${what} out`} onClick={() => camera?.zoom('out')} />
      <IconButton small icon={ZoomIn} label={`Zoom${what} in`} onClick={() => camera?.zoom('in')} />
      <IconButton small icon={Maximize} label={`Fit${what}`} onClick={() => camera && onFit(camera)} />
    </>
  );
}
