import { foreignMark, isCurrency } from "../../contract/typed-numbers.ts";
import { quoted, type Amount } from "./amounts.ts";
import { unclear } from "./values.ts";

// What a column of amounts is counted in, by its heading and by what is written beside its numbers.

export type Unit = "major" | "cents" | "points";

const CENTS = /^(cents?|cts?\.?|pence|pennies|¢)$/i;
const POINTS = /^(points?|pts?\.?|tokens?|ecus?|score|coins?|credits?|punkte?)$/i;
/** Only these count in a heading, since words such as "all" and "top" are currency codes too. */
const USUAL_CURRENCY = /^(usd|gbp|eur|cad|aud|nzd|chf|jpy|cny|inr|sek|nok|dkk|pln|\p{Sc})$/iu;
const SIGNS: readonly (readonly [RegExp, string])[] = [
  [/^dollars?$/i, "$"],
  [/^pounds?$/i, "£"],
  [/^euros?$/i, "€"],
];

function signOf(word: string): string {
  return SIGNS.find(([name]) => name.test(word))?.[1] ?? word;
}

/** `bonusCents`, `BONUS_CENTS` and `bonuscents` all have the word "cents". */
function wordsOf(heading: string): string[] {
  const spaced = heading.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2").replace(/(payoff|bonus|amount|total)(in)?/gi, " ");
  return (spaced.match(/\p{L}+|\p{Sc}/gu) ?? []).map(signOf);
}

function unitOfMark(mark: string, amount: Amount): Unit {
  if (CENTS.test(mark) || /^[pc]$/.test(mark)) return "cents";
  if (POINTS.test(mark)) return "points";
  if (isCurrency(signOf(mark))) return "major";
  throw unclear(`${quoted(amount)} is not an amount. Correct it, or say which column holds the payoffs.`);
}

function unitOfHeading(words: readonly string[]): Unit | undefined {
  if (words.some((word) => CENTS.test(word))) return "cents";
  if (words.some((word) => USUAL_CURRENCY.test(word))) return "major";
  return words.some((word) => POINTS.test(word)) ? "points" : undefined;
}

/** The first amount that has each mark. */
function marksOf(amounts: readonly Amount[]): Map<string, Amount> {
  const first = new Map<string, Amount>();
  for (const amount of amounts) for (const mark of amount.marks) if (!first.has(mark)) first.set(mark, amount);
  return first;
}

/** Undefined if nothing says. A column that says two things is refused. */
export function statedUnit(heading: string, amounts: readonly Amount[]): Unit | undefined {
  const headed = unitOfHeading(wordsOf(heading));
  let stated = headed && { unit: headed, by: `The heading "${heading}"` };
  for (const [mark, amount] of marksOf(amounts)) {
    const unit = unitOfMark(mark, amount);
    stated ??= { unit, by: quoted(amount) };
    if (unit !== stated.unit) throw unclear(`${stated.by} and ${quoted(amount)} are in different units. Use one.`);
  }
  // Beside `50p`, a bare `1.20` may well be pounds.
  const bare = amounts.find(({ marks, number }) => marks.length === 0 && number !== 0);
  if (!headed && stated?.unit === "cents" && bare) {
    throw unclear(`${stated.by} is in cents, and ${quoted(bare)} may not be. Use one unit.`);
  }
  return stated?.unit;
}

export function refuseOtherCurrency(heading: string, amounts: readonly Amount[], currency: string): void {
  const named = [
    ...wordsOf(heading).flatMap((word) => (USUAL_CURRENCY.test(word) ? [[word, `The heading "${heading}"`]] : [])),
    ...[...marksOf(amounts)].map(([mark, amount]) => [signOf(mark), quoted(amount)]),
  ];
  for (const [mark, by] of named) {
    if (foreignMark(`${mark}1`, currency)) {
      throw unclear(`${by} is in ${mark}, and this task pays in ${currency}. Say what one unit is worth.`);
    }
  }
}
