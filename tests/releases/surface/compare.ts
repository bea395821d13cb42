import { inputBreaks, outputBreaks } from "./schemas.ts";

// Each function takes what a release had and what there is now, and lists what would break a program.

const show = JSON.stringify;

/** Compares two objects name by name. New names are free. */
const each = (compare) => (before, now, at) =>
  Object.entries(before).flatMap(([name, value]) =>
    now?.[name] === undefined ? [`${at} ${name}: is gone`] : compare(value, now[name], `${at} ${name}`, name),
  );

/** Values stay as they are, and lists and objects may only grow. */
function kept(before, now, at) {
  if (Array.isArray(before) && Array.isArray(now)) {
    return before.filter((item) => !now.includes(item)).map((item) => `${at} ${item}: is gone`);
  }
  if (before?.constructor === Object) return each(kept)(before, now, at);
  return before === now ? [] : [`${at}: was ${show(before)}, and is ${show(now)}`];
}

/** Programs read columns by position too, so new ones go last. */
function columnsKept(before, now, at) {
  return before.flatMap((name, index) => kept(name, now[index], `${at} column ${index + 1}`));
}

function notLowered(before, now, at) {
  return now >= before ? [] : [`${at}: fell from ${before} to ${now}`];
}

function accessKept(before, now, at) {
  return before === "admin" || now === "anyone" ? [] : kept(before, now, at);
}

function commandKept(before, now, at) {
  const required = [
    ...now.arguments
      .filter((each, index) => each.required && !before.arguments[index]?.required)
      .map((each) => each.name),
    ...now.requiredFlags.filter((flag) => !before.requiredFlags.includes(flag)),
  ];
  return [
    ...before.arguments.slice(now.arguments.length).map(({ name }) => `${at} ${name}: is gone`),
    ...required.map((name) => `${at} ${name}: is required`),
    ...kept(before.flags, now.flags, at),
  ];
}

const RULES = {
  access: each(accessKept),
  workerMessages: each(inputBreaks),
  workerReplies: each(outputBreaks),
  workerEvents: each(outputBreaks),
  consoleMessages: each(inputBreaks),
  consoleEvents: each(outputBreaks),
  webhookEvents: each(outputBreaks),
  limits: each(notLowered),
  commands: each(commandKept),
  csvColumns: each(columnsKept),
};

/** Compares the parts of a surface that `now` has: the declared ones, or the served ones. */
export function surfaceBreaks(before, now) {
  return Object.keys(now).flatMap((part) => (RULES[part] ?? kept)(before[part] ?? {}, now[part], part));
}

function parametersOf({ parameters }) {
  const keyOf = (parameter) => `${parameter.in}.${parameter.name}`;
  return {
    properties: Object.fromEntries(parameters.map((parameter) => [keyOf(parameter), parameter.schema])),
    required: parameters.filter((parameter) => parameter.required).map(keyOf),
  };
}

const contentKept = (compare) => each((before, now, at) => compare(before.schema, now.schema, at));

function responseKept(before, now, at) {
  return before.$ref ? kept(before, now, at) : contentKept(outputBreaks)(before.content, now.content, at);
}

function operationKept(before, now, at) {
  const newBody = before.requestBody ? {} : now.requestBody?.content;
  return [
    ...kept(before.operationId, now.operationId, `${at} operationId`),
    ...inputBreaks(parametersOf(before), parametersOf(now), `${at} parameters`),
    ...contentKept(inputBreaks)(before.requestBody?.content ?? {}, now.requestBody?.content, `${at} body`),
    ...Object.values(newBody ?? {}).flatMap(({ schema }) =>
      (schema.required ?? []).map((name) => `${at} body.${name}: is required`),
    ),
    ...each(responseKept)(before.responses, now.responses, at),
  ];
}

/** With each named schema written out where it is used. */
function inlined(document) {
  const named = (value) => document.components.schemas?.[value?.$ref?.replace("#/components/schemas/", "")];
  const expand = (_key, value) => (named(value) ? { ...named(value), ...value, $ref: undefined } : value);
  return JSON.parse(JSON.stringify(document, expand));
}

export function openApiBreaks(...documents) {
  const [before, now] = documents.map(inlined);
  return [
    ...each(each(operationKept))(before.paths, now.paths, "route"),
    ...each(responseKept)(before.components.responses, now.components.responses, "response"),
  ];
}
