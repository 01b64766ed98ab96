/** Bytes become text here and nowhere else. `decode.ts` unpacks gzip first, with a library that most runs need not load. */
import type { Diagnostic } from '../logic/knowledge-base.ts';
import { LIMITS } from '../logic/limits.ts';
import { type ReadError, SourceText } from './source.ts';

export interface Decoded {
  /** With no byte-order mark, and `\n` for every line end. */
  readonly text: string;
  readonly warning?: Diagnostic;
}

/** A file's text as it is on disk, with its byte-order mark and its line ends. */
export interface Verbatim {
  readonly text: string;
  readonly warning?: Diagnostic;
  readonly encoding: string;
}

const NOT_TEXT: readonly (readonly [readonly number[], string])[] = [
  [[0x1f, 0x8b], 'This is a gzip archive within another. Unpack it first.'],
  [[0x50, 0x4b, 3, 4], 'This is a zip archive or an office document, not an ontology.'],
  [[0x25, 0x50, 0x44, 0x46, 0x2d], 'This is a PDF document, not an ontology.'],
  [[0xff, 0xfe, 0, 0], 'This file is in UTF-32. Save it as UTF-8.'],
  [[0, 0, 0xfe, 0xff], 'This file is in UTF-32. Save it as UTF-8.'],
];

/** Bytes 0x80 to 0x9F of Windows-1252, which some releases of Node decode as control characters. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const begins = (bytes: Uint8Array, mark: readonly number[]): boolean => mark.every((byte, i) => bytes[i] === byte);
export const tidy = (text: string): string =>
  (text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text).replace(/^\uFEFF+/, '');
export const refuse = (name: string, message: string): ReadError => new SourceText(name, '').error(message, 0);

export function checkSize(name: string, size: number): void {
  if (size > LIMITS.fileBytes) throw refuse(name, `The file is over the limit of ${LIMITS.fileBytes / 2 ** 20} MiB.`);
}

/**
 * A byte-order mark decides, then the zero bytes of UTF-16, then an XML declaration; otherwise the file is UTF-8. If it
 * cannot be, it is read as Windows-1252, with a warning.
 */
export function textOf(name: string, content: Uint8Array | string): Decoded {
  const { warning, text: verbatim } = verbatimOf(name, content);
  const text = tidy(verbatim);
  if (text.slice(0, 4096).includes('\0')) throw refuse(name, 'This is a binary file, not an ontology.');
  if (/\S/.test(text)) return { text, warning };
  return {
    text,
    warning: { severity: 'warning', message: 'The file is empty.', place: new SourceText(name, text).place(0, 0) },
  };
}

export const isGzip = (content: Uint8Array | string): boolean =>
  typeof content !== 'string' && begins(content, [0x1f, 0x8b]);

export function verbatimOf(name: string, bytes: Uint8Array | string): Verbatim {
  checkSize(name, bytes.length);
  if (typeof bytes === 'string') return { text: bytes, encoding: 'utf-8' };
  for (const [mark, message] of NOT_TEXT) if (begins(bytes, mark)) throw refuse(name, message);
  const marked = markedEncoding(bytes);
  const encoding = marked ?? declaredEncoding(name, bytes) ?? 'utf-8';
  try {
    return { text: decodeAs(encoding, bytes, true), encoding };
  } catch {
    const damaged = new SourceText(name, tidy(decodeAs(encoding, bytes, false)));
    const at = Math.max(0, damaged.text.indexOf('\uFFFD'));
    const problem = `The bytes here are not valid ${encoding.toUpperCase()}`;
    // Other letters that are valid show that the file is UTF-8, and damaged.
    const isDamaged = marked || encoding !== 'utf-8' || /[\u0080-\uFFFC]/.test(damaged.text);
    if (isDamaged) throw damaged.error(`${problem}. Save the file as UTF-8.`, at);
    const message = `${problem}, so the file was read as Windows-1252. If names look wrong, save it as UTF-8.`;
    const warning: Diagnostic = { severity: 'warning', message, place: damaged.place(at) };
    return { text: decodeAs('windows-1252', bytes, false), warning, encoding: 'windows-1252' };
  }
}

export function decodeAs(encoding: string, bytes: Uint8Array, fatal: boolean): string {
  const text = new TextDecoder(encoding, { fatal, ignoreBOM: true }).decode(bytes);
  if (encoding !== 'windows-1252') return text;
  return text.replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252[control.charCodeAt(0) - 0x80]);
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  if (begins(bytes, [0xef, 0xbb, 0xbf])) return 'utf-8';
  if (begins(bytes, [0xff, 0xfe])) return 'utf-16le';
  if (begins(bytes, [0xfe, 0xff])) return 'utf-16be';
  // Without a mark, UTF-16 shows in the zero half of each space and ASCII letter.
  const head = bytes.subarray(0, 1024);
  if (!head.includes(0)) return undefined;
  const zeros = [0, 0];
  for (const [i, byte] of head.entries()) if (byte === 0) zeros[i % 2]++;
  if (Math.abs(zeros[0] - zeros[1]) * 10 <= head.length) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function declaredEncoding(name: string, bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  const label = /^\s*<\?xml\s[^>]*encoding\s*=\s*["']([^"']+)["']/.exec(head)?.[1];
  // A declaration that can be read byte by byte is not in UTF-16, whatever it says.
  if (!label || /^(utf-?16|ucs-?2|unicode)/i.test(label)) return undefined;
  try {
    return new TextDecoder(label).encoding;
  } catch {
    throw refuse(name, `The declared encoding "${label}" is not known. Save the file as UTF-8.`);
  }
}
