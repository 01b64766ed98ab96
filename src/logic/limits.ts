/** Input past one of these is refused at once, with its place. */
export const LIMITS = {
  fileBytes: 128 * 1024 * 1024,
  /** Brackets and operators inside one statement. Code may recurse on a term's depth, never on a list's length. */
  nesting: 200,
  /** Elements of XML and brackets of Turtle, which may nest what is no expression, such as the cells of a list. */
  markupNesting: 50_000,
  cardinality: 10_000,
  /** Characters in a number or a time. Exact arithmetic on one takes quadratic time. */
  numeral: 10_000,
  /** Characters that XML entities may add to a file, beyond ten times its own length. */
  entityExpansion: 10_000_000,
  linkCharacters: 200_000,
} as const;
