<!-- The numeric fields of one part of the specification. -->
<script lang="ts" module>
  let lastEdit = $state.raw<{ field: string; spec: unknown }>();
</script>

<script lang="ts" generics="Key extends string">
  import type { Spec } from '../../core/spec/spec.js';
  import type { Range } from '../../core/text/quantity.js';
  import QuantityField from '../components/quantity-field.svelte';
  import { doc } from '../document/document.svelte.js';
  import { bench } from '../state/bench.svelte.js';
  import type { FieldText } from './fields.js';

  interface Props {
    /** The part's dotted path with its last dot, as errors name it. */
    path: string;
    fields: Record<Key, FieldText>;
    values: Record<NoInfer<Key>, number>;
    ranges: Record<NoInfer<Key>, Range>;
    /** The specification with a change made to this part. */
    change: (values: Partial<Record<NoInfer<Key>, number>>) => Spec;
  }

  const { path, fields, values, ranges, change }: Props = $props();

  function edit(key: Key, value: number, gesture?: string): void {
    bench.edit(change({ [key]: value } as Record<Key, number>), gesture);
    lastEdit = { field: path + key, spec: doc.spec };
  }

  /** A problem shows beside the field whose edit led to it, or else beside the one that it names. */
  function errorOf(key: Key): string | undefined {
    const blamed = lastEdit?.spec === doc.spec ? lastEdit.field : bench.problem?.field;
    return blamed === path + key ? bench.problem?.text : undefined;
  }
</script>

{#each Object.keys(fields) as Key[] as key (key)}
  <QuantityField
    {...fields[key]}
    value={values[key]}
    range={ranges[key]}
    error={errorOf(key)}
    onchange={(value, gesture) => edit(key, value, gesture)}
  />
{/each}
