/**
 * The instances of the clauses, numbered in the paper's order: by clause, then by τ with the last variable fastest.
 *
 * No instance is stored here. Each clause has a current τ, and a literal βᵢτ is worked out when it is asked for. So that
 * this costs no hashing, each βᵢ has a table from the elements for its own variables to the literal's number. A table
 * is as large as the set of atoms that βᵢ can give, however many instances its clause has.
 */
import {
  type Clause,
  type ClauseSet,
  disjunctsOf,
  instantiate,
  isVariable,
  type Literal,
} from '../../clauses/clause.ts';
import { domainsOf, isGroundLiteral } from '../procedures/ground.ts';
import { type Lit, Unworkable } from './literals.ts';
import { TUNING } from './tuning.ts';

/** A quantified variable, with its value under the current τ. It is one digit of the instance's number. */
interface Variable {
  readonly range: readonly number[];
  readonly previous: Variable | undefined;
  /** A place in `range`. */
  value: number;
}

/** A disjunct βᵢ. Its table begins at `offset`, and has a cell for each value of `row` and of `column`. */
export interface Disjunct {
  readonly literal: Literal;
  readonly offset: number;
  readonly row: Variable;
  readonly column: Variable;
  readonly width: number;
  /** How many instances in a row have the same βᵢτ, as they differ only in later variables than its own. */
  readonly span: number;
}

/** Where `tables` has the number of βᵢτ, once that has been met. Until then the cell holds `NO_LIT`. */
export const cellOf = ({ offset, row, width, column }: Disjunct): number =>
  (offset + Math.imul(row.value, width) + column.value) | 0;

/** Stands in where a disjunct has fewer than two variables. */
const NO_VARIABLE: Variable = { range: [0], previous: undefined, value: 0 };
/** The offset of a disjunct that has no table: a cell that stays empty. */
const NO_TABLE = 0;

/** A clause ψ that has instances: those numbered from `first`, and before `end`. */
export class Schema {
  /** Whether two disjuncts have one predicate, so that an instance may have an atom twice. */
  readonly mayRepeat: boolean;
  /** The instance that the current τ gives. */
  private current = 0;
  private readonly last: Variable | undefined;

  constructor(
    /** Its index in the clause set. */
    readonly clause: number,
    readonly first: number,
    readonly end: number,
    /** The disjuncts of all earlier instances. */
    readonly disjunctsBefore: number,
    private readonly variables: readonly Variable[],
    readonly disjuncts: readonly Disjunct[],
  ) {
    this.mayRepeat = new Set(disjuncts.map(({ literal }) => literal.predicate)).size < disjuncts.length;
    this.current = first;
    this.last = variables.at(-1);
  }

  get isQuantified(): boolean {
    return this.last !== undefined;
  }

  get tau(): number[] {
    return this.variables.map(({ range, value }) => range[value]);
  }

  /** Makes τ that of an instance, by adding the difference to its digits. It is seldom far. */
  select(instance: number): void {
    let carry = instance - this.current;
    this.current = instance;
    for (let variable = this.last; variable !== undefined && carry !== 0; variable = variable.previous) {
      const sum = variable.value + carry;
      const { length } = variable.range;
      // Division is slow, and most steps need none.
      carry = sum >= 0 && sum < length ? 0 : sum === length ? 1 : Math.floor(sum / length) | 0;
      variable.value = sum - Math.imul(carry, length);
    }
  }

  /** The first instance after the current one in which a variable of this disjunct has another value. */
  after({ span }: Disjunct): number {
    return span === 1 ? this.current + 1 : this.current + span - ((this.current - this.first) % span);
  }
}

export class Instances {
  readonly count: number = 0;
  /** How many are instances of clauses with variables. */
  readonly quantified: number = 0;
  /** The disjuncts of all instances, and of the one that has most. */
  readonly disjunctCount: number = 0;
  readonly widest: number = 0;
  /** All the tables, one after another. */
  readonly tables: Int32Array;
  private readonly schemas: Schema[] = [];
  /** Disjuncts that differ only in the names of their variables share a table. */
  private readonly offsets = new Map<string, number>();
  private cellCount = NO_TABLE + 1;
  private latest: Schema;

  constructor(
    clauseSet: ClauseSet,
    private readonly encode: (literal: Literal) => Lit,
  ) {
    const domains = domainsOf(clauseSet);
    for (const [index, clause] of clauseSet.clauses.entries()) {
      const ranges = clause.variables.map(({ domain }) => domains[domain]);
      const size = sizeOf(clause, ranges);
      if (size === 0) continue;
      if (this.count + size > TUNING.mostInstances)
        throw new Unworkable('its clauses have more than two billion instances');
      const variables: Variable[] = [];
      for (const range of ranges) variables.push({ range, previous: variables.at(-1), value: 0 });
      const disjuncts = disjunctsOf(clause).map((literal) => this.disjunctOf(literal, clause, variables, size));
      this.schemas.push(new Schema(index, this.count, this.count + size, this.disjunctCount, variables, disjuncts));
      this.count += size;
      this.disjunctCount += size * disjuncts.length;
      this.widest = Math.max(this.widest, disjuncts.length);
      if (ranges.length > 0) this.quantified += size;
    }
    this.tables = new Int32Array(this.cellCount);
    this.latest = this.schemas[0];
  }

  schemaOf(instance: number): Schema {
    if (instance < this.latest.first || instance >= this.latest.end) this.latest = this.search(instance);
    return this.latest;
  }

  /** Puts the literals of an instance into `cells`, from `at` on. */
  write(schema: Schema, instance: number, cells: Int32Array, at: number): void {
    const { tables } = this;
    const { disjuncts } = schema;
    schema.select(instance);
    for (let i = 0; i < disjuncts.length; i++)
      cells[at + i] = tables[cellOf(disjuncts[i])] || this.meet(schema, disjuncts[i]);
  }

  /** An instance as the picture speaks of it. */
  describe(instance: number): { readonly clause: number; readonly tau: number[]; readonly literals: Literal[] } {
    const schema = this.schemaOf(instance);
    schema.select(instance);
    const { clause, tau, disjuncts } = schema;
    return { clause, tau, literals: disjuncts.map(({ literal }) => instantiate(literal, tau)) };
  }

  private meet({ tau }: Schema, disjunct: Disjunct): Lit {
    const lit = this.encode(instantiate(disjunct.literal, tau));
    if (disjunct.offset !== NO_TABLE) this.tables[cellOf(disjunct)] = lit;
    return lit;
  }

  private search(instance: number): Schema {
    let low = 0;
    for (let high = this.schemas.length - 1; low < high; ) {
      const middle = (low + high + 1) >> 1;
      if (this.schemas[middle].first <= instance) low = middle;
      else high = middle - 1;
    }
    return this.schemas[low];
  }

  private disjunctOf(literal: Literal, clause: Clause, variables: readonly Variable[], size: number): Disjunct {
    const { positive, predicate, args } = literal;
    if (!args.some(isVariable))
      return { literal, offset: this.cellCount++, row: NO_VARIABLE, column: NO_VARIABLE, width: 1, span: size };
    const own = [...new Set(args.filter(isVariable))];
    const later = variables.slice(~Math.min(...own) + 1);
    const span = later.reduce((product, { range }) => product * range.length, 1);
    const [row, column = NO_VARIABLE] = own.map((arg) => variables[~arg]);
    const width = column.range.length;
    const cells = row.range.length * width;
    const shape = args.map((arg) => (isVariable(arg) ? clause.variables[~arg].domain + own.indexOf(arg) : arg));
    const key = `${positive} ${predicate} ${shape}`;
    // Only a built-in can have three variables.
    if (!this.offsets.has(key) && own.length <= 2 && this.cellCount + cells <= TUNING.mostTableCells) {
      this.offsets.set(key, this.cellCount);
      this.cellCount += cells;
    }
    const offset = this.offsets.get(key);
    return offset === undefined
      ? { literal, offset: NO_TABLE, row: NO_VARIABLE, column: NO_VARIABLE, width, span }
      : { literal, offset, row, column, width, span };
  }
}

/** With fewer elements than counted variables, every instance of an at-most clause has a disjunct `x = x`. */
function sizeOf(clause: Clause, ranges: readonly (readonly number[])[]): number {
  const sizes = ranges.map(({ length }) => length);
  if (isGroundLiteral(clause) || sizes.includes(0) || (clause.counted && sizes[sizes.length - 1] < clause.counted))
    return 0;
  return sizes.reduce((product, size) => product * size, 1);
}
