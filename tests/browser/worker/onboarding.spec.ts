import {
  accept,
  button,
  entryLink,
  expect,
  expectAccessible,
  expectHeading,
  expectText,
  link,
  test,
} from "./fixtures.ts";

const onboarding = {
  consent: "We record **your answers**.",
  tutorial: "Type what you hear.",
  questions: [
    { prompt: "What do you type?", choices: ["What I see", "What I hear"], answer: 1 },
    { prompt: "How soon?", choices: ["At once", "Tomorrow"], answer: 0 },
  ],
  maxTries: 2,
};

async function answer(page, ...choices) {
  for (const choice of choices) await page.getByLabel(choice).check();
  await button(page, "Check my answers").dblclick();
}

test("consent, tutorial and questions come once, and hold nobody else up", async ({ settings, join, fire }) => {
  await settings({ onboarding });
  const [page, slow] = [await join("w1"), await join("slow")];
  await fire();
  await expectText(page, "We record your answers.");
  await expectAccessible(page);
  await button(page, "I agree").click();
  await answer(page, "What I see", "At once");
  await expectText(page, "Not every answer was right.");
  await expectText(page, "This is your last try.");
  await expectAccessible(page);
  await page.getByLabel("What I hear").check();
  await button(page, "Check my answers").click();
  await accept(page);
  await expectHeading(page, "The task");
  await expectHeading(slow, "Before you start");
  await expect(slow.getByRole("dialog")).toBeHidden();

  await page.goto(entryLink("w1"));
  await expectHeading(page, "Waiting for a task");
});

test("declining consent or running out of tries ends in a receipt", async ({ settings, join }) => {
  await settings({ onboarding: { ...onboarding, maxTries: 1 } });
  const declining = await join("w1");
  await button(declining, "I do not agree").click();
  await expectHeading(declining, "You chose not to take part");

  const failing = await join("w2");
  await button(failing, "I agree").click();
  await answer(failing, "What I see", "Tomorrow");
  await expectText(failing, "there are no tries left");
});

test("consent alone, or a tutorial alone, takes one click", async ({ server, join }) => {
  for (const [part, action] of Object.entries({ consent: "I agree", tutorial: "Start waiting" })) {
    await server.api.createTask({ name: part, onboarding: { [part]: "Some words." } });
    const page = await join(part, { task: part });
    await button(page, action).click();
    await expectHeading(page, "Waiting for a task");
  }
});

test("the form that was agreed to can be read again and saved, from the receipt too", async ({
  server,
  settings,
  join,
}) => {
  await settings({ onboarding: { consent: "We keep your **answers**." } });
  const page = await join("w1");
  await button(page, "I agree").click();
  await expect(link(page, "The form that you agreed to")).toBeVisible();
  await server.api.dismiss({ task: "default" });
  await expectText(page, "Your receipt");
  const [form] = await Promise.all([
    page.context().waitForEvent("page"),
    link(page, "The form that you agreed to").click(),
  ]);
  await expectText(form, /w1 agreed to version 1/);
  await expectText(form, "We keep your answers.");
  await expectAccessible(form);
  const [download] = await Promise.all([form.waitForEvent("download"), link(form, "Save a copy").click()]);
  expect(download.suggestedFilename()).toBe("consent.html");
});
