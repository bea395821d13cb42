import path from "node:path";
import ts from "typescript";

/** Reads a checkout's exported types. Events exist only as types, so this is the one place that knows their fields. */
export function readTypes(root, files) {
  const options = { strict: true, types: [], lib: ["lib.es2022.d.ts"], module: ts.ModuleKind.NodeNext };
  const program = ts.createProgram(
    files.map((file) => path.join(root, file)),
    options,
  );
  const checker = program.getTypeChecker();

  const exportsOf = (file) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path.join(root, file))));
  const typeNamed = (file, name) => checker.getDeclaredTypeOfSymbol(exportsOf(file).find((each) => each.name === name));
  const fieldsOf = (type, describe) =>
    Object.fromEntries(type.getProperties().map((field) => [field.name, describe(checker.getTypeOfSymbol(field))]));

  /** As JSON Schema. A function stands for its first argument, which is an event's payload. */
  function schemaOf(type) {
    const is = (flags) => (type.flags & flags) !== 0;
    // A type that did not resolve would otherwise match anything.
    if (is(ts.TypeFlags.Any)) throw new Error("A type of the contract is `any`, or could not be resolved");
    if (is(ts.TypeFlags.Unknown)) return {};
    if (is(ts.TypeFlags.Null)) return { type: "null" };
    if (is(ts.TypeFlags.BooleanLike)) return { type: "boolean" };
    if (is(ts.TypeFlags.NumberLike)) return { type: "number" };
    if (is(ts.TypeFlags.StringLike)) return { type: "string", ...(type.isLiteral() && { enum: [type.value] }) };
    if (type.isUnion()) return unionOf(type.types.filter(({ flags }) => !(flags & ts.TypeFlags.Undefined)));
    if (checker.isArrayType(type)) return { type: "array", items: schemaOf(checker.getTypeArguments(type)[0]) };
    const [call] = type.getCallSignatures();
    if (call) return call.parameters[0] ? schemaOf(checker.getTypeOfSymbol(call.parameters[0])) : {};
    const required = type.getProperties().filter(({ flags }) => !(flags & ts.SymbolFlags.Optional));
    return { type: "object", properties: fieldsOf(type, schemaOf), required: required.map(({ name }) => name) };
  }

  function unionOf(types) {
    const words = types.filter((type) => type.isStringLiteral());
    const others = types.filter((type) => !words.includes(type)).map(schemaOf);
    const anyOf = [...new Map(others.map((schema) => [JSON.stringify(schema), schema])).values()];
    if (words.length > 0) anyOf.unshift({ type: "string", enum: words.map(({ value }) => value) });
    return anyOf.length === 1 ? anyOf[0] : { anyOf };
  }

  return {
    namesIn: (file) => exportsOf(file).map(({ name }) => name),
    schemaOf: (file, name) => schemaOf(typeNamed(file, name)),
  };
}
