import { signal } from "@preact/signals";

/** Runs one kind of job in a worker. Asked again while busy, it finishes, and then does only the latest. */
export class WorkerLane<Input, Result> {
  /** From 0 to 1 while it is busy. */
  readonly progress = signal<number>();
  readonly error = signal("");
  readonly #name: string;
  readonly #start: () => Worker;
  #worker: Worker | undefined;
  #waiting: (() => void) | undefined;

  constructor(name: string, start: () => Worker) {
    this.#start = start;
    this.#name = name;
  }

  run(input: Input, onResult: (result: Result) => void): void {
    if (this.progress.peek() !== undefined) {
      this.#waiting = () => this.run(input, onResult);
      return;
    }
    this.#worker ??= this.#start();
    this.progress.value = 0;
    this.#worker.onerror = () => {
      this.cancel();
      this.error.value = "The studio's worker could not start. Reload the page.";
    };
    this.#worker.onmessage = ({ data }) => {
      this.progress.value = data.share;
      if ("share" in data) return;
      const next = this.#waiting;
      this.#waiting = undefined;
      this.error.value = data.error ?? "";
      if ("result" in data) onResult(data.result);
      next?.();
    };
    this.#worker.postMessage({ name: this.#name, input });
  }

  cancel(): void {
    if (this.progress.peek() === undefined) return;
    this.#worker?.terminate();
    this.#worker = this.#waiting = undefined;
    this.progress.value = undefined;
  }
}
