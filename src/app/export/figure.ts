import fontUrl from '@fontsource/stix-two-math/files/stix-two-math-latin-400-normal.woff2?url';
import greekUrl from '@fontsource-variable/inter/files/inter-greek-wght-normal.woff2?url';
import latinUrl from '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?url';
import { crop } from '../../figure/crop.ts';
import { graphToSvg, graphToTikz } from '../../figure/graph-export.ts';
import { type GraphView, layOutGraph } from '../../figure/graph-layout.ts';
import { layOut } from '../../figure/layout.ts';
import { assemble, type Picture, TooLarge, upTo } from '../../figure/picture.ts';
import { checkSize, type Format, MOST_LINES, render, stepsOf, tooManyLines } from '../../figure/render.ts';
import { currentRuler } from '../tree/fonts.ts';
import type { OnScreen } from '../tree/on-screen.ts';

export interface Order {
  readonly tree: 'tableau' | 'decision' | 'graph';
  readonly extent: 'whole' | 'step' | 'visible';
  readonly format: Format | 'png';
}

/** What every browser's canvas can hold. */
const CANVAS = { side: 16_000, area: 16_000_000 } as const;
/** Pixels of a PNG for each of the drawing's: the first is wanted, and below the second text cannot be read. */
const DENSITY = { best: 3, least: 0.7 } as const;

async function pictureOf({ session, sight }: OnScreen, { tree, extent }: Order, format: Format): Promise<Picture> {
  const { frame, opened } = session.store.getState();
  if (!frame || !opened) throw new Error('There is no tableau to export.');
  const step = tree === 'decision' ? BigInt(frame.match) : frame.step;
  const seen = (tree === 'decision' ? session.decisionSight : sight).current?.();
  if (extent === 'visible' && seen) return upTo(crop(seen.layout, seen.view), step);
  if (tree === 'decision' && frame.decision) {
    if (frame.decision.isCut)
      throw new TooLarge('The decision tree is too large to export: only its beginning is drawn.');
    return extent === 'whole' ? frame.decision.picture : upTo(frame.decision.picture, step);
  }
  const last = extent === 'whole' ? opened.steps : step;
  const lines = BigInt(opened.root.together) + last;
  if (lines > MOST_LINES[format]) throw tooManyLines(lines, format);
  const boxes = (await session.ask('boxesUpTo', last)) ?? [];
  return upTo(assemble(boxes), last);
}

/** Of the current step; or, for the whole, of the end of the branch that decides the tableau. */
async function graphOf({ session }: OnScreen, { extent }: Order): Promise<GraphView> {
  const { opened, step, chosen } = session.store.getState();
  const view = await session.ask('graph', { step: chosen ?? (extent === 'whole' && opened ? opened.deciding : step) });
  if (!view) throw new Error('this tableau has no completion graph');
  return view;
}

async function graphFigure(shown: OnScreen, order: Order, title?: string): Promise<Blob | string> {
  const view = await graphOf(shown, order);
  if (order.format === 'latex') return graphToTikz(view);
  const { measure } = currentRuler();
  const svg = graphToSvg(view, { title, measure, font: await fontAsDataUrl() });
  const { width, height } = layOutGraph(view, measure).bounds;
  return order.format === 'png' ? toPng(svg, width, height) : svg;
}

async function fontAsDataUrl(url = fontUrl): Promise<string | undefined> {
  const response = await fetch(url).catch(() => undefined);
  if (!response?.ok) return undefined;
  const bytes = new Uint8Array(await response.arrayBuffer());
  return `data:font/woff2;base64,${btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))}`;
}

/** An image cannot reach the page's fonts, and its labels were measured in this one. */
async function withLabelFont(svg: string): Promise<string> {
  const [latin, greek] = await Promise.all([latinUrl, greekUrl].map((url) => fontAsDataUrl(url)));
  const face = (font: string | undefined, range: string): string =>
    font ? `@font-face{font-family:Inter;font-weight:100 900;src:url(${font});unicode-range:${range}}` : '';
  return svg.replace('<style>', `<style>${face(latin, 'U+0-36F,U+2000-206F')}${face(greek, 'U+370-3FF')}`);
}

export async function toPng(svg: string, width: number, height: number): Promise<Blob> {
  const fits = Math.min(CANVAS.side / Math.max(width, height), Math.sqrt(CANVAS.area / (width * height)));
  const density = Math.min(DENSITY.best, fits);
  if (density < DENSITY.least) throw new TooLarge('The tree is too large for a PNG that could be read.');
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([await withLabelFont(svg)], { type: 'image/svg+xml' }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = new OffscreenCanvas(Math.floor(width * density), Math.floor(height * density));
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: 'image/png' });
}

/** The contents of the file. Throws `TooLarge` if the format cannot hold the tree. */
export async function makeFigure(shown: OnScreen, order: Order, title: string): Promise<Blob | string> {
  if (order.tree === 'graph') return graphFigure(shown, order, title);
  const format = order.format === 'png' ? 'svg' : order.format;
  const picture = await pictureOf(shown, order, format);
  checkSize(picture, format);
  if (format === 'beamer') {
    const { step } = shown.session.store.getState();
    const slides = await shown.session.ask('slides', stepsOf(picture), order.tree === 'decision' ? step : undefined);
    return render(picture, format, { title }, slides);
  }
  if (format !== 'svg') return render(picture, format);
  const { measure } = currentRuler();
  const svg = render(picture, format, { title, measure, font: await fontAsDataUrl() });
  if (order.format === 'svg') return svg;
  const { width, height } = layOut(picture, measure).bounds;
  return toPng(svg, width, height);
}

/** The text of a text file, and a drawing of the tree for any other. Throws as `makeFigure` does. */
export async function makePreview(shown: OnScreen, order: Order): Promise<string> {
  if (order.tree === 'graph') return (await graphFigure(shown, { ...order, format: 'svg' })) as string;
  const format = order.format === 'png' ? 'svg' : order.format;
  const picture = await pictureOf(shown, order, format);
  checkSize(picture, format);
  if (format === 'text') return render(picture, format);
  return render(picture, 'svg', { measure: currentRuler().measure, font: await fontAsDataUrl() });
}
