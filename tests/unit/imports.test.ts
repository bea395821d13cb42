import { readFileSync, readdirSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";

function importsOf(file) {
  return ts
    .preProcessFile(readFileSync(file, "utf8"))
    .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
    .map(({ fileName }) => path.join(path.dirname(file), fileName));
}

test("no source files import each other in a circle, even for types", () => {
  const files = ["lib", "app"]
    .flatMap((top) => readdirSync(top, { recursive: true }).map((file) => path.join(top, file)))
    .filter((file) => /\.tsx?$/.test(file) && !file.includes("generated"));
  const unvisited = new Set(files);
  const circles = [];
  const visit = (file, trail) => {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file].join(" → "));
    else if (unvisited.delete(file)) for (const next of importsOf(file)) visit(next, [...trail, file]);
  };
  for (const file of files) visit(file, []);
  expect(circles).toEqual([]);
});
