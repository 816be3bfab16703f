<script lang="ts">
  import type { Design } from '../../core/design/design.js';
  import type { Camera } from '../canvas/camera.svelte.js';
  import Label from '../canvas/label.svelte';
  import { lengthText } from '../components/format.js';
  import { partLabels } from './part-labels.js';

  const { design, camera }: { design: Design; camera: Camera } = $props();

  const STAND_OFF_PX = 14;
  const [x0, y0, x1, y1] = $derived(design.layout.geometry.ringBoxMm);
  const [left, top] = $derived(camera.toScreen([x0, y1]));
  const [right, bottom] = $derived(camera.toScreen([x1, y0]));
  const above = $derived(top - STAND_OFF_PX);
  const beside = $derived(right + STAND_OFF_PX);
</script>

<g data-layer="dimensions">
  <path
    d="M{left} {above - 4}v8m0-4H{right}m0-4v8M{beside - 4} {top}h8m-4 0V{bottom}m-4 0h8"
    fill="none"
    stroke="var(--muted)"
  />
  <Label at={[(left + right) / 2, above - 9]} text={lengthText(x1 - x0, 2)} />
  <Label at={[beside + 6, (top + bottom) / 2]} text={lengthText(y1 - y0, 2)} anchor="start" />
  {#each partLabels(design, camera) as label, index (index)}<Label {...label} />{/each}
</g>
