import { CLOSERS, EVERYDAY_WORDS, OPENERS } from "./everyday-words.ts";

/** The sounds of English, as the model names them. Strung together, they stand for any talk that has no words here. */
const PHONES =
  "AA AE AH AO AW AY B CH D DH EH ER EY F G HH IH IY JH K L M N NG OW OY P R S SH T TH UH UW V W Y Z ZH".split(
    " ",
  );

/** The weight of other talk beside a phrase's 1. The model's scores are so overconfident that it takes this to matter. */
const TALK_WEIGHT = "1e-23";
/** A phrase of several words is seldom missed, and is given less of a head start. */
const LONG_WEIGHT = "1e-12";

const wordsIn = (phrase: string): string[] => phrase.toLowerCase().split(" ");

/** All the words that the dictionary must have. */
export function vocabularyOf(phrases: readonly string[]): string[] {
  return [...new Set([...phrases.flatMap(wordsIn), ...EVERYDAY_WORDS, ...OPENERS, ...CLOSERS])];
}

/** Each phrase is a single word to the decoder, which would otherwise hold its length against it. */
export const tokenOf = (index: number): string => `phrase_${index}`;

/** The grammar, in JSGF, and the words to add for it. Given only the phrases, a decoder hears one in any sound. */
export function grammarFor(
  phrases: readonly string[],
  pronounce: (word: string) => string,
): { grammar: string; words: [word: string, phones: string][] } {
  const tokens = phrases.map((phrase, index): [string, string] => [
    tokenOf(index),
    wordsIn(phrase).map(pronounce).join(" "),
  ]);
  const phones = PHONES.map((phone): [string, string] => [`phone_${phone}`, phone]);
  const anyOf = (words: [string, string][]): string => words.map(([word]) => word).join(" | ");
  const weighted = phrases.map(
    (phrase, index) => `/${phrase.includes(" ") ? LONG_WEIGHT : 1}/ ${tokenOf(index)}`,
  );
  const firstWords = phrases.map(wordsIn).flatMap((words) => (words.length > 1 ? words[0] : []));
  const everyday = EVERYDAY_WORDS.filter((word) => !phrases.some((phrase) => phrase.toLowerCase() === word));
  const grammar = `#JSGF V1.0;
    grammar phrases;
    public <utterance> = /1/ <phrase> | /${TALK_WEIGHT}/ <remark> | /${TALK_WEIGHT}/ <babble>;
    <phrase> = ${weighted.join(" | ")};
    <remark> = <word> | <opener> (<phrase> | <closer>) | (${["<phrase>", "<opener>", ...firstWords].join(" | ")}) <closer>;
    <word> = ${everyday.join(" | ")};
    <opener> = ${OPENERS.join(" | ")};
    <closer> = ${CLOSERS.join(" | ")};
    <babble> = <phone>+;
    <phone> = ${anyOf(phones)};`;
  return { grammar, words: [...tokens, ...phones] };
}
