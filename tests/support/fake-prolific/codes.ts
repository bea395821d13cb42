import { check } from "./rejection.ts";

const SCREEN_OUT = "FIXED_SCREEN_OUT_PAYMENT";
const LEAST_SCREEN_OUT_CENTS = { GBP: 10, USD: 14 };

export const does = (code, action) => code.actions.some((each) => each.action === action);
export const screensOut = (code) => does(code, SCREEN_OUT);

const screenOutsIn = (codes) => codes.flatMap(({ actions }) => actions).filter(({ action }) => action === SCREEN_OUT);

/** The action that holds a study's `fixed_screen_out_reward` and `slots`, if it has one. */
export const screenOutOf = (study) => screenOutsIn(study.completion_codes)[0];

export function checkCodes({ completion_codes: codes = [], reward }, { currency, hasScreenOuts }) {
  check(codes.length > 0, { completion_codes: ["At least one is required."] });
  check(new Set(codes.map(({ code }) => code)).size === codes.length, { completion_codes: ["Must be unique."] });
  for (const code of codes) {
    check(!does(code, "AUTOMATICALLY_APPROVE") || !does(code, "MANUALLY_REVIEW"), { actions: ["Cannot be combined."] });
    for (const { action, return_reason } of code.actions) {
      check(action !== "REQUEST_RETURN" || return_reason, { return_reason: ["This field is required."] });
    }
  }
  const [screenOut, second] = screenOutsIn(codes);
  if (!screenOut) return;
  const { fixed_screen_out_reward: cents, slots } = screenOut;
  check(hasScreenOuts, { completion_codes: [`${SCREEN_OUT} is not available in this workspace.`] });
  check(!second, { completion_codes: ["Only one code can screen out."] });
  check(Number.isInteger(cents) && cents >= LEAST_SCREEN_OUT_CENTS[currency], { fixed_screen_out_reward: ["Too low"] });
  check(cents < reward, { fixed_screen_out_reward: ["Must be less than the reward."] });
  check(Number.isInteger(slots) && slots > 0, { slots: ["Must be a positive number."] });
}

/** A published study's codes after a PATCH, which can only raise the slots. Codes that it leaves out stay. */
export function withRaisedSlots(study, changes) {
  const codes = structuredClone(study.completion_codes);
  for (const { code, actions = [] } of changes) {
    const known = codes.find((each) => each.code === code);
    check(known, { completion_codes: ["Cannot be added once published."] });
    for (const { slots, ...fields } of actions) {
      const action = known.actions.find((each) => each.action === fields.action);
      const isSame = action && Object.entries(fields).every(([name, value]) => action[name] === value);
      check(isSame, { completion_codes: ["Cannot be changed once published."] });
      if (slots === undefined) continue;
      check(Number.isInteger(slots) && slots >= action.slots, { slots: ["Can only increase."] });
      action.slots = slots;
    }
  }
  return codes;
}
