// What the page and a worker say to each other. A worker keeps only caches, so it can be ended at any moment.

/** Tells the page what is going on, and perhaps how far that has come, from 0 to 1. */
export type Tell = (doing: string, fraction?: number) => void;

/** What a worker can do, by name. */
export type Jobs = Record<string, (input: never, tell: Tell) => unknown>;

export interface Request {
  readonly id: number;
  readonly job: string;
  readonly input: unknown;
}

export type Answer = { readonly id: number } & (
  | { readonly doing: string; readonly fraction?: number }
  | { readonly result: unknown }
  | { readonly error: string }
);

export class Cancelled extends Error {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The worker's side. */
export function serve(jobs: Jobs): void {
  const answer = (message: Answer): void => postMessage(message);
  addEventListener("message", async ({ data: { id, job, input } }: MessageEvent<Request>) => {
    try {
      const tell: Tell = (doing, fraction) => answer({ id, doing, fraction });
      answer({ id, result: await jobs[job](input as never, tell) });
    } catch (error) {
      answer({ id, error: messageOf(error) });
    }
  });
}
