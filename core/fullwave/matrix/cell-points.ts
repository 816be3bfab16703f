import type { Rule } from '../green/gauss.js';
import type { Cell } from '../mesh/cell.js';

/** Quadrature points on one cell: x, y, weight (they sum to one), and u and v from the centroid. */
export class CellPoints {
  static readonly STRIDE = 5;
  values = new Float64Array(64 * CellPoints.STRIDE);
  end = 0;

  /** Covers the cell with a fan of quadrilaterals. `ruleFor` chooses a rule for a side of that length. */
  cover(cell: Cell, ruleFor: (lengthMm: number) => Rule): this {
    const { points } = cell;
    this.end = 0;
    for (let k = 1; k + 1 < points.length; k += 2) {
      const a = points[0];
      const b = points[k];
      const c = points[k + 1];
      const d = points[k + 2] ?? a;
      const sx = b[0] - a[0],
        sy = b[1] - a[1];
      const tx = d[0] - a[0],
        ty = d[1] - a[1];
      const wx = c[0] - b[0] - tx,
        wy = c[1] - b[1] - ty;
      const first = ruleFor(Math.sqrt(Math.max(sx * sx + sy * sy, (sx + wx) ** 2 + (sy + wy) ** 2)));
      const second = ruleFor(Math.sqrt(Math.max(tx * tx + ty * ty, (tx + wx) ** 2 + (ty + wy) ** 2)));
      const values = this.room(first.nodes.length * second.nodes.length);
      for (let i = 0; i < first.nodes.length; i++)
        for (let j = 0; j < second.nodes.length; j++) {
          const s = first.nodes[i],
            t = second.nodes[j];
          const x = a[0] + s * sx + t * (tx + s * wx);
          const y = a[1] + s * sy + t * (ty + s * wy);
          const jacobian = (sx + t * wx) * (ty + s * wy) - (sy + t * wy) * (tx + s * wx);
          values[this.end++] = x;
          values[this.end++] = y;
          values[this.end++] = (first.weights[i] * second.weights[j] * jacobian) / cell.area;
          values[this.end++] = (x - cell.x) * cell.ux + (y - cell.y) * cell.uy;
          values[this.end++] = (y - cell.y) * cell.ux - (x - cell.x) * cell.uy;
        }
    }
    return this;
  }

  private room(points: number): Float64Array {
    const needed = this.end + points * CellPoints.STRIDE;
    if (needed > this.values.length) {
      const larger = new Float64Array(2 * needed);
      larger.set(this.values);
      this.values = larger;
    }
    return this.values;
  }
}
