<script lang="ts">
  import Dialog from '../components/dialog.svelte';
  import { shortcutLabel } from '../document/commands.js';

  const { onclose }: { onclose: () => void } = $props();

  const GROUPS = {
    Window: [
      ['Switch view', 'Click a tab', shortcutLabel('CmdOrCtrl+1 to 9')],
      ['Export', 'Export…', shortcutLabel('CmdOrCtrl+E')],
      ['Pin the traces', 'Pin', shortcutLabel('CmdOrCtrl+K')],
    ],
    Fields: [
      ['Apply, or give up', 'Click elsewhere', 'Enter, Esc'],
      ['Step the value; with Shift, ten times', 'Drag the label', '↑ ↓'],
    ],
    Plots: [
      ['Read values', 'Point', '← →'],
      ['Move the active marker', 'Click', 'Enter'],
      ['Move a marker or a notch', 'Drag its tag', 'Tab to it, ← →'],
      ['Zoom frequency', 'Wheel, or drag a box', '+ −'],
      ['Zoom level', 'Shift and wheel', '↑ ↓'],
      ['Pan', 'Shift and drag', '← → past the edge'],
      ['Reset', 'Double-click', '0'],
    ],
    Layout: [
      ['Pan', 'Drag', '← ↑ → ↓'],
      ['Zoom', 'Wheel', '+ −'],
      ['Fit', 'Double-click', '0'],
      ['Ruler', 'Ruler, then two clicks', 'R, then Enter at each end'],
    ],
  };
</script>

<Dialog title="Mouse and keyboard" widthPx={600} {onclose}>
  <table class="data">
    <thead><tr><th>To</th><th class="text">Mouse</th><th class="text">Keyboard</th></tr></thead>
    {#each Object.entries(GROUPS) as [group, rows] (group)}
      <tbody>
        <tr class="group"><th colspan="3" scope="rowgroup">{group}</th></tr>
        {#each rows as [action, mouse, keys] (action)}
          <tr><th scope="row">{action}</th><td class="text">{mouse}</td><td class="text">{keys}</td></tr>
        {/each}
      </tbody>
    {/each}
  </table>
</Dialog>
