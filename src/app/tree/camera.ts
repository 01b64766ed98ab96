import { select } from 'd3-selection';
import 'd3-transition';
import { type ZoomTransform, zoom, zoomIdentity, zoomTransform } from 'd3-zoom';
import type { Rectangle } from '../../figure/layout.ts';

const SCALES: [number, number] = [1e-5, 4];
const ZOOM = 1.35;
const GLIDE_MS = 220;
const MARGIN = 14;

const STILLNESS = '(prefers-reduced-motion: reduce)';

/** Pans and zooms one drawing. It moves the layer itself, so that React has nothing to do for most frames. */
export class Camera {
  private readonly behaviour = zoom<SVGSVGElement, unknown>().scaleExtent(SCALES).clickDistance(4);
  private readonly listeners = new Set<() => void>();
  /** Where a glide will end, which is what the next move must start from. */
  private target?: ZoomTransform;
  /** Whether the user has chosen the view since it was last fitted. */
  steered = false;
  width = 0;
  height = 0;

  constructor(
    private readonly svg: SVGSVGElement,
    layer: SVGGElement,
  ) {
    this.behaviour
      .extent((): [[number, number], [number, number]] => [
        [0, 0],
        [this.width, this.height],
      ])
      .on('zoom', ({ transform, sourceEvent }: { transform: ZoomTransform; sourceEvent?: Event }) => {
        if (sourceEvent) [this.steered, this.target] = [true, undefined];
        layer.setAttribute('transform', transform.toString());
        for (const listener of this.listeners) listener();
      });
    select(svg).call(this.behaviour).on('dblclick.zoom', null);
  }

  get scale(): number {
    return zoomTransform(this.svg).k;
  }

  /** The part of the drawing that is on screen. */
  get view(): Rectangle {
    return this.seenUnder(zoomTransform(this.svg));
  }

  /** What will be on screen once a glide has ended. */
  get destination(): Rectangle {
    return this.seenUnder(this.aim);
  }

  onMove(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Keeps the middle of the top edge where it is. */
  resize(width: number, height: number): void {
    const gained = width - this.width;
    [this.width, this.height] = [width, height];
    this.shift(gained / 2 / this.aim.k, 0);
  }

  /** The scale at which a rectangle just fills the view. */
  scaleFor({ width, height }: Rectangle): number {
    return Math.max(SCALES[0], Math.min(this.width / width, (this.height - MARGIN) / height));
  }

  /** Shows all of `bounds` if that takes no less than scale `least`, and otherwise its top. Tells which. */
  fit(bounds: Rectangle, [least, most]: readonly [number, number], glide = false): boolean {
    const whole = this.scaleFor(bounds);
    this.showTop(bounds, Math.max(least, Math.min(most, whole)), glide);
    return whole >= least;
  }

  /** Puts the middle of a rectangle's top edge at that of the view. */
  showTop(rectangle: Rectangle, k: number, glide = false): void {
    const middle = rectangle.x + rectangle.width / 2;
    this.steered = false;
    this.move(zoomIdentity.translate(this.width / 2 - middle * k, MARGIN / 2 - rectangle.y * k).scale(k), glide);
  }

  /**
   * Brings a rectangle on screen, with some room to spare unless that would only show what lies outside `bounds`. Of
   * one that is too wide, it shows the start.
   */
  reveal(rectangle: Rectangle, bounds: Rectangle, glide = true): void {
    const { x, y, k } = this.aim;
    const nudge = (offset: number, at: 'x' | 'y', extent: 'width' | 'height', room: number): number => {
      const [start, length] = [rectangle[at] * k + offset, rectangle[extent] * k];
      if (start >= 0 && start + length <= room) return 0;
      const spare = Math.max(0, Math.min(room / 3, (room - length) / 2));
      const before = (rectangle[at] - bounds[at]) * k;
      if (start < 0 || length > room) return Math.max(4, Math.min(spare, before)) - start;
      return room - Math.min(spare, bounds[extent] * k - before - length) - start - length;
    };
    const dx = nudge(x, 'x', 'width', this.width);
    const dy = nudge(y, 'y', 'height', this.height);
    const isNear = Math.abs(dx) < 2 * this.width && Math.abs(dy) < 2 * this.height;
    if (dx || dy) this.move(this.aim.translate(dx / k, dy / k), glide && isNear);
  }

  /** Whether `reveal` could show all of a rectangle. */
  holds({ width, height }: Rectangle): boolean {
    const { k } = this.aim;
    return width * k <= this.width && height * k <= this.height;
  }

  /** Slides the drawing at once, by a distance in its own units. */
  shift(dx: number, dy: number): void {
    this.move(this.aim.translate(dx, dy), false);
  }

  centreOn(x: number, y: number): void {
    const { k } = this.aim;
    this.steered = true;
    this.move(zoomIdentity.translate(this.width / 2 - x * k, this.height / 2 - y * k).scale(k), false);
  }

  /** Zooms about the middle of the view. */
  zoom(way: 'in' | 'out'): void {
    const from = this.aim;
    const factor = way === 'in' ? ZOOM : 1 / ZOOM;
    const k = Math.max(SCALES[0], Math.min(SCALES[1], from.k * factor));
    const [x, y] = from.invert([this.width / 2, this.height / 2]);
    this.steered = true;
    this.move(zoomIdentity.translate(this.width / 2 - x * k, this.height / 2 - y * k).scale(k), true);
  }

  private seenUnder({ x, y, k }: ZoomTransform): Rectangle {
    return { x: -x / k, y: -y / k, width: this.width / k, height: this.height / k };
  }

  private get aim(): ZoomTransform {
    return this.target ?? zoomTransform(this.svg);
  }

  private move(to: ZoomTransform, glide: boolean): void {
    const svg = select(this.svg).interrupt();
    this.target = to;
    if (glide && !matchMedia(STILLNESS).matches) this.behaviour.transform(svg.transition().duration(GLIDE_MS), to);
    else this.behaviour.transform(svg, to);
  }
}
