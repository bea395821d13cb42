import { useId, useState, type ComponentProps, type ReactNode } from "react";

export const CONTROL_CLASS =
  "min-h-10 w-full min-w-0 rounded-lg border border-edge bg-surface px-3 py-1.5 text-base font-normal text-ink placeholder:text-muted placeholder:italic disabled:opacity-60 aria-invalid:border-bad sm:text-sm";

export interface FieldProps<Value> {
  label: string;
  hint?: ReactNode;
  /** What is wrong with the value. */
  problem?: string;
  value: Value;
  onChange: (value: Value) => void;
  /** For the field as a whole. */
  className?: string;
}

type Native<Tag extends "input" | "textarea" | "select"> = Omit<ComponentProps<Tag>, keyof FieldProps<unknown>>;

interface FrameProps extends Pick<FieldProps<unknown>, "label" | "hint" | "problem" | "className"> {
  children: (control: { id: string; "aria-describedby": string; "aria-invalid": boolean }) => ReactNode;
}

/** A label, a hint and a problem, tied to the control between them. */
export function Field({ label, hint, problem, className = "", children }: FrameProps): ReactNode {
  const id = useId();
  return (
    <div className={`min-w-0 ${className}`}>
      <label htmlFor={id} className="mb-1 block text-sm font-medium wrap-anywhere">
        {label}
      </label>
      {children({ id, "aria-describedby": `${id}-note`, "aria-invalid": problem !== undefined })}
      <div id={`${id}-note`} className="text-xs *:mt-1">
        {problem && <p className="font-medium text-bad">{problem}</p>}
        {hint && <p className="text-muted">{hint}</p>}
      </div>
    </div>
  );
}

export interface TextFieldProps extends FieldProps<string>, Native<"input"> {
  unit?: string;
  /** Why the value, though valid, may be a slip. If it was typed here, its form asks before it submits. */
  doubt?: string;
}

export function TextField(props: TextFieldProps): ReactNode {
  const { label, hint, problem, className, onChange, unit, doubt, ...input } = props;
  const [typed, setTyped] = useState(false);
  return (
    <Field {...{ label, hint, problem, className }}>
      {(control) => (
        <div className="relative">
          <input
            dir="auto"
            autoComplete="off"
            {...control}
            {...input}
            aria-describedby={`${control.id}-unit ${control["aria-describedby"]}`}
            className={CONTROL_CLASS}
            style={unit ? { paddingRight: `${unit.length + 3}ch` } : undefined}
            data-doubt={typed ? doubt : undefined}
            onChange={(event) => {
              setTyped(true);
              onChange(event.target.value);
            }}
          />
          <span
            id={`${control.id}-unit`}
            className="pointer-events-none absolute inset-y-0 right-3 flex items-center text-sm text-muted"
          >
            {unit}
          </span>
        </div>
      )}
    </Field>
  );
}

/** Where workers are to go. */
export function UrlField(field: TextFieldProps): ReactNode {
  const typed = field.value.trim();
  const looksPasted = /\s|[.,;!]$/.test(typed) || (typed.split(/https?:\/\//i).length > 2 && !typed.includes("?"));
  const doubt = `Workers will be sent to all of this, which looks like more than an address: ${typed.slice(0, 300)}`;
  return <TextField inputMode="url" {...field} doubt={looksPasted ? doubt : undefined} />;
}

type TextAreaProps = FieldProps<string> & Native<"textarea">;

export function TextArea({ label, hint, problem, className, onChange, ...area }: TextAreaProps): ReactNode {
  return (
    <Field {...{ label, hint, problem, className }}>
      {(control) => (
        <textarea
          dir="auto"
          rows={4}
          {...control}
          {...area}
          className={`block ${CONTROL_CLASS}`}
          onChange={(event) => onChange(event.target.value)}
        />
      )}
    </Field>
  );
}

interface SelectProps<Value extends string> extends FieldProps<Value>, Native<"select"> {
  options: readonly (readonly [value: Value, label: string])[];
}

export function SelectField<Value extends string>(props: SelectProps<Value>): ReactNode {
  const { label, hint, problem, className, onChange, options, ...select } = props;
  return (
    <Field {...{ label, hint, problem, className }}>
      {(control) => (
        <select
          {...control}
          {...select}
          className={CONTROL_CLASS}
          onChange={(event) => onChange(event.target.value as Value)}
        >
          {options.map(([value, text]) => (
            <option key={value} value={value}>
              {text}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

type CheckboxProps = Omit<FieldProps<boolean>, "problem"> & Native<"input">;

export function Checkbox({ label, hint, className = "", value, onChange, ...input }: CheckboxProps): ReactNode {
  const id = useId();
  return (
    <div className={`flex items-start gap-2.5 ${className}`}>
      <input
        id={id}
        type="checkbox"
        aria-describedby={`${id}-note`}
        {...input}
        checked={value}
        className="mt-0.5 size-4 shrink-0 accent-accent"
        onChange={(event) => onChange(event.target.checked)}
      />
      <div className="min-w-0">
        <label htmlFor={id} className="block text-sm font-medium">
          {label}
        </label>
        <p id={`${id}-note`} className="text-xs text-muted">
          {hint}
        </p>
      </div>
    </div>
  );
}
