import { axpy, largestSize } from './vectors.js';

/** The rows of a matrix in reduced echelon form, built up one row at a time. */
export class Echelon {
  /** The independent rows so far. Each is 1 in its own pivot column, and 0 in those of the others. */
  private readonly rows: Float64Array[] = [];
  private readonly pivots: number[] = [];

  /**
   * What is left of a row counts as 0 below `tolerance` times its largest entry. A column's
   * `preference`, from 0 to 1, weighs its entries in the choice of a pivot.
   */
  constructor(
    private readonly n: number,
    private readonly tolerance: number,
    private readonly preference?: Float64Array,
  ) {}

  /** Adds `row`, which it keeps and changes. Returns false if it depends on the earlier ones. */
  add(row: Float64Array): boolean {
    const { rows, pivots, n, preference } = this;
    const least = this.tolerance * largestSize(row, n, 0);
    for (let k = 0; k < rows.length; k++) {
      if (row[pivots[k]] !== 0) axpy(-row[pivots[k]], rows[k], row);
    }
    let pivot = -1;
    let best = 0;
    for (let j = 0; j < n; j++) {
      const size = Math.abs(row[j]);
      const merit = preference ? size * preference[j] : size;
      if (size > least && merit > best) {
        best = merit;
        pivot = j;
      }
    }
    if (pivot < 0) return false;
    const entry = row[pivot];
    for (let j = 0; j < n; j++) row[j] /= entry;
    for (const earlier of rows) if (earlier[pivot] !== 0) axpy(-earlier[pivot], row, earlier);
    rows.push(row);
    pivots.push(pivot);
    return true;
  }

  /** The columns that hold no pivot. */
  freeColumns(): number[] {
    const taken = new Set(this.pivots);
    return Array.from({ length: this.n }, (_, j) => j).filter((j) => !taken.has(j));
  }

  /** The null vector that is 1 in this free `column`, and 0 in the other free ones. */
  nullVector(column: number): Float64Array {
    const vector = new Float64Array(this.n);
    vector[column] = 1;
    for (let k = 0; k < this.rows.length; k++) vector[this.pivots[k]] = -this.rows[k][column];
    return vector;
  }
}
