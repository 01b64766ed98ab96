import type { Diagram } from '../../explain/diagram.ts';
import { layOutDiagram } from '../../figure/fault/layout.ts';
import { diagramToSvg } from '../../figure/fault/svg.ts';
import type { ReportRequest } from '../../worker/services/why.ts';
import { useDocument } from '../stores/document.ts';
import { useSettings } from '../stores/settings.ts';
import { notify } from '../stores/status.ts';
import { currentRuler } from '../tree/fonts.ts';
import { download } from '../ui/download.ts';
import { messageOf } from '../work/errors.ts';
import { services } from '../work/services.ts';

const fileName = (text: string): string =>
  text
    .replace(/[^\p{L}\p{N}]+/gu, '-')
    .replace(/^-|-$/g, '')
    .slice(0, 80);

const complain = (error: unknown): void =>
  void notify(`It could not be saved: ${messageOf(error)}`, { tone: 'warning' });

export function savePicture(
  diagram: Diagram,
  format: 'svg' | 'png',
  title: string,
  unfolded?: ReadonlySet<number>,
): void {
  const options = { measure: currentRuler().measure, unfolded };
  const svg = diagramToSvg(diagram, { ...options, title });
  const name = `${fileName(title)}.${format}`;
  const { width, height } = layOutDiagram(diagram, options);
  if (format === 'svg') download(name, svg, 'image/svg+xml');
  else
    import('../export/figure.ts')
      .then(async ({ toPng }) => download(name, await toPng(svg, width, height)))
      .catch(complain);
}

export function saveReport(
  text: string,
  older: string | undefined,
  request: Omit<ReportRequest, 'name' | 'labels'>,
): void {
  const { name } = useDocument.getState();
  const { labels, seconds } = useSettings.getState();
  const [extension, type] = request.format === 'html' ? ['html', 'text/html'] : ['md', 'text/markdown'];
  services.why
    .run('report', [text, older, { ...request, name, labels }], { label: 'Writing the report', seconds })
    .result.then((report) => download(`${fileName(name)}-report.${extension}`, report, type), complain);
}
