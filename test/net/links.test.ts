import fc from "fast-check";
import { expect, test } from "vitest";
import { inviteHash, isInviteLink, readInviteCode } from "../../src/net/invite-code.ts";
import { readLevelLink, readStudyLink } from "../../src/page/level-link.ts";

const ENDINGS = [
  ".",
  ")",
  ",",
  ").",
  "!",
  ">",
  '"',
  "%22",
  "/",
  "。",
  "…",
  "*",
  "&utm_source=chat",
  "?utm_source=chat&x=1",
  "&amp;utm=1",
  "#_=_",
];

const MANGLINGS = [
  ...ENDINGS.map((ending) => (link) => link + ending),
  (link) => `${link}See`,
  (link) => link.toLowerCase(),
  (link) => link.replace("#", "?fbclid=IwAR0#"),
  (link) => link.replace("#", "?"),
  (link) => link.replace("#", "%23"),
  (link) => link.replace("join=", "join%3D"),
  (link) => link.replace("join=", "join=3D"),
  (link) => link.replace("-", "-=\r\n"),
  ...["–", "‑", "%E2%80%93", "-\u200b", "\u00ad-", "-\n", "%20"].map(
    (dash) => (link) => link.replace("-", dash),
  ),
  (link) => `Come and play (${link}), it is fun`,
  (link) => `https://checker.example/?url=${encodeURIComponent(link)}&data=05`,
  (link) => `https://checker.example/?url=${encodeURIComponent(encodeURIComponent(link))}`,
];

test("an invitation joins whatever a chat or mail program has done to it", () => {
  const codes = fc.stringMatching(/^[0-9A-HJKMNP-TV-Z]{8}$/);
  const joins = (code) => {
    for (const mangle of MANGLINGS) {
      const link = mangle(`https://example.org/tandem/${inviteHash(code)}`);
      expect([link, isInviteLink(link), readInviteCode(link)]).toEqual([link, true, code]);
    }
  };
  fc.assert(fc.property(codes, joins), { seed: 1, numRuns: 50, examples: [["3DAB3DEF"]] });
});

test("a code that is cut short or too long is not guessed at", () => {
  for (const text of [
    "https://example.org/#join=01AB-CDE",
    "#join=01AB-CDE.",
    "#join=01AB-CDE&utm=1",
    "01AB-CDEFG",
  ])
    expect(readInviteCode(text)).toBeUndefined();
  expect(readInviteCode("“01AB–CDEF”.")).toBe("01ABCDEF");
});

test.each(ENDINGS.filter((ending) => ending[0] !== "#"))(
  "a level's link and a study's open with %s on the end",
  (ending) => {
    expect(readLevelLink(`?seed=7&amp;rooms=maze,open-door${ending}`)).toMatchObject({
      seed: 7,
      rooms: ["maze", "open-door"],
    });
    expect(readLevelLink(`?preset=low&seed=7${ending}`)).toMatchObject({ seed: 7, preset: "low" });
    expect(readStudyLink(`?study=pilot&pair=3${ending}`)).toEqual({ id: "pilot", pair: 3 });
  },
);
