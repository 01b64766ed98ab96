/**
 * The instances of the clauses, numbered in the paper's order: by clause, then by τ with the last variable fastest.
 *
 * No instance is stored here: a literal βᵢτ is worked out when it is asked for. So that this costs no hashing, each βᵢ has
 * a table from the elements for its own variables to the literal's number. A table is as large as the set of atoms that
 * βᵢ can give, however many instances its clause has.
 *
 * The instances that differ only in the last two variables make a *block*. It has a row for each value of the last but
 * one, and a column for each value of the last. Within a block, a table is read by adding strides.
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

/** A quantified variable. Its place in `range` is one digit of an instance's number. */
interface Variable {
  readonly range: readonly number[];
  /** How many instances in a row give it the same value. */
  readonly span: number;
  /** Its digit in the first instance of the current block. */
  digit: number;
}

/** Stands in where a disjunct has fewer than two variables. */
const NO_VARIABLE: Variable = { range: [0], span: 1, digit: 0 };

/** The table of a disjunct: from `offset` on, a cell for each value of `major` and, within that, of `minor`. */
interface Table {
  readonly offset: number;
  readonly major: Variable;
  readonly minor: Variable;
}

/** A cell that stays empty. */
const NO_TABLE: Table = { offset: 0, major: NO_VARIABLE, minor: NO_VARIABLE };

/** A disjunct βᵢ. */
export class Disjunct {
  /** βᵢ₊₁. Following a link is quicker than indexing an array. */
  next: Disjunct | undefined = undefined;
  /** How far apart its cells lie, from one row of a block to the next and from one column to the next. */
  readonly rowStride: number = 0;
  readonly columnStride: number = 0;
  /** Its cell for the first instance of the current block. */
  private start = 0;

  constructor(
    readonly literal: Literal,
    /** How many instances in a row have the same βᵢτ, as they differ only in later variables than its own. */
    readonly span: number,
    readonly table: Table,
    variables: readonly Variable[],
  ) {
    const { offset, major, minor } = table;
    const strideOf = (variable?: Variable): number => (variable === major ? minor.range.length : +(variable === minor));
    this.rowStride = strideOf(variables.at(-2));
    this.columnStride = strideOf(variables.at(-1));
    this.start = offset;
  }

  /** Where `tables` has the number of βᵢτ, once that has been met. Until then the cell holds `NO_LIT`. */
  cellAt(row: number, column: number): number {
    return (this.start + Math.imul(row, this.rowStride) + Math.imul(column, this.columnStride)) | 0;
  }

  /** The digits of its variables have changed to those of another block. */
  followDigits(): void {
    const { offset, major, minor } = this.table;
    this.start = offset + major.digit * minor.range.length + minor.digit;
  }
}

/** A clause ψ that has instances: those numbered from `first`, and before `end`. */
export class Schema {
  /** Whether two disjuncts have one predicate, so that an instance may have an atom twice. */
  readonly mayRepeat: boolean;
  readonly firstDisjunct: Disjunct | undefined;
  /** The first disjunct with the last variable. Those before it stay the same along a row. */
  readonly firstVarying: Disjunct | undefined;
  readonly columns: number = 1;
  readonly blockSize: number = 1;
  /** The first instance of the current block, and the place in it of the instance that was selected last. */
  block = 0;
  row = 0;
  column = 0;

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
    for (const [i, disjunct] of disjuncts.entries()) disjunct.next = disjuncts[i + 1];
    this.firstDisjunct = disjuncts[0];
    this.firstVarying = disjuncts.find(({ columnStride }) => columnStride > 0);
    this.columns = variables.at(-1)?.range.length ?? 1;
    this.blockSize = this.columns * (variables.at(-2)?.range.length ?? 1);
    this.block = first;
  }

  get isQuantified(): boolean {
    return this.variables.length > 0;
  }

  tauOf(instance: number): number[] {
    return this.variables.map(({ range, span }) => range[Math.floor((instance - this.first) / span) % range.length]);
  }

  /** Sets `block`, `row` and `column` to those of an instance. */
  select(instance: number): void {
    let place = instance - this.block;
    if (place < 0 || place >= this.blockSize) place = this.enterBlockOf(instance);
    const row = (place / this.columns) | 0;
    this.row = row;
    this.column = place - row * this.columns;
  }

  /** The first instance in which a disjunct that is the same all through the current block has another literal. */
  after({ span }: Disjunct): number {
    return this.block + span - ((this.block - this.first) % span);
  }

  /** Returns the instance's place in it. */
  private enterBlockOf(instance: number): number {
    const { variables } = this;
    let place = instance - this.first;
    for (let i = 0; i < variables.length - 2; i++) {
      const variable = variables[i];
      variable.digit = (place / variable.span) | 0;
      place -= variable.digit * variable.span;
    }
    for (let disjunct = this.firstDisjunct; disjunct !== undefined; disjunct = disjunct.next) disjunct.followDigits();
    this.block = instance - place;
    return place;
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
  private cellCount = NO_TABLE.offset + 1;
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
      let span = size;
      const variables = ranges.map((range): Variable => {
        span = (span / range.length) | 0;
        return { range, span, digit: 0 };
      });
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
    schema.select(instance);
    const { disjuncts, row, column } = schema;
    for (let i = 0; i < disjuncts.length; i++)
      cells[at + i] = tables[disjuncts[i].cellAt(row, column)] || this.meet(schema, disjuncts[i], instance);
  }

  /** An instance as the picture speaks of it. */
  describe(instance: number): { readonly clause: number; readonly tau: number[]; readonly literals: Literal[] } {
    const schema = this.schemaOf(instance);
    const { clause, disjuncts } = schema;
    const tau = schema.tauOf(instance);
    return { clause, tau, literals: disjuncts.map(({ literal }) => instantiate(literal, tau)) };
  }

  private meet(schema: Schema, disjunct: Disjunct, instance: number): Lit {
    const lit = this.encode(instantiate(disjunct.literal, schema.tauOf(instance)));
    if (disjunct.table !== NO_TABLE) this.tables[disjunct.cellAt(schema.row, schema.column)] = lit;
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
      return new Disjunct(literal, size, { ...NO_TABLE, offset: this.cellCount++ }, variables);
    const own = [...new Set(args.filter(isVariable))];
    const { span } = variables[~Math.min(...own)];
    const [major, minor = NO_VARIABLE] = own.map((arg) => variables[~arg]);
    const cells = major.range.length * minor.range.length;
    const shape = args.map((arg) => (isVariable(arg) ? clause.variables[~arg].domain + own.indexOf(arg) : arg));
    const key = `${positive} ${predicate} ${shape}`;
    // Only a built-in can have three variables.
    if (!this.offsets.has(key) && own.length <= 2 && this.cellCount + cells <= TUNING.mostTableCells) {
      this.offsets.set(key, this.cellCount);
      this.cellCount += cells;
    }
    const offset = this.offsets.get(key);
    return new Disjunct(literal, span, offset === undefined ? NO_TABLE : { offset, major, minor }, variables);
  }
}

/** With fewer elements than counted variables, every instance of an at-most clause has a disjunct `x = x`. */
function sizeOf(clause: Clause, ranges: readonly (readonly number[])[]): number {
  const sizes = ranges.map(({ length }) => length);
  if (isGroundLiteral(clause) || sizes.includes(0) || (clause.counted && sizes[sizes.length - 1] < clause.counted))
    return 0;
  return sizes.reduce((product, size) => product * size, 1);
}
