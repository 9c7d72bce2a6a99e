import { getSystemErrorMap } from "node:util";

/** One line for a person: the system's words for a system error, and else the message. */
export function explain(error: unknown): string {
  const { errno = 0, syscall, message } = error as NodeJS.ErrnoException;
  return (syscall && getSystemErrorMap().get(errno)?.[1]) || message || String(error);
}

/** Runs `action`, and says what any error of it was about. */
export async function about<T>(
  subject: string,
  action: () => T | Promise<T>,
  reword = (message: string): string => message,
): Promise<T> {
  try {
    return await action();
  } catch (error) {
    throw new Error(`${subject}: ${reword(explain(error))}`, { cause: error });
  }
}
