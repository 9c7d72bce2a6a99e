import { Cancelled } from "./protocol.js";

/** Work that is out of date gets this long to finish, since a new worker starts with cold caches. */
const GRACE_MS = 400;

/** Keeps a view up to date. However often it is asked, one refresh runs at a time, and one more follows the last request. */
export class Refresher {
  private isRunning = false;
  private isWanted = false;
  private timer: ReturnType<typeof setTimeout> | undefined;

  /** `onStop` is told of an error, or that the user cancelled. */
  constructor(
    private readonly refresh: () => Promise<void>,
    private readonly cancel: () => void,
    private readonly onStop: (error: unknown) => void,
  ) {}

  /** With `isUrgent`, a refresh that is under way is of no more use, and is cancelled if it goes on for long. */
  request(isUrgent = false): void {
    this.isWanted = true;
    if (!this.isRunning) void this.runAll();
    else if (isUrgent) this.timer ??= setTimeout(this.cancel, GRACE_MS);
  }

  private async runAll(): Promise<void> {
    this.isRunning = true;
    while (this.isWanted) {
      this.isWanted = false;
      try {
        await this.refresh();
      } catch (error) {
        const isByUser = error instanceof Cancelled && this.timer === undefined;
        if (isByUser) this.isWanted = false;
        if (!this.isWanted) this.onStop(error);
      }
      clearTimeout(this.timer);
      this.timer = undefined;
    }
    this.isRunning = false;
  }
}
