import fc from "fast-check";
import { expect, test } from "vitest";
import { resolveTaskUrl, withParams } from "../../lib/rules/dispatch/task-url.ts";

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
