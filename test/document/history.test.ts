import fc from 'fast-check';
import { expect, test } from 'vitest';
import { record, redo, startHistory, undo } from '../../renderer/document/history.js';

test('a gesture is one step, and another gesture is another', () => {
  let history = startHistory(0);
  for (const [value, gesture] of [
    [1, 'a'],
    [2, 'a'],
    [3, 'b'],
    [4, 'b'],
  ] as const)
    history = record(history, value, gesture);
  expect([history, undo(history), undo(undo(history))].map(({ present }) => present)).toEqual([4, 2, 0]);
});

test('an edit after undo drops the redo steps, and does not join the undone gesture', () => {
  const history = record(undo(record(record(startHistory(0), 1), 2, 'a')), 3, 'a');
  expect(redo(history).present).toBe(3);
  expect(undo(history).present).toBe(1);
});

test('as many redos as undos come back to the same value', () => {
  const edits = fc.array(fc.tuple(fc.integer(), fc.constantFrom('a', 'b', undefined)));
  fc.assert(
    fc.property(edits, fc.nat(12), (steps, count) => {
      const edited = steps.reduce(
        (history, [value, gesture]) => record(history, value, gesture),
        startHistory(0),
      );
      let history = edited;
      for (const move of [undo, redo]) for (let k = 0; k < count; k++) history = move(history);
      expect([history.past, history.present]).toEqual([edited.past, edited.present]);
    }),
    { seed: 1 },
  );
});
