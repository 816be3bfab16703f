<script lang="ts">
  import { RANGES } from '../../core/spec/ranges.js';
  import QuantityField from '../components/quantity-field.svelte';
  import { calculators } from './calculators.svelte.js';
</script>

<QuantityField
  label="Frequency"
  hint="0 gives the static values"
  value={calculators.frequencyGhz}
  range={{ ...RANGES.any.frequencyGhz, min: 0 }}
  onchange={(ghz) => (calculators.frequencyGhz = ghz)}
/>
