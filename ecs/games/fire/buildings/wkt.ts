import { LIMITS } from "../../../content/limits.ts";
import { quote } from "../../../content/problems.ts";
import { BUILDING_LIMITS } from "./limits.ts";

/** [x, y] in a building's own coordinates: metres, with y to the north. */
export type Place = [x: number, y: number];

/** The first is the outline, and the rest are holes. No ring repeats its first corner. */
export type Polygon = { corners: Place[]; offset: number }[];

/** Throws, about a place in the text. */
export type Refuse = (offset: number, message: string) => never;

const TOKEN = /[a-z]+|[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|\S/gi;

/** The polygons of well-known text: a POLYGON, a MULTIPOLYGON, a GEOMETRYCOLLECTION, or several of those in a row. */
export function parseWkt(text: string, refuse: Refuse): Polygon[] {
  return new WktReader(text, refuse).readAll();
}

class WktReader {
  readonly #tokens: Iterator<RegExpMatchArray, undefined>;
  readonly #refuse: Refuse;
  readonly #end: number;
  #token = "";
  #offset = 0;
  #corners = 0;

  constructor(text: string, refuse: Refuse) {
    // PostGIS puts a coordinate system first, and a spreadsheet puts quotes round it all.
    this.#tokens = text.replace(/srid=\d+;|"/gi, (noise) => " ".repeat(noise.length)).matchAll(TOKEN);
    this.#refuse = refuse;
    this.#end = text.length;
    this.#advance();
  }

  readAll(): Polygon[] {
    const polygons = this.#geometry(0);
    while (this.#token) polygons.push(...this.#geometry(0));
    return polygons.length > 0 ? polygons : this.#refuse(0, "has no polygon, and so no floor");
  }

  #geometry(depth: number): Polygon[] {
    if (depth > LIMITS.nesting) this.#fail(`nested more than ${LIMITS.nesting} levels deep`);
    const kind = this.#token.toUpperCase().replace(/(?<=N)(ZM|Z|M)$/, "");
    if (!["POLYGON", "MULTIPOLYGON", "GEOMETRYCOLLECTION"].includes(kind))
      this.#expected("POLYGON, MULTIPOLYGON or GEOMETRYCOLLECTION");
    this.#advance();
    if (/^(zm|z|m)$/i.test(this.#token)) this.#advance();
    if (kind === "POLYGON") return this.#polygon();
    return this.#list(() => (kind === "MULTIPOLYGON" ? this.#polygon() : this.#geometry(depth + 1))).flat();
  }

  /** None, if it is empty. */
  #polygon(): Polygon[] {
    const rings = this.#list(() => this.#ring());
    return rings.length > 0 ? [rings] : [];
  }

  #ring(): Polygon[number] {
    const offset = this.#offset;
    const all = this.#list(() => this.#corner());
    const corners = all.filter((corner, index) => String(corner) !== String(all[(index + 1) % all.length]));
    if (corners.length < 3) this.#refuse(offset, "this ring has fewer than three corners");
    return { corners, offset };
  }

  /** Heights and measures are left out. */
  #corner(): Place {
    if (++this.#corners > BUILDING_LIMITS.corners)
      this.#fail(`has more than the limit of ${BUILDING_LIMITS.corners} corners`);
    const numbers: number[] = [];
    for (; /\d/.test(this.#token) && numbers.length < 4; this.#advance()) {
      if (!(Math.abs(Number(this.#token)) < 1e9)) this.#fail(`${quote(this.#token)} is too large`);
      numbers.push(Number(this.#token));
    }
    if (numbers.length < 2) this.#expected('a corner of two numbers, with decimal points, such as "2.5 10"');
    return [numbers[0], numbers[1]];
  }

  #list<Item>(read: () => Item): Item[] {
    if (this.#take("EMPTY")) return [];
    if (!this.#take("(")) this.#expected('"("');
    const items = [read()];
    while (this.#take(",")) items.push(read());
    if (!this.#take(")")) this.#expected('"," or ")"');
    return items;
  }

  #take(wanted: string): boolean {
    const isThere = this.#token.toUpperCase() === wanted;
    if (isThere) this.#advance();
    return isThere;
  }

  #advance(): void {
    const match = this.#tokens.next().value;
    [this.#token, this.#offset] = [match?.[0] ?? "", match?.index ?? this.#end];
  }

  #expected(what: string): never {
    return this.#fail(`expected ${what}, but found ${this.#token ? quote(this.#token) : "the end"}`);
  }

  #fail(message: string): never {
    return this.#refuse(this.#offset, message);
  }
}
