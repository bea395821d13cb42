/** Gives a field its `value` and `onChange` for one key of an object that is being edited. */
export interface Binding<Values> {
  values: Values;
  /** For a key that is null while its field is empty, or whose field is `required`. */
  field: <Key extends keyof Values>(key: Key) => { value: Values[Key]; onChange: (value: Values[Key] | null) => void };
  /** For a key that is undefined while its field is empty. */
  optional: <Key extends keyof Values>(
    key: Key,
  ) => { value: NonNullable<Values[Key]> | null; onChange: (value: Values[Key] | null) => void };
}

export function bind<Values>(values: Values, onChange: (values: Values) => void): Binding<Values> {
  return {
    values,
    field: (key) => ({ value: values[key], onChange: (value) => onChange({ ...values, [key]: value }) }),
    optional: (key) => ({
      value: values[key] ?? null,
      onChange: (value) => onChange({ ...values, [key]: value ?? undefined }),
    }),
  };
}
