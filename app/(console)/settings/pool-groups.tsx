import type { ReactNode } from "react";
import { LIMITS } from "@/lib/contract/limits.ts";
import { bind } from "../_shared/forms/binding.ts";
import { PURPOSES } from "../_shared/forms/choices.ts";
import { ItemList } from "../_shared/forms/item-list.tsx";
import { Checkbox, SelectField, TextArea, TextField } from "../_shared/forms/fields.tsx";
import { NumberField } from "../_shared/forms/number-fields.tsx";
import { NEW_LOBBY_RULE, NEW_RULE, RuleFields } from "../_shared/task/rule-fields.tsx";
import { Group, IN_MINUTES, IN_SECONDS, type Settings } from "./group.tsx";

export function InstructionsGroup({ field, values }: Settings): ReactNode {
  return (
    <Group
      title="Waiting page"
      about="Say what the task is and when to expect it. Waiting pages show a change at once."
    >
      <TextField
        label="Title"
        hint="Workers see it in place of the task’s name."
        className="col-span-full"
        maxLength={LIMITS.taskNameLength}
        value={values.title ?? ""}
        onChange={(title) => field("title").onChange(title || null)}
      />
      <TextArea
        label="Instructions"
        hint="Markdown: **bold**, lists, links and pictures."
        className="col-span-full"
        rows={5}
        maxLength={LIMITS.markdownLength}
        {...field("instructions")}
      />
    </Group>
  );
}

export function WaitingGroup({ field }: Settings): ReactNode {
  return (
    <Group title="Waiting" about="How long a stay can last, and what may interrupt it.">
      <NumberField
        label="Longest wait"
        hint="Then the worker is dismissed with their pay."
        required
        {...IN_MINUTES}
        {...field("maxWaitSeconds")}
      />
      <NumberField
        label="Time to reconnect"
        hint="A worker who is back in time keeps their place, and is paid for the gap."
        required
        {...IN_SECONDS}
        min={0}
        {...field("graceSeconds")}
      />
      <NumberField
        label="Longest break"
        hint="Breaks are unpaid. 0 turns them off."
        required
        {...IN_MINUTES}
        min={0}
        {...field("maxBreakSeconds")}
      />
    </Group>
  );
}

export function AlertGroup({ field }: Settings): ReactNode {
  return (
    <Group
      title="Alerts and misses"
      about="An alert that runs out while seats are open is a miss. Losing the race is not."
    >
      <NumberField label="Time to answer an alert" required {...IN_SECONDS} {...field("alertSeconds")} />
      <NumberField
        label="Ask “Still there?” every"
        hint="No answer is a miss."
        placeholder="Never"
        {...IN_MINUTES}
        {...field("checkEverySeconds")}
      />
      <NumberField
        label="Dismiss after"
        hint="0 dismisses nobody."
        unit="misses"
        whole
        required
        max={1_000}
        {...field("maxMisses")}
      />
      <NumberField label="Forget a miss after" required {...IN_MINUTES} {...field("missExpirySeconds")} />
    </Group>
  );
}

export function EntryGroup({ field, values }: Settings): ReactNode {
  return (
    <Group title="Pool" about="Who may enter, and how often. Bans and the allow list are on the People page.">
      <NumberField
        label="Largest pool"
        hint="Others are turned away before their pay starts."
        unit="workers"
        placeholder="No limit"
        whole
        max={1_000_000}
        {...field("maxPoolSize")}
      />
      <NumberField
        label="Pool is low below"
        hint="Sends the pool.low webhook."
        unit="workers"
        placeholder="Never"
        whole
        min={1}
        max={LIMITS.fireCount}
        {...field("lowPoolBelow")}
      />
      <Checkbox
        label="Return to the pool"
        hint="A worker who finishes a tracked seat starts a new paid stay."
        {...field("returnToPool")}
      />
      <Checkbox
        label="Each worker only once"
        hint="A worker who has had a seat cannot enter again."
        {...field("oncePerWorker")}
      />
      <div className="col-span-full">
        <ItemList
          noun="cap"
          hint="Keeps the pool from filling with one side. Past a tag’s cap, those who have it are turned away."
          value={values.tagCaps}
          onChange={(caps) => field("tagCaps").onChange(caps ?? [])}
          most={LIMITS.tagsPerFire}
          blank={{ tag: "", max: 4 }}
        >
          {(cap, onChange) => (
            <>
              <TextField label="Tag" required maxLength={LIMITS.tagLength} {...bind(cap, onChange).field("tag")} />
              <NumberField label="Most waiting" whole required max={1_000_000} {...bind(cap, onChange).field("max")} />
            </>
          )}
        </ItemList>
      </div>
    </Group>
  );
}

export function RuleGroup({ field, values }: Settings): ReactNode {
  const { value, onChange } = field("standingRule");
  const isLobby = values.purpose === "lobby";
  return (
    <Group id="groups" title="Groups" about="A standing rule sends groups as they gather, with no Fire from you.">
      <div className="col-span-full space-y-4">
        <SelectField label="What the task is for" className="max-w-xs" options={PURPOSES} {...field("purpose")} />
        <Checkbox
          label="Send a group whenever enough workers are waiting"
          value={value !== null}
          onChange={(on) => onChange(on ? (isLobby ? NEW_LOBBY_RULE : NEW_RULE) : null)}
        />
        {value && <RuleFields value={value} onChange={onChange} />}
      </div>
    </Group>
  );
}
