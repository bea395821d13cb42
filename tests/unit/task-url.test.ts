import fc from "fast-check";
import { expect, test } from "vitest";
import { blankFire } from "../../lib/rules/model/fire-states.ts";
import { resolveTaskUrl, taskUrlFor, withParams } from "../../lib/rules/dispatch/task-url.ts";
import { blankStay } from "../../lib/rules/people/stay.ts";

const PUBLIC_URL = "https://pool.example";

test.each([
  ["mytasksite.com", "https://mytasksite.com/"],
  ["mytasksite.com:8443/a?b=c:d#e", "https://mytasksite.com:8443/a?b=c:d#e"],
  ["localhost:8000", "https://localhost:8000/"],
  ["192.0.2.7:8000/x", "https://192.0.2.7:8000/x"],
  ["//cdn.example/x", "https://cdn.example/x"],
  ["/sample-task", "https://pool.example/sample-task"],
  ["HTTP://Lab.Example/a b", "http://lab.example/a%20b"],
])("%s is read as %s", (typed, full) => {
  expect(resolveTaskUrl(typed, PUBLIC_URL)).toBe(full);
});

test.each([
  "javascript:alert(1)",
  "java\tscript:alert(1)",
  "mailto:a@b.example",
  "file:///x",
  "https:/lab.example",
  "http://",
  "two words",
])("%j is refused", (typed) => {
  expect(() => resolveTaskUrl(typed, PUBLIC_URL)).toThrow(/^url: /);
});

test.each([
  ["?sig=a%2fb+c&flag#part?x=1", "?sig=a%2fb+c&flag&workerId=w1#part?x=1"],
  ["?workerId=theirs", "?workerId=theirs"],
  ["?workerId=&a=1", "?workerId=w1&a=1"],
  ["?workerId=<workerId>", "?workerId=w1"],
  ["?", "?workerId=w1"],
])("the requester's %s becomes %s", (own, result) => {
  expect(withParams(`https://t.example/${own}`, [["workerId", "w1"]])).toBe(`https://t.example/${result}`);
});

test("any parameters arrive unchanged, each once, and leave the address alone", () => {
  const text = fc.string({ unit: "grapheme", minLength: 1 });
  fc.assert(
    fc.property(fc.uniqueArray(fc.tuple(text, text), { selector: ([name]) => name }), (params) => {
      const url = new URL(withParams("https://t.example/a#end", params));
      expect([...url.searchParams]).toEqual(params);
      expect(url.origin + url.pathname + url.hash).toBe("https://t.example/a#end");
    }),
    { seed: 1 },
  );
});

function urlFor(typed, { workerId = "w1", params = [], ...fire } = {}) {
  const order = { ...blankFire(0), id: "G1", url: resolveTaskUrl(typed, PUBLIC_URL), ...fire };
  const seat = { number: 2, waitedMs: 0, seatToken: () => "T" };
  return taskUrlFor(order, { ...blankStay(0), workerId, params }, seat).replace("https://t.example", "");
}

test.each([
  ["/?participant={{%PROLIFIC_PID%}}", "/?participant=w1&workerId=w1"],
  ["/?p=%7B%7B%25PROLIFIC_PID%25%7D%7D", "/?p=w1&workerId=w1"],
  ["/{{%PROLIFIC_PID%}}/?id=%SURVEY_CODE%", "/w1/?id=w1&workerId=w1"],
  ["/g/{groupId}/{seat}?label={groupId}.{WORKERID}#/{workerId}", "/g/G1/2?label=G1.w1&workerId=w1#/w1"],
  ["/?role={role}&json={other}&sig=a%2fb", "/?role=&json={other}&sig=a%2fb&workerId=w1"],
])("the placeholders of %s are filled in", (typed, filled) => {
  expect(urlFor(`t.example${typed}`)).toBe(filled);
});

test("an assigned condition outweighs the entry link's, which otherwise passes", () => {
  const params = [
    ["condition", "mine"],
    ["SESSION_ID", "s 1"],
  ];
  const typed = "t.example/{condition}/{{%SESSION_ID%}}";
  expect(urlFor(typed, { params })).toMatch(/^\/mine\/s%201\?/);
  expect(urlFor(typed, { params, condition: "drawn" })).toMatch(/^\/drawn\/s%201\?/);
});

test("no value can change the page or the other parameters", () => {
  const nasty = fc.oneof(
    fc.constantFrom("../admin", "a&x=1#", "{groupId}", "$&", "%2e%2e"),
    fc.string({ unit: "grapheme", minLength: 3 }),
  );
  fc.assert(
    fc.property(nasty, (workerId) => {
      const url = new URL(`https://t.example${urlFor("t.example/a/{workerId}/b?id={workerId}", { workerId })}`);
      expect(url.pathname.split("/").map(decodeURIComponent)).toEqual(["", "a", workerId, "b"]);
      expect(Object.fromEntries(url.searchParams)).toEqual({ id: workerId, workerId });
    }),
    { seed: 1 },
  );
  expect(urlFor("t.example/a/{condition}/b", { params: [["condition", ".."]] })).toMatch(/^\/a\/\/b\?/);
});
