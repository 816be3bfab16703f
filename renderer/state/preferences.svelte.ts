import { MediaQuery } from 'svelte/reactivity';

export const THEMES = ['system', 'light', 'dark'] as const;
export const LENGTH_UNITS = ['mm', 'mil'] as const;

export type Theme = (typeof THEMES)[number];
export type LengthUnit = (typeof LENGTH_UNITS)[number];

/** One of a few choices, kept between runs where the browser allows storage. The first is the default. */
class Remembered<Choice extends string> {
  #current: Choice;
  readonly #key: string;

  constructor(key: string, choices: readonly Choice[]) {
    this.#key = `balunsmith.${key}`;
    const stored = ifAllowed(() => localStorage.getItem(this.#key));
    this.#current = $state(choices.find((choice) => choice === stored) ?? choices[0]);
  }

  get current(): Choice {
    return this.#current;
  }

  set current(choice: Choice) {
    this.#current = choice;
    ifAllowed(() => localStorage.setItem(this.#key, choice));
  }
}

function ifAllowed<Result>(useStorage: () => Result): Result | null {
  try {
    return useStorage();
  } catch {
    return null;
  }
}

export const theme = new Remembered('theme', THEMES);
export const lengthUnit = new Remembered('lengthUnit', LENGTH_UNITS);

const systemIsDark = new MediaQuery('prefers-color-scheme: dark');

export function isDark(): boolean {
  return theme.current === 'system' ? systemIsDark.current : theme.current === 'dark';
}
