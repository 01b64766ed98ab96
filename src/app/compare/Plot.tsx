import { scaleLog } from 'd3-scale';
import { line, symbol, symbolCircle, symbolSquare, symbolTriangle } from 'd3-shape';
import type { ReactElement } from 'react';

export interface Series {
  readonly name: string;
  /** Positive, since both axes are logarithmic. */
  readonly points: readonly (readonly [number, number])[];
}

const [WIDTH, HEIGHT] = [420, 250];
const MARGIN = { top: 10, right: 22, bottom: 42, left: 66 } as const;
const MOST_TICKS = 7;
/** Each series has a shape of its own, so that colour is never the only signal. */
const SHAPES = [symbolCircle, symbolSquare, symbolTriangle].map((type) => symbol(type, 46)() as string);

const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 2 }).format;

/** Whole powers of ten that span the values. */
function decades(values: readonly number[]): number[] {
  const low = values.length > 0 ? Math.floor(Math.log10(Math.min(...values))) : 0;
  const high = Math.max(low + 1, Math.ceil(Math.log10(Math.max(0, ...values))));
  const stride = Math.ceil((high - low + 1) / MOST_TICKS);
  return Array.from({ length: Math.ceil((high - low) / stride) + 1 }, (_, i) => 10 ** (low + i * stride));
}

interface PlotProps {
  readonly title: string;
  readonly across: string;
  readonly series: readonly Series[];
  /** Of the upright axis. */
  readonly tickText?: (tick: number) => string;
}

export function Plot({ title, across, series, tickText = compact }: PlotProps): ReactElement {
  const [xTicks, yTicks] = [0, 1].map((axis) => decades(series.flatMap(({ points }) => points.map((p) => p[axis]))));
  const x = scaleLog([xTicks[0], xTicks[xTicks.length - 1]], [MARGIN.left, WIDTH - MARGIN.right]);
  const y = scaleLog([yTicks[0], yTicks[yTicks.length - 1]], [HEIGHT - MARGIN.bottom, MARGIN.top]);
  const path = line<readonly [number, number]>(
    (point) => x(point[0]),
    (point) => y(point[1]),
  );
  return (
    <figure className="compare-plot">
      <figcaption>
        <strong>{title}</strong>
        {series.map(({ name }, i) => (
          <span key={name}>
            <svg className={`compare-series-${i}`} viewBox="-7 -7 14 14" aria-hidden="true">
              <path d={SHAPES[i]} />
            </svg>
            {name}
          </span>
        ))}
      </figcaption>
      <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label={`${title} against ${across}, as in the table`}>
        {xTicks.map((tick) => (
          <g key={tick} transform={`translate(${x(tick)},0)`}>
            <line y1={MARGIN.top} y2={HEIGHT - MARGIN.bottom} />
            <text y={HEIGHT - MARGIN.bottom + 16}>{compact(tick)}</text>
          </g>
        ))}
        {yTicks.map((tick) => (
          <g key={tick} transform={`translate(0,${y(tick)})`}>
            <line x1={MARGIN.left} x2={WIDTH - MARGIN.right} />
            <text className="compare-upright" x={MARGIN.left - 8} y={4}>
              {tickText(tick)}
            </text>
          </g>
        ))}
        <text x={(WIDTH + MARGIN.left - MARGIN.right) / 2} y={HEIGHT - 6}>
          {across}
        </text>
        {series.map(({ name, points }, i) => (
          <g key={name} className={`compare-series-${i}`}>
            <path className="compare-curve" d={path(points) ?? undefined} />
            {points.map(([a, b]) => (
              <path key={a} className="compare-point" d={SHAPES[i]} transform={`translate(${x(a)},${y(b)})`} />
            ))}
          </g>
        ))}
      </svg>
    </figure>
  );
}
