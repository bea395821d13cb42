import { useState, type ReactNode } from "react";
import { LIMITS } from "@/lib/contract/limits.ts";
import type { StandingRule } from "@/lib/contract/settings.ts";
import type { TaskView } from "@/lib/contract/tasks.ts";
import { Button } from "../../../_ui/button.tsx";
import { bind } from "../forms/binding.ts";
import { UrlField } from "../forms/fields.tsx";
import { Form, WhileUnchanged } from "../forms/form.tsx";
import { NumberField } from "../forms/number-fields.tsx";
import { api, useAction } from "../server/api.ts";
import { COSTLY_SETTINGS, useMay } from "../server/rights.tsx";
import { NEW_LOBBY_RULE } from "../task/rule-fields.tsx";
import { CopyField } from "../widgets/copy-field.tsx";
import { Problem } from "../widgets/states.tsx";
import type { Recipe } from "./recipes.ts";

interface Props {
  task: TaskView;
  recipe: Recipe;
}

const ON_DROPOUT = {
  continue: "This also sets what follows a dropout: the others are told, and may go on or leave with their pay.",
  dissolve: "This also sets what follows a dropout: the others are told, and leave with their pay.",
};

/** Asks where the tool runs. That goes into the rule for groups, or else gives a URL to fire to. */
export function ToolAddress(props: Props): ReactNode {
  const may = useMay()("updateTask", COSTLY_SETTINGS);
  if (may === undefined) return null;
  const hasGroups = props.task.standingRule !== null || props.task.purpose === "lobby";
  return (
    <div className="border-t border-line pt-4">
      {hasGroups && may ? <ForRule {...props} /> : <ForFire {...props} />}
    </div>
  );
}

function ForRule({ task, recipe }: Props): ReactNode {
  const rule = task.standingRule;
  const [typed, setTyped] = useState<string>();
  const [newRule, setNewRule] = useState(NEW_LOBBY_RULE);
  const { field } = bind(newRule, setNewRule);
  // A URL that was not made for this tool stays in force until the requester gives another.
  const otherUrl = rule && recipe.urlFor(rule.url) !== rule.url ? rule.url : undefined;
  const address = typed ?? (rule && !otherUrl ? rule.url : "");
  const save = useAction(() => {
    const standingRule: StandingRule = {
      ...(rule ?? newRule),
      url: recipe.urlFor(address),
      track: true,
      onDropout: recipe.onDropout,
      noticeClosedTab: undefined,
      noticeWhenSafe: true,
    };
    return api.updateTask({ task: task.name, standingRule });
  });
  return (
    <Form onSubmit={save.run}>
      <UrlField
        label={recipe.address.label}
        placeholder={recipe.address.example}
        hint={otherUrl && <span className="wrap-anywhere">Until you save this, groups go to {otherUrl}</span>}
        required
        value={address}
        onChange={setTyped}
      />
      {!rule && (
        <div className="grid max-w-md grid-cols-2 gap-4">
          <NumberField label="Group size" whole required min={1} max={LIMITS.fireCount} {...field("groupSize")} />
          <NumberField label="Most groups" whole required min={1} max={100_000} {...field("maxGroups")} />
        </div>
      )}
      <p className="text-sm text-muted">{ON_DROPOUT[recipe.onDropout]}</p>
      <Problem error={save.error} />
      <div className="flex items-center gap-3">
        <Button type="submit" aria-disabled={save.pending}>
          Send groups there
        </Button>
        <span role="status" className="text-sm text-muted">
          <WhileUnchanged>{save.result && "Saved."}</WhileUnchanged>
        </span>
      </div>
    </Form>
  );
}

function ForFire({ recipe }: Props): ReactNode {
  const [address, setAddress] = useState("");
  return (
    <div className="space-y-4">
      <UrlField
        label={recipe.address.label}
        placeholder={recipe.address.example}
        value={address}
        onChange={setAddress}
      />
      {address.trim() && (
        <CopyField
          label="URL to fire to"
          hint="Turn on “Track each seat” when you fire."
          value={recipe.urlFor(address)}
        />
      )}
    </div>
  );
}
