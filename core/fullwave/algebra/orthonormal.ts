import { columnsOf, type Heap, type Matrix, rowsOf } from './heap.js';

export function squaredNorms(heap: Heap, vectors: Matrix): number[] {
  const top = heap.top;
  const norms = heap.zeros(1, vectors.rows);
  for (let k = 0; k < vectors.rows; k++)
    heap.addProductTransposed(columnsOf(norms, k, 1), rowsOf(vectors, k, 1), rowsOf(vectors, k, 1));
  heap.top = top;
  return [...heap.row(norms, 0)];
}

/** Removes from each row of `vectors` what the orthonormal rows of `basis` can express. */
export function deflate(heap: Heap, vectors: Matrix, basis: Matrix): void {
  const top = heap.top;
  const shares = heap.zeros(vectors.rows, basis.rows);
  heap.addProductTransposed(shares, vectors, basis);
  heap.addProduct(vectors, shares, basis, -1);
  heap.top = top;
}

/**
 * Gram–Schmidt with pivoting. `basis` has `size` orthonormal rows and room for more, and the candidates have been
 * deflated by them. The largest are added until all that is left of any is a squared norm of `floor`.
 * Returns the new size.
 */
export function addDirections(
  heap: Heap,
  basis: Matrix,
  size: number,
  candidates: Matrix,
  floor: number,
): number {
  const end = Math.min(basis.rows, size + candidates.rows);
  for (; size < end; size++) {
    const norms = squaredNorms(heap, candidates);
    const best = norms.indexOf(Math.max(...norms));
    if (!(norms[best] > floor)) break;
    const added = heap.copy(rowsOf(candidates, best, 1), rowsOf(basis, size, 1));
    deflate(heap, added, rowsOf(basis, 0, size));
    const scale = 1 / Math.sqrt(squaredNorms(heap, added)[0]);
    const values = heap.row(added, 0);
    for (let k = 0; k < values.length; k++) values[k] *= scale;
    deflate(heap, candidates, added);
  }
  return size;
}
