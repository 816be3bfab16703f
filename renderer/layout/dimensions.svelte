<script lang="ts">
  import { boxAround, cornersOf } from '../../core/board/boxes.js';
  import type { Board } from '../../core/board/types.js';
  import type { Design } from '../../core/design/design.js';
  import type { Box } from '../../core/geometry/geometry.js';
  import type { Camera } from '../canvas/camera.svelte.js';
  import Label from '../canvas/label.svelte';
  import { lengthText } from '../components/format.js';
  import { partLabels } from './part-labels.js';

  const { design, board, camera }: { design: Design; board?: Board | null; camera: Camera } = $props();

  const STAND_OFF_PX = 22;
  const [x0, y0, x1, y1] = $derived(design.layout.geometry.ringBoxMm);
  const [left, top] = $derived(camera.toScreen([x0, y1]));
  const [right, bottom] = $derived(camera.toScreen([x1, y0]));
  const above = $derived(top - STAND_OFF_PX);
  const beside = $derived(right + STAND_OFF_PX);
  const printed = $derived(
    board
      ? [...board.legend, ...board.components.flatMap(({ pads }) => pads.map(({ box }) => cornersOf(box)))]
      : [],
  );
  const reserved: Box[] = $derived([
    ...printed.map((points) => boxAround(points.map((point) => camera.toScreen(point)))),
    [left, above - 16, right, above + 1],
    [beside - 1, top, beside + 1, bottom],
    [beside, (top + bottom) / 2 - 8, beside + 64, (top + bottom) / 2 + 8],
  ]);
</script>

<g data-layer="dimensions">
  <path
    d="M{left} {above - 4}v8m0-4H{right}m0-4v8M{beside - 4} {top}h8m-4 0V{bottom}m-4 0h8"
    fill="none"
    stroke="var(--muted)"
  />
  <Label at={[(left + right) / 2, above - 9]} text={lengthText(x1 - x0, 2)} />
  <Label at={[beside + 6, (top + bottom) / 2]} text={lengthText(y1 - y0, 2)} anchor="start" />
  {#each partLabels(design, camera, reserved) as label, index (index)}<Label {...label} />{/each}
</g>
