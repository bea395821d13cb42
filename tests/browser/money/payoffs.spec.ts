import { button, field, figure, fill, rows } from "../console/console.ts";
import { expect, expectAccessible, expectText, test } from "../worker/fixtures.ts";
import { dueGroup } from "./fixtures.ts";

const task = "default";
const LONG_ID = "5f3a9c0b1d2e3f4a5b6c7d8e";

async function play(server, workerId, payoffCents) {
  const worker = await server.worker(workerId);
  const fire = await server.fire({ track: true, maxAttempts: 1 });
  const { url } = await worker.claim(fire.id);
  const seatToken = new URL(url).searchParams.get("seatToken");
  await server.api.finishSeat({ seatToken, outcome: "completed", payoffCents });
  return (await server.api.listSeats(fire)).items[0].id;
}

function choose(page, text) {
  const file = { name: "export.csv", mimeType: "text/csv", buffer: Buffer.from(text) };
  return field(page, "Your tool’s export").setInputFiles(file);
}

test.beforeEach(({ settings }) => settings({ payCentsPerHour: 0, maxPayoffCents: 500 }));

test("claims are accepted in one click, and single payoffs are typed and corrected", async ({
  server,
  visitConsole,
}) => {
  await play(server, "ann", 150);
  await play(server, LONG_ID, 900);
  await play(server, "cat");
  await play(server, "dan");
  const page = await visitConsole("/pay?task=default");
  const due = dueGroup(page, "Payoffs to decide");
  await expect(due).toContainText("$6.50 claimed");
  await expect(due).toContainText("claimed $9.00, above the cap");
  await expectAccessible(page);

  // A claim that comes after the list was read is not accepted unseen.
  await server.advance(1);
  await play(server, "late", 10);
  await button(page, "Accept the claims").click();
  await expectText(page, "Booked 2 payoffs. You owe $6.50 more.");
  await button(page, "Enter the payoff of cat").click();
  await fill(page, { Payoff: "0,75" });
  await button(page, "Book the payoff").click();
  await expect(due.getByRole("listitem")).toHaveText([/^dan/, /^late/]);
  await button(page, "The rest won nothing").click();
  await button(page, "Yes, they won nothing").click();
  await expect(due.getByRole("listitem")).toHaveText([/^late/]);
  await expect(figure(page, "Owed")).toHaveText("$7.25");

  await button(rows(page, "Pay by worker"), "dan").click();
  await button(page, "Correct the payoff of dan").click();
  await fill(page, { Payoff: "2" });
  await button(page, "Book the payoff").click();
  await expect(rows(page, "Entries").filter({ hasText: "Payoff" })).toContainText("$2.00");
  await expectAccessible(page);
  await button(page, "Close").click();
  await expect(page.getByRole("columnheader", { name: "Payoffs" })).toBeVisible();

  await page.goto(new URL("/lookup?q=dan", page.url()).href);
  await expect(page.locator("dl > div").filter({ hasText: "Payoff" })).toHaveText("Payoff$2.00");
  await expectAccessible(page);
});

test("an export is shown beside the claims before it is booked", async ({ server, visitConsole }) => {
  const [ann, long, cat] = [
    await play(server, "ann", 150),
    await play(server, LONG_ID, 400),
    await play(server, "cat"),
  ];
  await play(server, "dan", 20);
  const page = await visitConsole("/pay?task=default");
  await button(page, "Read them from a file").click();
  await choose(page, `participant.label,participant.payoff\n${ann},300\n${long},200\n${cat},1200\ntester,10\n,0`);
  await expectText(page, 'This file does not say whether "participant.payoff" is in points or in money.');
  await expectAccessible(page);
  await fill(page, { "One unit is worth": "0.005" });
  await button(page, "Read it again").click();

  await expectText(page, "the payoffs from “participant.payoff”, at $0.005 for one unit");
  await expect(page.getByText("$2.50 for 2 seats")).toBeInViewport();
  await expectText(page, "with no seat in this task: tester (line 5)");
  await expectText(page, "with none in the file: dan");
  await expect(rows(page, "Payoffs in the file")).toHaveText([
    /^catAbove the cap of \$5.00/,
    /Claimed \$4.00.*\$1.00$/,
    /^ann/,
  ]);
  await expectAccessible(page);
  expect((await server.api.getPay({ task })).owedCents).toBe(0);

  // What is booked is always what is shown.
  await expect(button(page, "Book 2 payoffs: $2.50")).toBeVisible();
  await fill(page, { "Column of payoffs": "2" });
  await expect(button(page, "Book 2 payoffs: $2.50")).toBeHidden();
  await button(page, "Read it again").click();
  await field(page, "Give those above the cap the most that they could win").check();
  await button(page, "Book 3 payoffs: $7.50").click();
  await expect(figure(page, "Owed")).toHaveText("$7.50");
  await expect(dueGroup(page, "Payoffs to decide").getByRole("listitem")).toHaveText([/^dan/]);

  await button(page, "Read them from a file").click();
  await choose(page, "ann;1,50");
  await expect(button(page, "Nothing new to book")).toBeDisabled();
});

test("a key that may not pay sees the payoffs, and no way to book them", async ({ server, visit }) => {
  await play(server, "ann", 150);
  const { token } = await server.api.createKey({ name: "assistant", canPay: false });
  const page = await visit(`/sign-in?${new URLSearchParams({ token, next: "/pay?task=default" })}`);
  const due = dueGroup(page, "Payoffs to decide");
  await expect(due).toContainText("Your key may not book payoffs");
  await expect(due.getByRole("listitem")).toHaveText("ann$1.50");
  await expect(due.getByRole("button")).toHaveCount(0);
});
