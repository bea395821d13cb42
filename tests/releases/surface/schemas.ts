import { isDeepStrictEqual } from "node:util";

// Compares two JSON Schemas as a program written against the first would. Each function returns what would break it.

const LOWER_BOUNDS = ["minimum", "exclusiveMinimum", "minLength", "minItems", "minProperties"];
const UPPER_BOUNDS = ["maximum", "exclusiveMaximum", "maxLength", "maxItems", "maxProperties"];
const EXACT_RULES = ["pattern", "format", "multipleOf", "uniqueItems"];

const show = JSON.stringify;
const isSchema = (value) => typeof value === "object";

/** The alternatives that a schema allows, each with one type and at most one value. */
function casesOf(schema) {
  // Skipping what cannot be read would let any change behind it pass.
  if (schema.$ref || schema.allOf || schema.prefixItems) throw new Error(`Cannot compare ${show(schema)}`);
  const { anyOf, oneOf = anyOf, enum: values, ...rest } = schema;
  if (oneOf) return oneOf.flatMap(casesOf);
  if (Array.isArray(rest.type)) return rest.type.flatMap((type) => casesOf({ ...schema, type }));
  return values ? values.map((value) => ({ ...rest, const: value })) : [rest];
}

/** Whether every value of the type `inner` is also of the type `outer`. */
function fits(inner, outer) {
  return outer === undefined || inner === outer || (inner === "integer" && outer === "number");
}

/** Each old case is judged against the new one that suits it best. */
function compareCases(before, now, at, isSameKind, compare) {
  return casesOf(before).flatMap((old) => {
    const candidates = casesOf(now).filter(
      (each) => isSameKind(old, each) && (!("const" in each) || each.const === old.const),
    );
    const [closest] = candidates.map((each) => compare(old, each)).sort((a, b) => a.length - b.length);
    return closest ?? [`${at}: can no longer be ${"const" in old ? show(old.const) : (old.type ?? "anything")}`];
  });
}

function compareParts(before, now, at, compare) {
  const fields = Object.entries(before.properties ?? {}).flatMap(([name, schema]) =>
    now.properties?.[name] ? compare(schema, now.properties[name], `${at}.${name}`) : [`${at}.${name}: is gone`],
  );
  const parts = ["items", "additionalProperties", "propertyNames"]
    .filter((part) => isSchema(before[part]))
    .flatMap((part) => compare(before[part], isSchema(now[part]) ? now[part] : {}, `${at}[]`));
  return [...fields, ...parts];
}

/** For what a program sends: all that was taken is still taken, and means the same. */
export function inputBreaks(before, now, at) {
  const changed = "default" in before && !isDeepStrictEqual(before.default, now.default);
  const compare = (old, each) => [
    ...[
      ...LOWER_BOUNDS.filter((rule) => each[rule] > (old[rule] ?? -Infinity)),
      ...UPPER_BOUNDS.filter((rule) => each[rule] < (old[rule] ?? Infinity)),
      ...EXACT_RULES.filter((rule) => rule in each && each[rule] !== old[rule]),
      ...(each.additionalProperties === false && old.additionalProperties !== false ? ["additionalProperties"] : []),
    ].map((rule) => `${at}: is narrower (${rule})`),
    ...(each.required ?? [])
      .filter((name) => !old.required?.includes(name))
      .map((name) => `${at}.${name}: is required`),
    ...compareParts(old, each, at, inputBreaks),
  ];
  return [
    ...(changed ? [`${at}: the default was ${show(before.default)}, and is ${show(now.default)}`] : []),
    ...compareCases(before, now, at, (old, each) => fits(old.type, each.type), compare),
  ];
}

/** For what a program reads: every field and value is still there, and none has a type that it never had. */
export function outputBreaks(before, now, at) {
  const compare = (old, each) => [
    ...(old.required ?? [])
      .filter((name) => each.properties?.[name] && !each.required?.includes(name))
      .map((name) => `${at}.${name}: may be missing`),
    ...compareParts(old, each, at, outputBreaks),
  ];
  const newTypes = casesOf(now)
    .filter((each) => !casesOf(before).some((old) => fits(each.type, old.type)))
    .map((each) => `${at}: may be ${each.type ?? "anything"}`);
  return [...new Set(newTypes), ...compareCases(before, now, at, (old, each) => fits(each.type, old.type), compare)];
}
