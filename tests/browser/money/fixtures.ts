import { FakeProlific } from "../../support/fake-prolific/index.ts";
import { test as base } from "../worker/fixtures.ts";

/** A server that has a token for the fake. */
export const test = base.extend({
  prolific: async ({ serverClock: clock }, use) => {
    const prolific = await FakeProlific.start(() => clock.now());
    await use(prolific);
    await prolific.stop();
  },
  serverEnv: ({ prolific }, use) => use(prolific.env),
});

/** One reason's part of the card "Still due". */
export const dueGroup = (page, title) => page.getByRole("group", { name: title, exact: true });

export const SCREENING = {
  entryQuestions: [
    { name: "drives", prompt: "Do you drive?", choices: [{ text: "Yes" }, { text: "No", screenOut: true }] },
  ],
};

export const SCREEN_OUT_CODE = {
  code: "SCREENED",
  code_type: "SCREENED_OUT",
  actions: [{ action: "FIXED_SCREEN_OUT_PAYMENT", fixed_screen_out_reward: 20, slots: 10 }],
};
