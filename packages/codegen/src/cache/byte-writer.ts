/** Appends to a buffer that grows. */
export class ByteWriter {
  // Memory that is never written to costs nothing, but much more of it would set off a full garbage collection.
  private buffer = Buffer.allocUnsafeSlow(2 ** 23);

  /** `end` is how many bytes to leave free at the start. */
  constructor(public end = 0) {}

  write(text: string): void {
    this.reserve(text.length * 3);
    this.end += this.buffer.write(text, this.end);
  }

  copy(source: Buffer, start: number, end: number): void {
    this.reserve(end - start);
    this.end += source.copy(this.buffer, this.end, start, end);
  }

  bytes(): Buffer {
    return this.buffer.subarray(0, this.end);
  }

  private reserve(length: number): void {
    if (this.end + length <= this.buffer.length) return;
    const larger = Buffer.allocUnsafeSlow(4 * (this.end + length));
    this.bytes().copy(larger);
    this.buffer = larger;
  }
}
