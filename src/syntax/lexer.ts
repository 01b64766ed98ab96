import { WORD_TAIL } from '../logic/names.ts';

/** A symbol's `type` is its textbook spelling; the other types are words. */
export interface Token {
  readonly type: string;
  /** Without quotes, escapes or the `?`. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /** Of a prefixed name its prefix; of a string its language. */
  readonly extra?: string;
}

export interface TokenSource {
  /** Where the next token is looked for. */
  at: number;
  next(): Token;
}

export const LATEX: ReadonlyMap<string, string> = new Map(
  `sqsubseteq⊑ subseteq⊑ sqsupseteq⊒ equiv≡ top⊤ bot⊥ neg¬ lnot¬ sqcap⊓ sqcup⊔ cap⊓ cup⊔ exists∃ forall∀ geq≥ ge≥ leq≤ le≤
   neq≠ ne≠ in∈ notin∉ circ∘ times× wedge∧ land∧ vee∨ lor∨ to→ rightarrow→ Rightarrow→ implies→ leftrightarrow↔
   Leftrightarrow↔ iff↔ langle⟨ rangle⟩ supseteq⊒ colon: emptyset⊥ longrightarrow→ Longrightarrow→`
    .split(/\s+/)
    .map((entry) => [entry.slice(0, -1), entry.slice(-1)]),
);

const SPELLINGS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    '[=': '⊑',
    '⊆': '⊑',
    '⊇': '⊒',
    '==': '≡',
    '⟷': '↔',
    '⟺': '↔',
    '-->': '→',
    '==>': '→',
    '⟶': '→',
    '⟹': '→',
    '⟂': '⊥',
    '\\not\\in': '∉',
    '\\not=': '≠',
    '<->': '↔',
    '<=>': '↔',
    '⇔': '↔',
    '->': '→',
    '=>': '→',
    '⇒': '→',
    '>=': '≥',
    '⩾': '≥',
    '<=': '≤',
    '⩽': '≤',
    '!=': '≠',
    '^-': '⁻',
    '^{-}': '⁻',
    '^-1': '⁻',
    '^{-1}': '⁻',
    '⁻¹': '⁻',
    '&': '∧',
    '&&': '∧',
    '^': '∧',
    '||': '∨',
    '/\\': '∧',
    '\\/': '∨',
    '∅': '⊥',
    '~': '¬',
    '!': '¬',
    '*': '×',
    '∩': '⊓',
    '∪': '⊔',
    '◦': '∘',
    '〈': '⟨',
    '〉': '⟩',
    '\\{': '{',
    '\\}': '}',
  }),
);

const sticky = (source: string): RegExp => new RegExp(source, 'uy');
const WORD = sticky(String.raw`[\p{L}_]${WORD_TAIL}`);
/** Classes of Unicode letters take milliseconds to compile, which a text with these words and signs only is spared. */
const ASCII_WORD = /[A-Za-z_]\w{0,999}(?=[ \n\r(),.:;]|$)/y;
const SIGNS = '#?.;{}[]<>=¬∧∨→↔⊑≡⊓⊔∃∀⊤⊥≥≤∈∉≠⟨⟩∘⁻0123456789';
const LOCAL = sticky(String.raw`[\p{L}\p{N}_]${WORD_TAIL}`);
const NUMBER = /[+-]?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const IRI = /<[A-Za-z][\w+.-]*:[^<>\n\r]*>|<[^<>\s,=\d"+-][^<>\s,()[\]]*>/y;
const LANGUAGE = /@[A-Za-z][A-Za-z0-9-]*/y;
const COMMAND = /\\[A-Za-z]+/y;
const SYMBOL =
  /<->|<=>|\[=|==>?|--?>|\\not(?:\\in\b|=)|=>|>=|<=|!=|\^\^|\^\{-1?\}|\^-1?|⁻¹|&&|\|\||\/\\|\\\/|\\[{}]|[∅⟂⟷⟺⟶⟹⊑⊒⊆⊇≡↔⇔→⇒≥⩾≤⩽≠⁻&^~!*∩∪◦〈〉⊤⊥¬⊓⊔∧∨∃∀∈∉∘×⟨⟩()[\]{}<>=|,.:;]/y;
const BLANK = /[^\S\n\r]+|[\u200b\u2060]|\\[,; ]|\\(?:left|right)(?![A-Za-z])|#[^\n\r]*/y;
const UNESCAPED: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', '\\': '\\', '"': '"', "'": "'" };
const CLOSING: Readonly<Record<string, string>> = { '"': '"', "'": "'", '“': '”', '‘': '’' };

const codeOf = (char: string): string => `U+${char.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;

/** Reads tokens on demand. It never fails: what it cannot read is a token of type `bad` whose text says why. */
export class Lexer implements TokenSource {
  at = 0;

  /** `x:y` is one name only if `isPrefix(x)`. */
  constructor(
    private readonly source: string,
    private readonly isPrefix: (word: string) => boolean,
  ) {}

  next(): Token {
    for (;;) {
      const token = this.tokenOrBlank();
      if (token) return token;
    }
  }

  private tokenOrBlank(): Token | undefined {
    const { source } = this;
    while (source.charCodeAt(this.at) === 32) this.at++;
    const start = this.at;
    if (start >= source.length) return this.token('end', '', start);
    const char = source[start];

    if (char === '\n' || char === '\r' || char === '(' || char === ')' || char === ',' || char === ':') {
      this.at++;
      return this.token(char <= '\r' ? 'newline' : char, char, start);
    }
    const word = this.match(ASCII_WORD) ?? (SIGNS.includes(char) ? undefined : this.match(WORD));
    if (word) return this.word(word, start);
    if (this.match(BLANK)) return undefined;
    if (CLOSING[char]) return this.quoted(char === '"' || char === '“' ? 'string' : 'quoted', start);
    if (char === '?') {
      this.at++;
      if (source[this.at] === "'") return this.quoted('variable', start);
      const name = this.match(LOCAL);
      if (name && /-\d/.test(name))
        return this.token('bad', 'Arithmetic is written with built-ins, as in swrlb:subtract(?m, ?n, 1)', start);
      return name
        ? this.token('variable', name, start)
        : this.token('bad', 'A variable needs a name after the ?, as in ?x', start);
    }
    if (source.startsWith('<"', start)) {
      this.at++;
      const { type, text } = this.quoted('iri', start);
      if (source[this.at] === '>') this.at++;
      return this.token(type, text, start);
    }
    const iri = this.match(IRI);
    if (iri) return this.token('iri', iri.slice(1, -1), start);
    const number = this.match(NUMBER);
    if (number) return this.token('number', number, start);
    const symbol = this.match(SYMBOL);
    if (symbol) return this.token(SPELLINGS.get(symbol) ?? symbol, symbol, start);
    const command = this.match(COMMAND);
    const meant = command && LATEX.get(command.slice(1));
    if (meant) return this.token(meant, command, start);
    if (command) return this.token('bad', `${command} is not a command that this language knows`, start);
    const stray = String.fromCodePoint(source.codePointAt(start) as number);
    this.at += stray.length;
    return this.token(
      'bad',
      `${/\p{C}/u.test(stray) ? `The invisible character ${codeOf(stray)}` : stray} has no meaning here. A name with such a character goes in 'single quotes'`,
      start,
    );
  }

  private word(word: string, start: number): Token {
    if (this.source[this.at] === ':' && (word === '_' || this.isPrefix(word))) {
      this.at++;
      const local = this.match(LOCAL);
      if (local) return this.token('prefixed', local, start, word);
      this.at--;
    }
    return this.token('word', word, start);
  }

  private quoted(type: string, start: number): Token {
    const { source } = this;
    const closing = CLOSING[source[this.at++]];
    const from = this.at;
    while (source[this.at] !== closing) {
      if (source[this.at] === '\\' && !'\n\r'.includes(source[this.at + 1] ?? '\n')) this.at++;
      else if ('\n\r'.includes(source[this.at] ?? '\n'))
        return this.token('bad', `This text needs a closing ${closing} on the same line`, start);
      this.at++;
    }
    // An unknown escape keeps its backslash, so that a pattern can be written "\d+".
    const text = source
      .slice(from, this.at++)
      .replace(/\\(?:u([\da-fA-F]{4})|(.))/g, (all, code, char) =>
        code ? String.fromCharCode(Number.parseInt(code, 16)) : (UNESCAPED[char] ?? all),
      );
    return this.token(type, text, start, type === 'string' ? this.match(LANGUAGE)?.slice(1) : undefined);
  }

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.source)) return undefined;
    const text = this.source.slice(this.at, pattern.lastIndex);
    this.at = pattern.lastIndex;
    return text;
  }

  private token(type: string, text: string, start: number, extra?: string): Token {
    return { type, text, start, end: this.at, extra };
  }
}
