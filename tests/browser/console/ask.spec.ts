import { takeQuestions } from "../../support/answering.ts";
import { expect, expectAccessible, test } from "../fixtures.ts";
import { button, card, field, fill, problem, unfold } from "./console.ts";

const tally = (page) => page.getByRole("list", { name: "Tally" }).getByRole("listitem");

test("the console asks, and shows the tally as it grows", async ({ server, visitConsole }) => {
  await server.api.createTask({ name: "default", seatPayCents: 10, returnToPool: true });
  const page = await visitConsole("/ask");
  await fill(page, { Question: "Cat or dog?", Choices: "Cat\n\n Dog \n", Answers: "2" });
  await button(page, "Ask").click();
  await expect(problem(page)).toContainText("Nobody is waiting");
  const workers = await server.workers(3);
  await unfold(page, "Options");
  await field(page, "Spare workers").fill("1");
  await expect(page.getByText("3 workers waiting · up to $0.30")).toBeVisible();

  await button(page, "Ask").dblclick();
  const [first, second] = await takeQuestions(server, workers);
  await first.answer("Dog");
  await expect(tally(page)).toHaveText(["Cat 0", "Dog 1"]);
  await expectAccessible(page);
  await second.answer("Cat");
  await expect(tally(page)).toHaveText(["Cat 1", "Dog 1"]);
  await expect(card(page, "Cat or dog?")).toContainText(/Answered.*2 of 2 answers in .* s · \$0.30/);
  expect((await server.api.listAsks({ task: "default" })).total).toBe(1);
});

test("a newcomer sees simulated workers answer in the demo", async ({ visitConsole }) => {
  const page = await visitConsole("/");
  await button(page, "Try it with simulated workers").click();
  await page.getByRole("link", { name: "Ask", exact: true }).click();
  await button(page, "Ask").click();
  await expect(page.getByText("3 simulated")).toBeVisible({ timeout: 20_000 });
  await expectAccessible(page);
});
