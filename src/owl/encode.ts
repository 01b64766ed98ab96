/** The way back from `decode`: a text that was changed, as bytes that differ from the old ones only there. */
import { gzipSync } from 'fflate';
import { decodeVerbatim, unpacked } from './decode.ts';
import { difference, type Splice } from './edit/splice.ts';
import { decodeAs, isGzip, tidy, type Verbatim } from './encodings.ts';

/** Why a text cannot be saved as its file was. The message completes "… cannot be changed: ". */
export class EncodingError extends Error {}

/** Makes splices, whose offsets are into the decoded text, in the verbatim one. New lines end as the line before does. */
export function spliceVerbatim(verbatim: string, splices: readonly Splice[]): string {
  const ending = /\r\n?|\n/g;
  let skipped = /^\uFEFF*/.exec(verbatim)?.[0].length ?? 0;
  let next = ending.exec(verbatim);
  let newline = next?.[0] ?? '\n';
  const offsetOf = (decoded: number): number => {
    for (; next && next.index < decoded + skipped; next = ending.exec(verbatim)) {
      newline = next[0];
      skipped += newline.length - 1;
    }
    return decoded + skipped;
  };
  const pieces: string[] = [];
  let at = 0;
  for (const { start, end, text } of splices) {
    pieces.push(verbatim.slice(at, offsetOf(start)), text.replaceAll('\n', newline));
    at = offsetOf(end);
  }
  return pieces.join('') + verbatim.slice(at);
}

/** In the encoding of the original, and packed if that was. */
export function encodeAs(original: Uint8Array, before: Verbatim, text: string): Uint8Array {
  const [plain, again] = [unpacked('', original), encode(before.text, before.encoding)];
  if (plain.length !== again.length || plain.some((byte, i) => byte !== again[i]))
    throw new EncodingError(`${before.encoding} cannot be written. Save the file as UTF-8`);
  const bytes = encode(text, before.encoding);
  return isGzip(original) ? gzipSync(bytes, { mtime: 0 }) : bytes;
}

/** A text with `\n` for its line ends, as the file that it replaces was saved. Throws an `EncodingError`. */
export function encodeLike(original: Uint8Array, text: string): Uint8Array {
  const before = decodeVerbatim('', original);
  const splice = difference(tidy(before.text), text);
  return encodeAs(original, before, spliceVerbatim(before.text, [splice]));
}

function encode(text: string, encoding: string): Uint8Array {
  if (encoding === 'utf-8') return new TextEncoder().encode(text);
  if (encoding.startsWith('utf-16')) {
    const view = new DataView(new ArrayBuffer(2 * text.length));
    for (let i = 0; i < text.length; i++) view.setUint16(2 * i, text.charCodeAt(i), encoding === 'utf-16le');
    return new Uint8Array(view.buffer);
  }
  // Hosts encode UTF-8 only, so a code page is turned round here.
  const table = new Map(
    Array.from({ length: 256 }, (_, byte) => [decodeAs(encoding, Uint8Array.of(byte), false), byte]),
  );
  return Uint8Array.from(text, (character) => {
    const byte = table.get(character);
    if (byte === undefined)
      throw new EncodingError(`"${character}" cannot be written in ${encoding}. Save the file as UTF-8`);
    return byte;
  });
}
