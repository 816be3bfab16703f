const NOTICE_MS = 5000;

export interface Question<Choice extends string = string> {
  title: string;
  message: string;
  /** The last is the suggested one. */
  choices: readonly Choice[];
}

type Pending = Question & { answer(choice: string | null): void };

class Prompts {
  /** The first is on screen. */
  questions = $state.raw<Pending[]>([]);
  notice = $state('');
}

export const prompts = new Prompts();

/** Null when the question is dismissed. */
export function ask<const Choice extends string>(question: Question<Choice>): Promise<Choice | null> {
  return new Promise((resolve) => {
    const pending: Pending = {
      ...question,
      answer(choice) {
        prompts.questions = prompts.questions.filter((other) => other !== pending);
        resolve(choice as Choice | null);
      },
    };
    prompts.questions = [...prompts.questions, pending];
  });
}

let noticeTimer: ReturnType<typeof setTimeout> | undefined;

/** A passing remark that needs no answer. */
export function notify(text: string): void {
  prompts.notice = text;
  clearTimeout(noticeTimer);
  noticeTimer = setTimeout(() => (prompts.notice = ''), NOTICE_MS);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Runs an action, and tells the user why if it fails. */
export async function attempt(failureTitle: string, action: () => Promise<boolean>): Promise<boolean> {
  try {
    return await action();
  } catch (error) {
    await ask({ title: failureTitle, message: messageOf(error), choices: ['OK'] });
    return false;
  }
}
