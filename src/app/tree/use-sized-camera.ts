import { type RefObject, useLayoutEffect, useState } from 'react';
import { Camera } from './camera.ts';

export interface SizedCamera {
  readonly camera: Camera;
  readonly aspect: number;
}

/** A camera on a drawing that fills its parent. The result is a new object whenever that changes its size. */
export function useSizedCamera(
  svg: RefObject<SVGSVGElement | null>,
  layer: RefObject<SVGGElement | null>,
): SizedCamera | undefined {
  const [sized, setSized] = useState<SizedCamera>();
  useLayoutEffect(() => {
    const frame = svg.current?.parentElement;
    if (!svg.current || !layer.current || !frame) return;
    const camera = new Camera(svg.current, layer.current);
    const observer = new ResizeObserver(() => {
      const { clientWidth: width, clientHeight: height } = frame;
      if (width === 0 || height === 0) return;
      camera.resize(width, height);
      setSized({ camera, aspect: width / height });
    });
    observer.observe(frame);
    return () => observer.disconnect();
  }, [svg, layer]);
  return sized;
}
