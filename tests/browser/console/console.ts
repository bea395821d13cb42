/** Ways to find things on a console page, in the words that the page uses. */

export function button(within, name) {
  return within.getByRole("button", { name, exact: true });
}

export function field(within, label) {
  return within.getByLabel(label, { exact: true }).filter({ visible: true });
}

export function card(page, title) {
  return page.locator("section").filter({ has: page.getByRole("heading", { name: title, exact: true }) });
}

/** The large number of a tile, such as "Online". */
export function figure(page, label) {
  return page.getByRole("group", { name: label, exact: true }).locator("p").nth(1);
}

export function rows(within, table) {
  return within.getByRole("table", { name: table, exact: true }).locator("tbody tr");
}

export function latestFires(page) {
  return page.getByRole("list", { name: "Latest fires" }).getByRole("listitem");
}

/** Leaves out the alert region that Next keeps on every page. */
export function problem(page) {
  return page.getByRole("main").getByRole("alert");
}

export function unfold(within, title) {
  return within.locator("summary").getByText(title, { exact: true }).click();
}

/** Fills in each field, by its label. */
export async function fill(within, values) {
  for (const [label, value] of Object.entries(values)) await field(within, label).fill(value);
}

export async function fire(page, url, count) {
  await fill(page, { "Task URL": url, Count: String(count) });
  await button(page, "Fire").click();
}

/** The JSON body of the request that clicking a button sends. */
export async function bodySentBy(page, name, method) {
  const request = page.waitForRequest((each) => each.method() === method && !each.url().endsWith("/eligibility"));
  await button(page, name).click();
  return (await request).postDataJSON();
}

/** Sends a list of ids, and confirms what was read. */
export async function applyList(within, name) {
  await button(within, name).click();
  await button(within.getByRole("dialog"), name).click();
}
