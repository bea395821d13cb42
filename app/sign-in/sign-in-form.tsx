"use client";

import { useSearchParams } from "next/navigation";
import { useState, type ReactNode } from "react";
import { api, useAction } from "../(console)/_shared/server/api.ts";
import { TextField } from "../(console)/_shared/forms/fields.tsx";
import { Form } from "../(console)/_shared/forms/form.tsx";
import { Problem } from "../(console)/_shared/widgets/states.tsx";
import { Button } from "../_ui/button.tsx";
import { Callout } from "../_ui/tone.tsx";

/** Why a sign-in link failed. The address carries only a code, so that a link cannot put words on this page. */
const LINK_PROBLEMS = new Map([
  ["unauthorized", "The token in that link is wrong or out of date. Use the link that the server printed last."],
  ["rate_limited", "Too many wrong tokens came from your address. Wait a minute, then try again."],
]);

function ownUrl(next: string): string {
  const own = URL.canParse(next, location.origin) && new URL(next, location.origin).href;
  return own && own.startsWith(`${location.origin}/`) ? own : "/";
}

export function SignInForm(): ReactNode {
  const query = useSearchParams();
  const [token, setToken] = useState("");
  const signIn = useAction(async () => {
    // People paste the whole sign-in link as often as the token in it.
    const inLink = URL.canParse(token) ? new URL(token).searchParams.get("token") : null;
    await api.signIn({ token: inLink ?? token });
    location.replace(ownUrl(query.get("next") ?? "/"));
  });
  const problem = query.get("problem");

  return (
    <Form onSubmit={signIn.run}>
      {problem !== null && token === "" && (
        <Callout tone="bad">{LINK_PROBLEMS.get(problem) ?? "That link did not sign you in. Try it again."}</Callout>
      )}
      <TextField
        label="Admin token or API key"
        hint="The server prints a sign-in link when it starts. Paste it, its token, or a key from your admin."
        type="password"
        autoComplete="current-password"
        autoFocus
        required
        value={token}
        onChange={setToken}
      />
      <Problem error={signIn.error} />
      <Button type="submit" variant="primary" className="w-full" aria-disabled={signIn.pending}>
        Sign in
      </Button>
    </Form>
  );
}
