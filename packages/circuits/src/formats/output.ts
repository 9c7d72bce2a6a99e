import { grown } from "@harpstring/sparse/internal";

/** A file being written. Text is encoded in pieces, so the file may be longer than any string. */
export class Output {
  private bytes = new Uint8Array(256);
  private length = 0;
  private pending = "";
  private readonly encoder = new TextEncoder();

  line(text: string | number): void {
    this.pending += `${text}\n`;
    if (this.pending.length > 16_384) this.flush();
  }

  byte(value: number): void {
    if (this.pending) this.flush();
    this.bytes = grown(this.bytes, this.length + 1);
    this.bytes[this.length++] = value;
  }

  finish(): Uint8Array {
    this.flush();
    return this.bytes.slice(0, this.length);
  }

  private flush(): void {
    this.bytes = grown(this.bytes, this.length + 3 * this.pending.length);
    this.length += this.encoder.encodeInto(this.pending, this.bytes.subarray(this.length)).written;
    this.pending = "";
  }
}
