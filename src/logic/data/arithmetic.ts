/** SWRL's arithmetic, which is XPath's: exact on integers, decimals and rationals, and IEEE 754 once a float joins in. */
import { approximate, exactly, type Precision, roundTo } from './floating.ts';
import {
  abs,
  add,
  ceiling,
  decimalPlaces,
  divide,
  floor,
  multiply,
  negate,
  type Rational,
  rational,
  subtract,
} from './rational.ts';
import { LONGEST_VALUE, Undecided } from './undecided.ts';
import { type Floating, type Real, real, type Value } from './value.ts';

type Numeric = Real | Floating;

/** A built-in that computes its first argument from the others. Undefined where it has no result. */
export interface Operation {
  /** The least and the most arguments that it takes, not counting the result. */
  readonly arity: readonly [number, number];
  readonly apply: (args: readonly Value[]) => Value | undefined;
  /** Of a constructor: the parts of a value, in the order of the arguments. Undefined for a value of another kind. */
  readonly takeApart?: (value: Value) => readonly Value[] | undefined;
}

export const isNumeric = (value: Value): value is Numeric => 'number' in value || 'float' in value;

/** The type that XPath promotes these operands to, unless they are all exact. */
export function precisionOf(args: readonly Numeric[]): Precision | undefined {
  return (['double', 'float'] as const).find((precision) => args.some(({ family }) => family === precision));
}

export const promote = (precision: Precision, value: Numeric): number =>
  'float' in value ? value.float : approximate(precision, value.number);

const digitsOf = (a: Rational): number => 1.2 * (a.numerator.toString(16).length + a.denominator.toString(16).length);

function checkSize(digits: number): void {
  if (digits > LONGEST_VALUE) throw new Undecided(`a rule computes a number of more than ${LONGEST_VALUE} digits`);
}

function numeric(
  arity: Operation['arity'],
  exact: (args: readonly Rational[]) => Rational | Value | undefined,
  inexact: (args: readonly number[], precision: Precision) => number | Value | undefined,
): Operation {
  const apply = (args: readonly Value[]): Value | undefined => {
    if (!args.every(isNumeric)) return undefined;
    if (args.some((arg) => 'irrational' in arg)) throw new Undecided('a rule computes with an irrational number');
    const family = precisionOf(args);
    if (family) {
      const result = inexact(
        args.map((arg) => promote(family, arg)),
        family,
      );
      return typeof result === 'number' ? { family, float: roundTo(family, result) } : result;
    }
    const result = exact((args as readonly Real[]).map(({ number }) => number));
    if (!result || 'family' in result) return result;
    checkSize(digitsOf(result));
    return real(result);
  };
  return { arity, apply };
}

const unary = (exact: (a: Rational) => Rational, inexact: (x: number) => number): Operation =>
  numeric(
    [1, 1],
    ([a]) => exact(a),
    ([x]) => inexact(x),
  );

const binary = (exact: (a: Rational, b: Rational) => Rational, inexact: (x: number, y: number) => number): Operation =>
  numeric(
    [2, 2],
    ([a, b]) => exact(a, b),
    ([x, y]) => inexact(x, y),
  );

/** From left to right, so the operands before the first float are still combined exactly. */
const folded = ({ apply }: Operation): Operation => ({
  arity: [1, Infinity],
  apply: (args) => (args.every(isNumeric) ? args.reduce((a, b) => apply([a, b]) as Numeric) : undefined),
});

const dividing = (
  exact: (a: Rational, b: Rational) => Rational,
  inexact: (x: number, y: number, precision: Precision) => number | Value | undefined,
): Operation =>
  numeric(
    [2, 2],
    ([a, b]) => (b.numerator === 0n ? undefined : exact(a, b)),
    ([x, y], precision) => inexact(x, y, precision),
  );

const double = (float: number): Value => ({ family: 'double', float });

const transcendental = (compute: (x: number) => number): Operation =>
  numeric(
    [1, 1],
    ([a]) => double(compute(approximate('double', a))),
    ([x]) => double(compute(x)),
  );

const truncate = ({ numerator, denominator }: Rational): Rational => rational(numerator / denominator);
const roundUp = (a: Rational): bigint => floor(add(a, rational(1n, 2n)));

/** IEEE 754 makes every power of 1, and an infinite power of −1, equal to 1. JavaScript makes some of them NaN. */
const floatPower = (x: number, y: number): number => (x === 1 || (x === -1 && Math.abs(y) === Infinity) ? 1 : x ** y);

function power([base, exponent]: readonly Rational[]): Rational | Value | undefined {
  if (exponent.denominator !== 1n)
    return double(floatPower(approximate('double', base), approximate('double', exponent)));
  const n = abs(exponent.numerator);
  if (abs(base.numerator) > 1n || base.denominator > 1n) checkSize((digitsOf(base) * Number(n)) / 8);
  const [top, bottom] = [base.numerator ** n, base.denominator ** n];
  if (exponent.numerator >= 0n) return rational(top, bottom);
  return top === 0n ? undefined : quotient(rational(1n), rational(top, bottom));
}

function roundHalfToEven([a, places = rational(0n)]: readonly Rational[]): Rational | undefined {
  if (places.denominator !== 1n) return undefined;
  checkSize(Number(abs(places.numerator)));
  const scale = power([rational(10n), places]) as Rational;
  const scaled = multiply(a, scale);
  const up = roundUp(scaled);
  return divide(rational(scaled.denominator === 2n && up % 2n !== 0n ? up - 1n : up), scale);
}

/** XPath leaves the precision of a decimal to the implementation, and asks for at least this many digits. */
const DECIMAL_DIGITS = 18;

/** As in XPath, the quotient of two decimals is a decimal. One that would never end is rounded. */
function quotient(a: Rational, b: Rational): Rational {
  const exact = divide(a, b);
  const isDecimal = (number: Rational): boolean => decimalPlaces(number) !== undefined;
  if (!isDecimal(a) || !isDecimal(b) || isDecimal(exact)) return exact;
  const leadingZeros = Math.max(0, String(exact.denominator / abs(exact.numerator)).length - 1);
  return roundHalfToEven([exact, rational(BigInt(DECIMAL_DIGITS + leadingZeros))]) as Rational;
}

function roundFloatHalfToEven(args: readonly number[], precision: Precision): number | undefined {
  if (!args.every(Number.isFinite)) return args[0];
  const rounded = roundHalfToEven(args.map(exactly));
  return rounded && (approximate(precision, rounded) || 0 * args[0]);
}

export const ARITHMETIC: Readonly<Record<string, Operation>> = {
  add: folded(binary(add, (x, y) => x + y)),
  multiply: folded(binary(multiply, (x, y) => x * y)),
  subtract: binary(subtract, (x, y) => x - y),
  divide: dividing(quotient, (x, y) => x / y),
  integerDivide: dividing(
    (a, b) => truncate(divide(a, b)),
    (x, y, precision) => {
      const rounded = roundTo(precision, x / y);
      return Number.isFinite(rounded) ? real(truncate(exactly(rounded))) : undefined;
    },
  ),
  mod: dividing(
    (a, b) => subtract(a, multiply(b, truncate(divide(a, b)))),
    (x, y) => x % y,
  ),
  pow: numeric([2, 2], power, ([x, y]) => floatPower(x, y)),
  unaryPlus: unary(
    (a) => a,
    (x) => x,
  ),
  unaryMinus: unary(negate, (x) => -x),
  abs: unary((a) => (a.numerator < 0n ? negate(a) : a), Math.abs),
  ceiling: unary((a) => rational(ceiling(a)), Math.ceil),
  floor: unary((a) => rational(floor(a)), Math.floor),
  round: unary((a) => rational(roundUp(a)), Math.round),
  roundHalfToEven: numeric([1, 2], roundHalfToEven, roundFloatHalfToEven),
  sin: transcendental(Math.sin),
  cos: transcendental(Math.cos),
  tan: transcendental(Math.tan),
};
