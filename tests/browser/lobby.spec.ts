import { paramsOf } from "../support/site.ts";
import { field, fill, unfold } from "./console/console.ts";
import {
  accept,
  button,
  expect,
  expectAccessible,
  expectHeading,
  expectText,
  figure,
  test,
} from "./worker/fixtures.ts";

test("two pairs leave at once, one breaks, and a new pair takes its condition", async ({
  server,
  site,
  settings,
  join,
  visitConsole,
}) => {
  test.slow();
  await settings({ seatPayCents: 50 });
  await server.api.tag({ task: "default", tag: "seller", file: "s1\ns2\ns3" });
  site.pages["/game"] = `${site.script}<h1>The game</h1>
    <button data-retainer-finish="completed">Done</button><button data-retainer-finish="failed">Quit</button>`;
  const page = await visitConsole("/trigger");
  await unfold(page, "Standing rule");
  await fill(page, { "Send groups to": `${site.url}/game`, "Most groups": "2" });
  for (const [noun, number, values] of [
    ["role", 1, { Name: "seller", "Tags needed": "seller" }],
    ["role", 2, { Name: "buyer" }],
    ["condition", 1, { Name: "control" }],
    ["condition", 2, { Name: "taxed" }],
  ]) {
    await button(page, `Add a ${noun}`).click();
    await fill(page.getByRole("group", { name: `${noun} ${number}` }), values);
  }
  await expect(field(page, "If a member drops out")).toHaveValue("continue");
  await field(page, "If a member drops out").selectOption("Release the others");
  await field(page, "Close the task after the last group").check();
  await button(page, "Start rule").click();

  const buyers = await Promise.all(["b1", "b2"].map((id) => join(id)));
  await expectText(page, "Too few are here for the role “seller”.");
  await expectAccessible(page);
  await server.api.pause({ task: "default" });
  const sellers = await Promise.all(["s1", "s2"].map((id) => join(id)));
  await server.api.resume({ task: "default" });
  const leave = async (players) => {
    // Two sellers alone would make a pair too.
    for (const player of players) await accept(player);
    for (const player of players) await expectHeading(player, "The game");
    return players.map((player) => ({ player, ...paramsOf(player.url()) }));
  };
  const seats = await leave([...buyers, ...sellers]);
  expect(seats.map(({ role, condition }) => `${role} ${condition}`).sort()).toEqual([
    "buyer control",
    "buyer taxed",
    "seller control",
    "seller taxed",
  ]);

  const [quitter] = seats;
  const partner = seats.findLast(({ groupId }) => groupId === quitter.groupId);
  await button(quitter.player, "Quit").click();
  await expectHeading(partner.player, "Your group could not go on");
  await expect(figure(partner.player, "Task pay and bonus")).toHaveText("$0.50");
  await expectAccessible(partner.player);
  await expectText(page, `${quitter.condition} 0 of 1`);

  const fresh = await leave(await Promise.all(["b3", "s3"].map((id) => join(id))));
  expect(fresh.map(({ condition }) => condition)).toEqual([quitter.condition, quitter.condition]);
  for (const { player } of [...seats.filter(({ groupId }) => groupId !== quitter.groupId), ...fresh])
    await button(player, "Done").click();
  await expectText(page, "The standing rule’s last group has finished.");
  await expectText(page, "control 1 of 1 · taxed 1 of 1");
  await expectAccessible(page);
});

test("a page whose group goes on is told of a dropout, and stays", async ({ server, site, join, fire }) => {
  site.pages["/task"] = `${site.script}<h1>The task</h1>
    <script>addEventListener("retainer:dropout", ({ detail }) => document.body.append(detail.remaining + " left"))</script>`;
  const [page, quitter] = [await join("w1"), await server.worker("w2")];
  await fire({ mode: "together", count: 2, track: true, onDropout: "continue" });
  await quitter.accept();
  await accept(page);
  await expectHeading(page, "The task");
  await server.api.finishSeat({ seatToken: paramsOf((await quitter.next("go")).url).seatToken, outcome: "failed" });
  await expectText(page, "1 left");
  await expectHeading(page, "The task");
});
