import { button, expect, expectAccessible, test } from "./fixtures.ts";

const HEADINGS = ["Information", "Justification", "Retention", "Recipients", "Safeguards", "Withdrawal"];
const row = (cells) => `| ${cells.join(" | ")} |`;
const TABLE = [HEADINGS, HEADINGS.map(() => "---"), HEADINGS.map(() => "Pseudonymised answers")].map(row).join("\n");

test("a form's wide table scrolls with its words whole, and Hebrew runs from the right", async ({ settings, join }) => {
  const consent = `Zoom ייפתח בעוד רגע.\n\n- לחצו על Start כדי להתחיל\n\n[ ] I am 18. See www.example.org\n\n${TABLE}`;
  const choices = [{ text: "Chrome או דפדפן דומה" }, { text: "Something else" }];
  await settings({
    onboarding: { consent, entryQuestions: [{ name: "browser", prompt: "באיזה browser אתם?", choices }] },
  });
  const page = await join("w1");
  await page.setViewportSize({ width: 360, height: 800 });
  await expect(page.getByText("ייפתח")).toHaveCSS("direction", "rtl");
  await expect(page.getByText("I am 18")).toHaveCSS("direction", "ltr");
  const widths = (locator) => locator.evaluate((box) => box.scrollWidth - box.clientWidth);
  expect(await widths(page.getByRole("group", { name: "Table" }))).toBeGreaterThan(200);
  expect(await widths(page.locator("html"))).toBe(0);
  await expectAccessible(page);

  await button(page, "I agree").click();
  await expect(page.getByText("באיזה")).toHaveCSS("direction", "rtl");
  await expect(page.getByText("דפדפן")).toHaveCSS("direction", "rtl");
  await expect(page.getByText("Something else")).toHaveCSS("direction", "ltr");
  await expectAccessible(page);
});
