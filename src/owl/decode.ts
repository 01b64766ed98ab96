/** The text of a file, which may be packed with gzip. */
import { Gunzip } from 'fflate';
import { checkSize, type Decoded, isGzip, refuse, textOf, type Verbatim, verbatimOf } from './encodings.ts';

export const decode = (name: string, content: Uint8Array | string): Decoded =>
  textOf(name, typeof content === 'string' ? content : unpacked(name, content));

export const decodeVerbatim = (name: string, content: Uint8Array | string): Verbatim =>
  verbatimOf(name, typeof content === 'string' ? content : unpacked(name, content));

/** A piece of this many bytes unpacks to at most about 64 MiB, so a small archive of a huge file is refused early. */
const GZIP_PIECE = 1 << 16;

export function unpacked(name: string, bytes: Uint8Array): Uint8Array {
  if (!isGzip(bytes)) return bytes;
  checkSize(name, bytes.length);
  const pieces: Uint8Array[] = [];
  let size = 0;
  const stream = new Gunzip((piece) => {
    size += piece.length;
    pieces.push(piece);
  });
  for (let at = 0; at < bytes.length; at += GZIP_PIECE) {
    try {
      stream.push(bytes.subarray(at, at + GZIP_PIECE), at + GZIP_PIECE >= bytes.length);
    } catch {
      throw refuse(name, 'This gzip archive is damaged or cut short.');
    }
    checkSize(name, size);
  }
  const whole = new Uint8Array(size);
  pieces.reduce((at, piece) => {
    whole.set(piece, at);
    return at + piece.length;
  }, 0);
  if (!hasChecksum(bytes, whole)) throw refuse(name, 'This gzip archive is damaged or cut short.');
  return whole;
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

/** fflate does not look at the CRC-32 and the length that end an archive. They are of its last member (RFC 1952). */
function hasChecksum(archive: Uint8Array, content: Uint8Array): boolean {
  if (archive.length < 18) return false;
  const trailer = new DataView(archive.buffer, archive.byteOffset + archive.length - 8);
  const start = content.length - trailer.getUint32(4, true);
  let crc = -1;
  for (let at = Math.max(0, start); at < content.length; at++) crc = CRC_TABLE[(crc ^ content[at]) & 255] ^ (crc >>> 8);
  return start >= 0 && ~crc === trailer.getInt32(0, true);
}
