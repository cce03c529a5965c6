import { createHash } from "node:crypto";
import { promisify } from "node:util";
import { brotliCompress, constants, gzip } from "node:zlib";
import type { Request, Response } from "express";

/** Higher saves a twentieth, and takes seconds. */
const BROTLI = { params: { [constants.BROTLI_PARAM_QUALITY]: 4 } };

/** The better first. */
const ENCODERS = {
  br: (bytes: Buffer) => promisify(brotliCompress)(bytes, BROTLI),
  gzip: (bytes: Buffer) => promisify(gzip)(bytes),
};

type Encoding = keyof typeof ENCODERS;

/** A response's body, compressed once for all who ask. A middleware would do it again for each player. */
export class CompressedBody {
  readonly #bytes: Buffer;
  readonly #type: string;
  readonly #hash: string;
  readonly #encoded: Partial<Record<Encoding, Promise<Buffer>>> = {};

  /** `type` is a file's extension, such as ".js". */
  constructor(bytes: Buffer, type: string) {
    this.#bytes = bytes;
    this.#type = type;
    this.#hash = createHash("sha1").update(bytes).digest("base64url");
  }

  async send(request: Request, response: Response): Promise<void> {
    const offered = /^\.(jpg|png)$/.test(this.#type) ? [] : (Object.keys(ENCODERS) as Encoding[]);
    const encoding = offered.find((each) => request.acceptsEncodings(each));
    response.type(this.#type).vary("Accept-Encoding").set("ETag", `W/"${this.#hash}"`);
    if (!encoding) return void response.send(this.#bytes);
    this.#encoded[encoding] ??= ENCODERS[encoding](this.#bytes);
    response.set("Content-Encoding", encoding).send(await this.#encoded[encoding]);
  }
}
