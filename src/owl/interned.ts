/**
 * The engine's own copy of a string, which it keeps for the keys of objects. Two such strings are compared by their
 * addresses, whereas a slice of a file is compared letter by letter. It pays for words that are compared often.
 */
export function interned(text: string): string {
  const holder: Record<string, true> = Object.create(null);
  holder[text] = true;
  return Object.keys(holder)[0];
}
