/** Work that stops after each small part, so that it can be spread over ticks. */
export type Steps<Result> = Generator<void, Result>;

/** Does all that is left at once. */
export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}
