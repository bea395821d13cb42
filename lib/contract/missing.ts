/** As R, pandas, spreadsheets, Stata and databases write it. Letter case counts, since "Na" and "Nan" are names. */
const MISSING = /^(NA|N\/A|n\/a|<NA>|NaN|nan|None|NULL|null|undefined|\\N|#N\/A|#[A-Z/0]+[!?]|[-–—.?]+)$/;

/** A value that says there is none. As an id, it would make one person of many. */
export function meansMissing(value: string): boolean {
  return MISSING.test(value);
}
