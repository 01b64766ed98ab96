import { COMPARISON, readComparison } from '../compare/comparison.ts';
import { OLDER } from '../project/older.ts';
import { ORIGIN } from '../project/origin.ts';
import { type Contents, currentContents, openDocument } from '../stores/document.ts';
import { notify } from '../stores/status.ts';
import { useView } from '../stores/view.ts';
import { explorer } from '../tree/explorer.ts';
import { messageOf } from '../work/errors.ts';
import { decodeLink, encodeLink, isLink, type Shared } from './link.ts';

/** Without the payloads that point at files, which mean something only in the browser that has those. */
function portable({ payloads, ...rest }: Shared): Shared {
  const { [OLDER]: _older, [ORIGIN]: _origin, ...others } = payloads ?? {};
  return { ...rest, payloads: payloads && others };
}

const linkTo = (shared: Shared, embed = false): string =>
  `${location.origin}${location.pathname}${embed ? '?embed' : ''}#${encodeLink(portable(shared))}`;

/** A link to all that is on the screen. Throws a `LinkError` if the document is too large. A project needs `asText`. */
export function shareLink({ embed = false, asText }: { embed?: boolean; asText?: Partial<Contents> } = {}): string {
  const contents = { ...currentContents(), ...asText };
  const payloads = { ...contents.payloads, ...(contents.mode === 'compare' && { [COMPARISON]: readComparison() }) };
  return linkTo({ ...contents, payloads, position: explorer.readPosition() }, embed);
}

/** A link that opens the text in Practise, with no move made. */
export function homeworkLink(asText?: Partial<Contents>): string {
  const { name, text, query } = { ...currentContents(), ...asText };
  return linkTo({ name, text, query, mode: 'practise', position: explorer.readPosition() });
}

/**
 * Opens the link in the address bar, if there is one, as a document of its own. The link is then taken out of the
 * address, so that a reload shows the visitor's edits instead of starting over.
 */
export function openLink(): void {
  const fragment = location.hash.slice(1);
  if (!isLink(fragment)) return;
  try {
    const { position, ...contents } = portable(decodeLink(fragment));
    openDocument(contents);
    if (position) explorer.restorePosition(position);
    if (!useView.getState().embedded) history.replaceState(null, '', location.pathname);
  } catch (error) {
    notify(messageOf(error), { tone: 'error' });
  }
}
