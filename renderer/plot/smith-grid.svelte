<script lang="ts">
  const { radiusPx: r }: { radiusPx: number } = $props();

  /** Normalised resistances and reactances. A magnified chart gets more of them. */
  const resistances = $derived(
    r > 400 ? [0.2, 0.5, 0.7, 0.8, 0.9, 1, 1.1, 1.25, 1.5, 2, 5] : [0.2, 0.5, 1, 2, 5],
  );
  const reactances = $derived(r > 400 ? [0.1, 0.2, 0.3, 0.5, 1, 2] : [0.2, 0.5, 1, 2, 5]);
</script>

<g fill="none" stroke="var(--line-strong)" stroke-opacity="0.55">
  <path d="M{-r} 0H{r}" />
  {#each resistances as resistance (resistance)}
    <circle cx={(r * resistance) / (1 + resistance)} r={r / (1 + resistance)} />
  {/each}
  {#each reactances as reactance (reactance)}
    <circle cx={r} cy={r / reactance} r={r / reactance} />
    <circle cx={r} cy={-r / reactance} r={r / reactance} />
  {/each}
</g>
<g fill="var(--muted)" font-size="9" text-anchor="middle">
  {#each resistances as resistance (resistance)}
    <text x={(r * (resistance - 1)) / (resistance + 1)} y="11">{resistance}</text>
  {/each}
  {#each [0.5, 1, 2, -0.5, -1, -2] as reactance (reactance)}
    {@const scale = (r - 11) / (reactance ** 2 + 1)}
    <text x={scale * (reactance ** 2 - 1)} y={3 - 2 * scale * reactance}>
      {reactance < 0 ? '−' : ''}j{Math.abs(reactance)}
    </text>
  {/each}
</g>
