import { codeBlocks } from "../../support/docs.ts";
import { expect, expectAccessible, test } from "../fixtures.ts";
import { applyList, button, card, field, fill, problem, rows, unfold } from "./console.ts";

const task = "default";

function choose(within, buffer) {
  return field(within, "Or choose a file").setInputFiles({ name: "export.csv", mimeType: "text/csv", buffer });
}

test("pasted ids are banned from one task or all, and bans can be lifted", async ({ server, visitConsole }) => {
  const [first, second] = await server.workers(2);
  const page = await visitConsole("/people");
  const here = card(page, "Banned from this task");
  await unfold(here, "Ban workers");
  await field(here, "Paste worker ids").fill(" W1 \n\nx8\nx9\n");
  await applyList(here, "Ban");
  await expect(here.getByText("Banned 3 workers.")).toBeVisible();
  expect((await first.ended()).receipt.reason).toBe("banned");

  const everywhere = card(page, "Banned from every task");
  await unfold(everywhere, "Ban workers from every task");
  await field(everywhere, "Paste worker ids").fill("w2");
  await applyList(everywhere, "Ban everywhere");
  await second.ended();
  await expect(server.worker("w2", { task: "other" })).rejects.toMatchObject({ code: "banned" });
  await expectAccessible(page);

  await button(here, "Remove W1").click();
  await expect(rows(here, "Bans from this task").getByRole("link")).toHaveText(["x8", "x9"]);
  await button(here, "Remove all").click();
  await button(page, "Empty the list").click();
  await expect(here.getByText("Nobody is banned.")).toBeVisible();
  await button(everywhere, "Remove w2").click();
  await expect(everywhere.getByText("Nobody is banned from every task.")).toBeVisible();
});

test("the manual's export, saved as UTF-16, becomes the allow list", async ({ server, visitConsole }) => {
  const stranger = await server.worker("w1");
  const page = await visitConsole("/people");
  const list = card(page, "Allow list");
  await unfold(list, "Allow workers");
  await choose(list, Buffer.from(`\uFEFF${codeBlocks("docs/links-and-lists.md", "csv")[0]}`, "utf16le"));
  await applyList(list, "Allow");

  await expect(rows(list, "Allowed workers").getByRole("link")).toHaveText(["5f1a9c03", "61b7e2d4"]);
  await expect(list.getByText("In force")).toBeVisible();
  expect((await stranger.ended()).receipt.reason).toBe("notAllowed");
});

test("an unclear file changes nothing until its column and encoding are given", async ({ server, visitConsole }) => {
  await server.api.createTask({ name: task });
  const page = await visitConsole("/people");
  const bans = card(page, "Banned from this task");
  await unfold(bans, "Ban workers");
  await expect(field(bans, "Column of ids")).toBeHidden();

  await choose(bans, Buffer.alloc(5 * 2 ** 20 + 1, "a"));
  await button(bans, "Ban").click();
  await expect(problem(page)).toContainText("over 5 MB");

  await choose(bans, Buffer.from("Score;Login\n7;zoë1\n9;max2\n", "latin1"));
  await button(bans, "Ban").click();
  await expect(problem(page)).toContainText("Say which column");
  await field(bans, "Column of ids").fill("login");
  await button(bans, "Ban").click();
  await expect(problem(page)).toContainText("is not UTF-8");
  expect((await server.api.listBans({ task })).total).toBe(0);
  await expectAccessible(page);

  await field(bans, "Encoding").selectOption("windows-1252");
  await applyList(bans, "Ban");
  await expect(rows(bans, "Bans from this task").getByRole("link")).toHaveText(["max2", "zoë1"]);
});

test("a list is shown as it was read, and changes nothing until that is confirmed", async ({
  server,
  visitConsole,
}) => {
  await server.api.createTask({ name: task });
  const page = await visitConsole("/people");
  const bans = card(page, "Banned from this task");
  await unfold(bans, "Ban workers");
  await choose(bans, Buffer.from("id,credit\n5021.0,1\nNA,0\n5022,1"));
  await button(bans, "Ban").click();
  await expect(page.getByRole("dialog")).toContainText(
    /2 ids in this list.*1 value such as NA.*“5021.0” was read as 5021/,
  );
  await expectAccessible(page);
  await button(page, "Go back").click();
  expect((await server.api.listBans({ task })).total).toBe(0);
  await expect(field(bans, "Column of ids")).toBeVisible();
});

test("workers are tagged and untagged", async ({ server, visitConsole }) => {
  await server.workers(2);
  await server.api.tag({ task, tag: "alpha", file: "w2" });
  const page = await visitConsole("/people");
  const tags = card(page, "Tags");
  await unfold(tags, "Tag workers");
  await fill(tags, { Tag: " Trained ", "Paste worker ids": "w1, w2" });
  await applyList(tags, "Add tag");
  await expect(rows(tags, "Workers tagged trained")).toHaveCount(2);

  await button(tags, "Remove w2").click();
  await expect(rows(tags, "Workers tagged trained")).toHaveCount(1);
  await page.getByRole("link", { name: "Trigger" }).click();
  await expect(rows(page, "Workers")).toHaveText([/^w1#trained\d/, /^w2#alpha\d/]);
});

test("misses show in the pool, and are cleared for one worker or all", async ({ server, visitConsole }) => {
  await server.api.createTask({ name: task, alertSeconds: 0.2 });
  await server.workers(2);
  await server.fire();
  const page = await visitConsole("/trigger");
  await expect(rows(page, "Workers").getByText("1 missed")).toHaveCount(2);
  const misses = async () => (await server.api.listWorkers({ task })).items.map((stay) => stay.misses);

  await page.getByRole("link", { name: "People" }).click();
  await unfold(page, "Clear misses");
  await field(page, "Worker id").fill("w2");
  await button(page, "Clear for this worker").click();
  await expect.poll(misses).toEqual([1, 0]);
  await field(page, "Worker id").clear();
  await button(page, "Clear for everyone").click();
  await expect.poll(misses).toEqual([0, 0]);
});

test("a worker's stays and pay are found by id or by receipt code", async ({ server, visitConsole }) => {
  const worker = await server.worker("Ab1");
  await server.api.dismiss({ task });
  const { receipt, payCents } = await worker.ended();
  await server.worker("Ab1", { task: "second" });
  const page = await visitConsole("/lookup");
  const lookUp = async (text) => {
    await field(page, "Worker id or receipt code").fill(text);
    await button(page, "Look up").click();
  };

  await lookUp(" aB1 ");
  await expect(rows(page, "Stays")).toHaveText([/^second.*Still open/, /^default.*Dismissed/]);
  await expectAccessible(page);

  await lookUp(receipt.code.toLowerCase());
  await expect(card(page, "Receipt")).toContainText(`Wait pay$${(payCents / 100).toFixed(2)}`);
  await expect(card(page, "Receipt").getByRole("link", { name: "Ab1" })).toBeVisible();
  await expectAccessible(page);

  await lookUp("nobody");
  await expect(page.getByText("No worker or receipt matches “nobody”")).toBeVisible();
});
