import type { ReactNode } from "react";
import type { FireRequest } from "@/lib/contract/fires.ts";
import type { Role } from "@/lib/contract/groups.ts";
import { LIMITS } from "@/lib/contract/limits.ts";
import { bind } from "../forms/binding.ts";
import { Checkbox, SelectField, TextField } from "../forms/fields.tsx";
import { ItemList } from "../forms/item-list.tsx";
import { NamesField } from "../forms/names-field.tsx";
import { NumberField } from "../forms/number-fields.tsx";

type Grouping = Pick<FireRequest, "roles" | "meetOnce">;
type Policy = NonNullable<FireRequest["onDropout"]>;

/** Who makes up a group, for a fire or a standing rule. */
export function GroupFields({
  value,
  onChange,
}: {
  value: Grouping;
  onChange: (changes: Grouping) => void;
}): ReactNode {
  return (
    <>
      <ItemList<Role>
        noun="role"
        hint="Their places add up to the group’s size. Roles that anyone could fill are dealt at random."
        value={value.roles}
        onChange={(roles) => onChange({ roles })}
        most={LIMITS.roles}
        blank={{ name: "", count: 1 }}
      >
        {(role, onChangeRole) => {
          const { field, optional } = bind(role, onChangeRole);
          return (
            <>
              <TextField label="Name" required maxLength={LIMITS.tagLength} {...field("name")} />
              <NumberField label="Places" whole required min={1} max={LIMITS.fireCount} {...field("count")} />
              <NamesField label="Tags needed" {...optional("tags")} />
            </>
          );
        }}
      </ItemList>
      <Checkbox
        label="No two people meet twice"
        hint="For those who come back for another group."
        value={value.meetOnce === true}
        onChange={(on) => onChange({ meetOnce: on || undefined })}
      />
    </>
  );
}

const POLICIES = [
  ["continue", "The others go on"],
  ["dissolve", "Release the others"],
  ["replace", "Send one replacement"],
] as const;

const POLICY_HINTS: Record<Policy, string> = {
  continue: "They are told, and may finish or leave. Either way they are paid.",
  dissolve: "They are paid as if they had finished.",
  replace: "The newcomer joins a task that is under way.",
};

export function DropoutField({
  value = "replace",
  onChange,
}: {
  value?: Policy;
  onChange: (policy: Policy) => void;
}): ReactNode {
  return (
    <SelectField
      label="If a member drops out"
      hint={POLICY_HINTS[value]}
      options={POLICIES}
      value={value}
      onChange={onChange}
    />
  );
}
