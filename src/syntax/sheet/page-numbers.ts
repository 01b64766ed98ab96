import type { Row } from './rows.ts';

export const isBareNumber = (line: string): boolean => /^[-–—]? *\d{1,3}(?: *\/ *\d{1,3})? *[-–—]?$/.test(line);

/** A PDF may put a subscript on a line of its own too, so a bare number goes only where a page plainly ends. */
export function withoutPageNumbers(text: string, lines: readonly Row[], isHeading: (line: Row) => boolean): Row[] {
  return lines.filter((line, i) => {
    const written = text.slice(line[0].start, line[line.length - 1].end);
    if (/^(?:page|seite) +\d+(?: *(?:of|von|\/) *\d+)?$/i.test(written)) return false;
    if (!isBareNumber(written)) return true;
    const around = text.slice(lines[i - 1]?.at(-1)?.end ?? 0, lines[i + 1]?.[0].start);
    return !around.includes('\f') && !(i + 1 < lines.length ? isHeading(lines[i + 1]) : lines.some(isHeading));
  });
}
