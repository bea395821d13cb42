import { useEffect, useRef, useState, type ReactNode } from "react";
import { formatMoney } from "../../../_ui/format.ts";
import { TextField, type FieldProps, type TextFieldProps } from "./fields.tsx";
import { foreignMark, parseMoney, parseNumber } from "@/lib/contract/typed-numbers.ts";

/** An empty field is `null`. */
type ValueProps<Value> = FieldProps<Value | null> & Omit<TextFieldProps, "value" | "onChange" | "min" | "max">;

interface ParsedProps<Value> extends ValueProps<Value> {
  /** Undefined for text that is not acceptable. */
  parse: (typed: string) => Value | undefined;
  format: (value: Value) => string;
  /** What to type instead. */
  remedy: string | ((typed: string) => string);
}

/** Reports only good values. While its text is none, it says so, and its form cannot be submitted. */
export function ParsedField<Value>(props: ParsedProps<Value>): ReactNode {
  const { value, onChange, parse, format, remedy: remedyFor, problem, ...field } = props;
  const input = useRef<HTMLInputElement>(null);
  // Typed text stands only as long as the value does, so that a change from outside shows.
  const [draft, setDraft] = useState<{ text: string; value: Value | null; settled: boolean }>();
  const typed = draft && JSON.stringify(draft.value) === JSON.stringify(value) ? draft : undefined;
  const wrong = typed !== undefined && typed.text.trim() !== "" && parse(typed.text) === undefined;
  const remedy = typeof remedyFor === "string" ? remedyFor : remedyFor(typed?.text ?? "");
  useEffect(() => input.current?.setCustomValidity(wrong ? remedy : ""), [wrong, remedy]);

  function type(text: string): void {
    const parsed = text.trim() === "" ? null : parse(text);
    const accepted = parsed !== undefined && !(parsed === null && field.required);
    setDraft({ text, value: accepted ? parsed : value, settled: false });
    if (accepted) onChange(parsed);
  }

  const settle = (): void => setDraft(typed && (wrong || !typed.text.trim()) ? { ...typed, settled: true } : undefined);

  return (
    <TextField
      {...field}
      ref={input}
      value={typed?.text ?? (value === null ? "" : format(value))}
      problem={wrong && typed.settled ? remedy : problem}
      onChange={type}
      onBlur={settle}
      onInvalid={settle}
    />
  );
}

interface NumberProps extends ValueProps<number> {
  /** As typed, before `scale`. */
  min?: number;
  max?: number;
  whole?: boolean;
  /** The value of a typed 1: with 60, a value in seconds is typed in minutes. */
  scale?: number;
}

export function NumberField({ min = 0, max = Infinity, whole = false, scale = 1, ...field }: NumberProps): ReactNode {
  const range = max === Infinity ? `of ${min} or more` : `from ${min} to ${max.toLocaleString("en")}`;
  return (
    <ParsedField
      {...field}
      inputMode={whole ? "numeric" : "decimal"}
      remedy={`${field.label} must be a ${whole ? "whole " : ""}number ${range}.`}
      format={(value) => String(Number((value / scale).toPrecision(10)))}
      parse={(typed) => {
        const number = parseNumber(typed);
        if (number === undefined || number < min || number > max) return undefined;
        return whole && !Number.isInteger(number) ? undefined : Number((number * scale).toPrecision(15));
      }}
    />
  );
}

/** For an hour of one person's time, or for their reward. */
export const USUAL_MAX_CENTS = 9_999;

interface MoneyProps extends ValueProps<number> {
  currency: string;
  minCents?: number;
  maxCents?: number;
  /** More than this is more likely a slip, such as cents typed for dollars. */
  usualMaxCents?: number;
}

/** The value is in cents, and is typed in major units. */
export function MoneyField(props: MoneyProps): ReactNode {
  const { currency, minCents = 0, maxCents = 2e9, usualMaxCents = Infinity, ...field } = props;
  const cents = field.value ?? 0;
  const doubt = `${field.label} is ${formatMoney(cents, currency)}. Did you mean ${formatMoney(cents / 100, currency)}?`;
  const range = `from ${formatMoney(minCents, currency)} to ${formatMoney(maxCents, currency)}`;
  return (
    <ParsedField
      unit={currency}
      inputMode={minCents < 0 ? "text" : "decimal"}
      {...field}
      doubt={cents > usualMaxCents ? doubt : undefined}
      remedy={(typed) => {
        const mark = foreignMark(typed, currency);
        if (mark)
          return `This task pays in ${currency}, not in ${mark}. Change its currency first, or type the amount in ${currency}.`;
        return `${field.label} must be an amount such as 8 or 8.50, ${range}.`;
      }}
      format={(value) => (value / 100).toFixed(2)}
      parse={(typed) => {
        const value = foreignMark(typed, currency) ? undefined : parseMoney(typed);
        return value !== undefined && value >= minCents && value <= maxCents ? value : undefined;
      }}
    />
  );
}
