import fc from "fast-check";
import { expect, test } from "vitest";
import { readQuery } from "../../lib/server/http/query.ts";

test.each([
  "task=s&amp;workerId=w1",
  "task=s&amp;amp;workerId=w1",
  "task=s&amp%3BworkerId=w1",
  "task=s%26amp%3BworkerId=w1",
  "task=s?workerId=w1",
  "task=s;workerId=w1",
  "task=s\\u0026workerId=w1",
  "task=s%26workerId%3Dw1",
  "task%3Ds%26workerId%3Dw1",
  "task=3Ds&workerId=3Dw1",
  "?task=s&&workerId=w1&",
  "TASK=s&worker_id=w1",
  "task=s&workerId=%20w1%E2%80%8B",
  "task=s&workerId=%22w1%22",
  "task=s&workerId=w1.",
  "task=s&workerId=w1)",
  "task=s&workerId={{id}}&workerId=w1",
  "task=s&workerId=&workerId=w1",
])("%s reads as the clean link would", (query) => {
  expect(readQuery(query)).toEqual({ task: "s", workerId: "w1" });
});

test.each([
  ["workerId=w1?utm_source=mail", { workerId: "w1", utm_source: "mail" }],
  ["workerId=ann+lab@uni.example", { workerId: "ann+lab@uni.example" }],
  ["workerId=Ann+Lee", { workerId: "Ann Lee" }],
  ["workerId=J.R.", { workerId: "J.R." }],
  ["workerId=w1&next=https://a.example/?b=c;d", { workerId: "w1", next: "https://a.example/?b=c;d" }],
  ["workerId=w1&Task=a&task=b", { workerId: "w1", Task: "a", task: "b" }],
  ["workerId=w1&note=100%", { workerId: "w1", note: "100%" }],
])("%s keeps what may be meant", (query, fields) => {
  expect(readQuery(query)).toEqual(fields);
});

test("parameters that are not ours pass on as they came, whatever they hold", () => {
  const others = fc.dictionary(fc.stringMatching(/^x_[a-z]{1,6}$/), fc.string({ unit: "grapheme" }));
  const passesOn = (fields) => {
    const all = { workerId: "w1", ...fields };
    expect(readQuery(new URLSearchParams(all).toString())).toEqual(all);
  };
  fc.assert(fc.property(others, passesOn), { seed: 1, numRuns: 300 });
  passesOn({ x_html: "a &amp; b", x_link: "https://a.example/?task=t&workerId=other" });
});
