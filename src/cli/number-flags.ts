import { InvalidArgumentError } from "commander";
import { quote, unknownName } from "../../ecs/content/problems.ts";
import { MAX_WEIGHT } from "../../ecs/search/annealer.ts";
import { readNumber } from "../text/read-number.ts";

export function numberBetween(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = readNumber(text);
    if (value !== undefined && value >= least && value <= most) return value;
    throw new InvalidArgumentError(`Give a number from ${least} to ${most}.`);
  };
}

export const fraction = numberBetween(0, 1);

/** Reads such as `mean=1,progress=0.5`, for a cost with the terms of `defaults`. */
export function weightList<Weights extends object>(
  defaults: Weights,
): (text: string, earlier?: Partial<Weights>) => Partial<Weights> {
  return (text, earlier = {}) => {
    const weights = { ...earlier };
    // A comma before a digit is a decimal comma.
    for (const part of text.split(/,(?!\d)/)) {
      const [name, number = "", ...rest] = part.split("=").map((side) => side.trim());
      if (!Object.hasOwn(defaults, name))
        throw new InvalidArgumentError(`There is ${unknownName("cost term", name, Object.keys(defaults))}`);
      const value = readNumber(number);
      if (value === undefined || value < 0 || value > MAX_WEIGHT || rest.length > 0)
        throw new InvalidArgumentError(
          `Give ${quote(name)} a weight from 0 to ${MAX_WEIGHT}, such as ${name}=0.5.`,
        );
      Object.assign(weights, { [name]: value });
    }
    return weights;
  };
}
