import { z } from "zod";
import { LIMITS } from "./limits.ts";

/** NUL and halves of surrogate pairs, which PostgreSQL cannot store. */
const UNSTORABLE = /[\0\p{Cs}]/u;
const CONTROL = /\p{Cc}/u;

/** What a link template leaves behind when nothing fills it in: `<id>`, `{{%ID%}}`, `${id}`, `%ID%`, `[id]`. */
const PLACEHOLDER = /^(<\/?[\w .-]*>|\$?\{.*\}|%\w+%|\[[\w%]+\]|undefined|null)$/i;

export function isPlaceholder(value: string): boolean {
  return PLACEHOLDER.test(value);
}

/** Free text of any number of lines. */
export function text(maxLength: number): z.ZodString {
  return z
    .string({ error: (issue) => (issue.input === undefined ? "is missing" : "must be text") })
    .max(maxLength, { error: `must be at most ${maxLength} characters`, abort: true })
    .refine((value) => !UNSTORABLE.test(value), { error: "contains a character that cannot be stored", abort: true });
}

/** One typed line: trimmed, not empty, and with accents in one canonical form. */
export function line(maxLength: number): z.ZodString {
  return z
    .string({ error: (issue) => (issue.input === undefined ? "is missing" : "must be text") })
    .trim()
    .normalize("NFC")
    .min(1, { error: "is empty", abort: true })
    .max(maxLength, { error: `must be at most ${maxLength} characters`, abort: true })
    .refine((value) => !CONTROL.test(value) && !UNSTORABLE.test(value), "must be one line of ordinary text");
}

/** A name that can stand as one segment of a URL path. */
function name(maxLength: number): z.ZodString {
  return line(maxLength)
    .refine((value) => value !== "." && value !== "..", "cannot be only dots")
    .refine((value) => !isPlaceholder(value), "is a placeholder that was never filled in");
}

/** JSON may carry a survey code, a parameter or a seed as a number. */
export function orNumber(field: z.ZodString): z.ZodType<string, string | number> {
  return z.preprocess((value: string | number) => (Number.isSafeInteger(value) ? String(value) : value), field);
}

export const workerId = name(LIMITS.workerIdLength);
export const taskName = name(LIMITS.taskNameLength);
export const tag = name(LIMITS.tagLength).toLowerCase();
export const id = line(100);
export const markdown = text(LIMITS.markdownLength);
export const typedUrl = line(LIMITS.urlLength);
export const httpUrl = typedUrl.refine(
  (value) => /^https?:\/\//i.test(value) && URL.canParse(value),
  "must be a full address that starts with http:// or https://",
);

type Numeric = z.ZodType<number, number | string>;

/** Forms and query strings send numbers as text. */
export function fromDigits(value: number | string): unknown {
  return typeof value === "string" && /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i.test(value) ? Number(value) : value;
}

export function wholeNumber(min: number, max: number): Numeric {
  const error = `must be a whole number from ${min} to ${max}`;
  return z.preprocess(fromDigits, z.int({ error }).min(min, { error }).max(max, { error }));
}

export function decimal(min: number, max: number): Numeric {
  const error = `must be a number from ${min} to ${max}`;
  return z.preprocess(fromDigits, z.number({ error }).min(min, { error }).max(max, { error }));
}

export const DAY_SECONDS = 86_400;

/** A duration of up to a day. */
export function seconds(min = 0.1): Numeric {
  return decimal(min, DAY_SECONDS);
}

export const cents = wholeNumber(0, 1_000_000);
export const flag = z.boolean({ error: "must be true or false" });

/** A flag in a query string. */
export const queryFlag = z.union([z.boolean(), z.stringbool()], "must be true or false");

export const moment = z.iso.datetime({
  offset: true,
  error: "must be a date and time with its zone, such as 2030-01-31T17:00:00Z",
});

export function namedList<Item extends z.ZodType<{ name: string }>>(item: Item, maxLength: number): z.ZodArray<Item> {
  return z
    .array(item)
    .min(1)
    .max(maxLength)
    .refine((items) => new Set(items.map((each) => each.name)).size === items.length, "must have different names");
}

export const paging = {
  offset: wholeNumber(0, 1e9).default(0),
  limit: wholeNumber(1, LIMITS.pageSize).default(50),
};

/** A page of a list, with the length of the whole list. */
export function pageOf<Item extends z.ZodType>(item: Item): z.ZodObject<{ items: z.ZodArray<Item>; total: z.ZodInt }> {
  return z.object({ items: z.array(item), total: z.int() });
}

export interface Page<Item> {
  items: Item[];
  total: number;
}
