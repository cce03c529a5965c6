import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

interface Props {
  label: string;
  value: number | undefined;
  range?: readonly [least: number, most: number];
  whole?: boolean;
  onChange(value: number): void;
  /** Told what to type instead. */
  onRefuse(message: string): void;
}

/** Takes a number once it has been typed in full. */
export function NumberField({ label, value, range, whole, onChange, onRefuse }: Props): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  // A result can arrive in the middle of typing, and must not write over it.
  const isTyping = useRef(false);
  const show = (): void => {
    if (field.current && !isTyping.current) field.current.value = String(value ?? "");
  };
  useLayoutEffect(show);
  const finish = (): void => {
    isTyping.current = false;
    show();
  };
  const commit = ({
    currentTarget: { valueAsNumber, validity },
  }: {
    currentTarget: HTMLInputElement;
  }): void => {
    const isValid = validity.valid && Number.isFinite(valueAsNumber);
    finish();
    if (isValid) onChange(valueAsNumber);
    else
      onRefuse(
        `${label} must be a ${whole ? "whole " : ""}number${range ? ` from ${range[0]} to ${range[1]}` : ""}.`,
      );
  };
  return (
    <input
      ref={field}
      type="number"
      aria-label={label}
      min={range?.[0]}
      max={range?.[1]}
      step={whole ? 1 : "any"}
      onInput={() => {
        isTyping.current = true;
      }}
      onChange={commit}
      onBlur={finish}
    />
  );
}

/** With its label in front. */
export function LabelledNumber(props: Props): JSX.Element {
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: the field is one.
    <label>
      {props.label}
      <NumberField {...props} />
    </label>
  );
}
