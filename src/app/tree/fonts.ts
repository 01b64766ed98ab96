import { type Face, FONT_SIZE, type Measure, type Size } from '../../figure/measure.ts';
import type { Box } from '../../figure/picture.ts';
import { useResources } from '../stores/resources.ts';

const FONT: Readonly<Record<Face, string>> = {
  math: `${FONT_SIZE.math}px "STIX Two Math", "Inter Variable", serif`,
  note: `600 ${FONT_SIZE.note}px "Inter Variable", "STIX Two Math", system-ui, sans-serif`,
};

export interface Ruler {
  readonly measure: Measure;
  readonly sizes: WeakMap<Box, Size>;
}

function newRuler(): Ruler {
  const measurer = (face: Face): ((text: string) => number) => {
    const context = document.createElement('canvas').getContext('2d') as CanvasRenderingContext2D;
    context.font = FONT[face];
    context.textRendering = 'geometricPrecision';
    return (text) => context.measureText(text).width;
  };
  const faces = { math: measurer('math'), note: measurer('note') };
  return { measure: (text, face) => faces[face](text), sizes: new WeakMap() };
}

/** Replaces the ruler whenever a font arrives, so that boxes are measured again. */
export function followFonts(): void {
  const remeasure = (): void => useResources.setState({ ruler: newRuler() });
  remeasure();
  document.fonts.addEventListener('loadingdone', remeasure);
  void Promise.allSettled(Object.values(FONT).map((font) => document.fonts.load(font, 'Eγ'))).then(remeasure);
}

/** Measures text in the page's fonts. */
export const useRuler = (): Ruler => useResources((resources) => resources.ruler as Ruler);
export const currentRuler = (): Ruler => useResources.getState().ruler as Ruler;
