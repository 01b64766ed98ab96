/** Cuts a passage into statements, at commas, full stops and gaps. */
import type { Expression } from '../expression.ts';
import type { Token } from '../lexer.ts';
import { CALLS } from '../vocabulary.ts';
import { unlabelled } from './lines.ts';
import {
  beginsOperand,
  depthsOf,
  endsOperand,
  expressionOf,
  followsHead,
  isA,
  isName,
  isQuantifier,
  isWord,
  type Row,
  splitOutside,
  touch,
} from './rows.ts';
import type { Dialect } from './symbols.ts';

/** Finding gaps takes quadratic time. */
const LONGEST_ROW = 600;

const hasVariable = (row: Row): boolean => row.some((token) => token.type === 'variable');
const hasArrow = (row: Row): boolean => row.some((token) => isA(token, '→', '⊃'));

function isInVariableList(row: Row, comma: number): boolean {
  let i = comma;
  while (isA(row[i], ',') && isA(row[i - 1], 'word', 'variable')) i -= 2;
  // The comma of "A ⊑ ∃r, B ⊑ C" is followed by a whole statement.
  return (
    i < comma &&
    isQuantifier(row[i]) &&
    (isA(row[comma + 1], 'variable') ||
      (isWord(row[comma + 1], /^\p{Ll}\p{N}?$/u) &&
        !isA(row[comma + 2], '⊑', '≡', ':') &&
        !touch(row[comma + 1], row[comma + 2])) ||
      isWord(row[comma + 1], /^[u-z]/))
  );
}

/** A rule keeps its commas: those between atoms with variables, and any in a line that is plain text. */
function atCommas(row: Row, isListed: boolean, dialect: Dialect): Row[] {
  const parts = splitOutside(row, (token, i) => token.type === ',' && !isInVariableList(row, i));
  const isPlainRule = !isListed && !isA(row.at(-1), ',') && expressionOf(row) !== undefined;
  // In "a : A, B" the B is no statement, and the grammar says so.
  const hasStrayName =
    dialect === 'concepts' && parts.length > 1 && parts.some((part) => part.length === 1 && isName(part[0]));
  if (isPlainRule || (hasStrayName && !expressionOf(row) && !row.some((token) => isA(token, '→')))) return [row];
  const statements: Token[][] = [];
  for (const part of parts) {
    const last = statements.at(-1);
    const isFree = (some: Row): boolean => hasVariable(some) && !isQuantifier(some[0]);
    const comma = row[row.indexOf(part[0]) - 1];
    if (last && isFree(last) && isFree(part) && !(hasArrow(last) && hasArrow(part))) last.push(comma, ...part);
    else statements.push([...part]);
  }
  return statements;
}

export function statementsIn(row: Row, isListed: boolean, dialect: Dialect): Row[] {
  const isStop = (token: Token, i: number): boolean =>
    token.type === '.' &&
    (i + 1 === row.length ||
      isA(row[i + 1], 'newline') ||
      (touch(row[i - 1], token) && !touch(token, row[i + 1]) && !followsHead(row, i)));
  const sentences = splitOutside(row, (token, i) => isA(token, ';', 'newline') || isStop(token, i));
  const isPunctuated = isListed || row.some(isStop);
  return sentences
    .flatMap((sentence) => atCommas(sentence, isPunctuated, dialect))
    .map((part) =>
      (isListed ? unlabelled(part) : part).filter(
        (token, i) => token.type !== 'newline' && !(i === 0 && isPunctuated && isWord(token, /^and$/)),
      ),
    )
    .filter((part) => part.length > 0);
}

const isAxiom = ({ op, args }: Expression): boolean =>
  op === '¬' ? isAxiom(args[0]) : op === 'atom' || CALLS.has(op) || ((op === '⊑' || op === '≡') && !args.some(isAxiom));

/** Statements in columns, or with "and" between them: `A ⊑ B   C ⊑ D`. Each part must be plainly a statement. */
export function atGaps(row: Row, dialect: Dialect): Row[] {
  const whole = expressionOf(row);
  const isMisread = whole !== undefined && (whole.op === '⊑' || whole.op === '≡') && !isAxiom(whole);
  if (
    (whole &&
      !isMisread &&
      !row.some((token, i) => token.type === '(' && token.start > (row[i - 1]?.end ?? Infinity) + 1)) ||
    row.length > LONGEST_ROW
  )
    return [row];
  const depths = depthsOf(row);
  const isStatement = (part: Row, isWide: boolean): boolean => {
    const expression = expressionOf(part);
    return expression !== undefined && (isAxiom(expression) || (isWide && dialect === 'formulae'));
  };
  const parts: Row[] = [];
  let [start, isAllWide] = [0, true];
  for (let i = 1; i < row.length; i++) {
    const isWide = row[i].start > row[i - 1].end + 1;
    const isAnd = isWord(row[i], /^and$/) && row.slice(i).some((token) => isA(token, '⊑', '≡'));
    const isGap =
      isAnd || (beginsOperand(row[i]) && (isWide || (!isA(row[i], '(', '[') && !touch(row[i - 1], row[i]))));
    if (depths[i] !== 0 || !endsOperand(row[i - 1]) || !isGap || !isStatement(row.slice(start, i), isWide)) continue;
    parts.push(row.slice(start, i));
    isAllWide &&= isWide;
    start = isAnd ? i + 1 : i;
  }
  const isPlain = whole && !isMisread && !row.some((token) => isA(token, '⊑', '≡'));
  return parts.length > 0 && !isPlain && isStatement(row.slice(start), isAllWide)
    ? [...parts, row.slice(start)]
    : [row];
}
