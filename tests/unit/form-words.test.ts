import { expect, test } from "vitest";
import { inFormWords, LABELS } from "../../app/(console)/_shared/forms/form-words.ts";
import { parseInput } from "../../lib/contract/errors.ts";
import { fireRequest } from "../../lib/contract/fires.ts";
import { settingsPatch } from "../../lib/contract/settings.ts";

function refusalOf(schema, input) {
  try {
    return parseInput(schema, input, "body");
  } catch (error) {
    return inFormWords(error.message);
  }
}

test("every setting and every field of a fire has its form's words", () => {
  const names = [...Object.keys(settingsPatch.shape), ...Object.keys(fireRequest.shape)];
  expect(names.filter((name) => !LABELS[name])).toEqual([]);
});

test("a refusal names fields as the form does, and counts from one", () => {
  const rule = { url: "a.example", groupSize: 2, maxGroups: 1 };
  expect(refusalOf(settingsPatch, { standingRule: { ...rule, roles: [{ name: " ", count: 2 }] } })).toBe(
    "Groups, Role 1, Name: is empty.",
  );
  expect(refusalOf(fireRequest, { url: "a.example", count: 1, widenAfterSeconds: 1, timeLimitSeconds: 1 })).toBe(
    "Alert as many more every: needs “Alert at first”. Time limit: needs “Track each seat” to be on.",
  );
});

test("what the user typed stays as it is", () => {
  const message = 'A task named "maxGroups" exists already. Choose another name, or change that one.';
  expect(inFormWords(message)).toBe(message);
});
