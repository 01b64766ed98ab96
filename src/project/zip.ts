import { unzipSync } from 'fflate';
import { checkSize } from '../owl/encodings.ts';
import { SourceText } from '../owl/source.ts';

/** A file that the user has handed over, on its own or inside a folder. */
export interface Offered {
  readonly name: string;
  readonly read: () => Promise<Uint8Array | string>;
}

/** Only the directory of the zip is read at once. An entry is unpacked when it is wanted, and never past the limit. */
export function entriesOf(zip: string, bytes: Uint8Array): Offered[] {
  const unzip = (filter: (entry: { name: string; originalSize: number }) => boolean): Record<string, Uint8Array> => {
    try {
      return unzipSync(bytes, { filter });
    } catch (error) {
      throw new SourceText(zip, '').error(`This zip archive cannot be unpacked: ${(error as Error).message}.`, 0);
    }
  };
  const entries: Offered[] = [];
  unzip(({ name, originalSize }) => {
    const read = async (): Promise<Uint8Array> => {
      checkSize(name, originalSize);
      return unzip((entry) => entry.name === name)[name];
    };
    if (!name.endsWith('/')) entries.push({ name, read });
    return false;
  });
  return entries;
}
