/** Thrown for a packet that cannot be read. It is dropped, and nothing else happens. */
export class MalformedPacket extends Error {}

/** Whole numbers in as few bytes as their size needs, and lists as their differences from an earlier one. */
export class ByteWriter {
  readonly #bytes: number[] = [];

  /** From 0 to 2³⁵. */
  count(value: number): this {
    let rest = value;
    for (; rest >= 128; rest = Math.floor(rest / 128)) this.#bytes.push(128 + (rest % 128));
    this.#bytes.push(rest);
    return this;
  }

  /** Costs a bit for each unchanged value. */
  list(values: readonly number[], baseline: readonly number[]): this {
    this.count(values.length);
    for (let start = 0; start < values.length; start += 8) {
      const maskAt = this.#bytes.push(0) - 1;
      for (let i = start; i < start + 8 && i < values.length; i++) {
        const change = values[i] - (baseline[i] ?? 0);
        if (change === 0) continue;
        this.#bytes[maskAt] |= 1 << (i - start);
        this.count(change > 0 ? 2 * change : -2 * change - 1);
      }
    }
    return this;
  }

  finish(): Uint8Array<ArrayBuffer> {
    return Uint8Array.from(this.#bytes);
  }
}

export class ByteReader {
  readonly #bytes: Uint8Array;
  #next = 0;

  constructor(data: unknown, maxBytes: number) {
    if (!(data instanceof Uint8Array) || data.length > maxBytes) throw new MalformedPacket();
    this.#bytes = data;
  }

  count(max = 2 ** 35): number {
    let value = 0;
    for (let place = 1; place < 2 ** 35; place *= 128) {
      const byte = this.#byte();
      value += (byte % 128) * place;
      if (byte < 128 && value <= max) return value;
    }
    throw new MalformedPacket();
  }

  list(baseline: readonly number[]): number[] {
    const values: number[] = [];
    const length = this.count(8 * this.#bytes.length);
    for (let i = 0, mask = 0; i < length; i++) {
      if (i % 8 === 0) mask = this.#byte();
      const change = mask & (1 << (i % 8)) ? this.count() : 0;
      values.push((baseline[i] ?? 0) + (change % 2 === 0 ? change / 2 : -(change + 1) / 2));
    }
    return values;
  }

  #byte(): number {
    if (this.#next >= this.#bytes.length) throw new MalformedPacket();
    return this.#bytes[this.#next++];
  }
}

/** Runs `read`, and gives nothing if the packet turns out to be malformed. */
export function unlessMalformed<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof MalformedPacket) return undefined;
    throw error;
  }
}
