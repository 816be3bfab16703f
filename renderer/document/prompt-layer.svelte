<script lang="ts">
  import Dialog from '../components/dialog.svelte';
  import { prompts } from './prompts.svelte.js';

  const question = $derived(prompts.questions.at(0));
</script>

{#if question}
  {#key question}
    <Dialog title={question.title} onclose={() => question.answer(null)}>
      <p>{question.message}</p>
      {#snippet actions()}
        {#each question.choices as choice (choice)}
          {@const suggested = choice === question.choices.at(-1)}
          <!-- svelte-ignore a11y_autofocus (a modal dialog takes the focus in any case) -->
          <button class:primary={suggested} autofocus={suggested} onclick={() => question.answer(choice)}>
            {choice}
          </button>
        {/each}
      {/snippet}
    </Dialog>
  {/key}
{/if}

<div role="status" aria-label="Notice">
  {#if prompts.notice}<p class="notice">{prompts.notice}</p>{/if}
</div>

<style>
  p {
    overflow-wrap: anywhere;
  }

  [role='status'] {
    position: fixed;
    z-index: 20;
    bottom: 36px;
    left: 50%;
    translate: -50%;
    pointer-events: none;
  }

  .notice {
    padding: 7px 14px;
    border-radius: 7px;
    background: var(--text);
    box-shadow: var(--shadow);
    color: var(--panel);
  }
</style>
