<script lang="ts" module>
  const PATHS = {
    undo: 'M5.5 3 2.5 6l3 3M2.5 6h7a3.5 3.5 0 0 1 0 7H7',
    redo: 'm10.5 3 3 3-3 3m3-3h-7a3.5 3.5 0 0 0 0 7H9',
    fit: 'M2.5 6V2.5H6m4 0h3.5V6m0 4v3.5H10m-4 0H2.5V10',
    plus: 'M8 3v10M3 8h10',
    minus: 'M3 8h10',
    close: 'm4 4 8 8m0-8-8 8',
    check: 'm3 8.5 3.2 3.2L13 4.5',
    down: 'm4.5 6.5 3.5 3.5 3.5-3.5',
    save: 'M8 2.5v8M4.5 7 8 10.5 11.5 7M3 13.5h10',
    ruler: 'M1.5 5h13v6h-13zM4.5 5v2.5M8 5v3.5M11.5 5v2.5',
    pin: 'M5.5 2h5M6.5 2v4L4 9.5h8L9.5 6V2M8 9.5V14',
    warning: 'M8 2 1.5 13.5h13zM8 6.5v3.2m0 1.8v.1',
    theme: 'M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2v12m0-9h5M8 8h6m-6 3h5',
  };
  export type IconName = keyof typeof PATHS;
</script>

<script lang="ts">
  const { name }: { name: IconName } = $props();
</script>

<svg viewBox="0 0 16 16" width="14" height="14" aria-hidden="true"><path d={PATHS[name]} /></svg>

<style>
  svg {
    flex: none;
    fill: none;
    stroke: currentcolor;
    stroke-width: 1.5;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
</style>
