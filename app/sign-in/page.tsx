import type { Metadata } from "next";
import { Suspense, type ReactNode } from "react";
import { Card } from "../_ui/card.tsx";
import { Logo } from "../_ui/logo.tsx";
import { SignInForm } from "./sign-in-form.tsx";

export const metadata: Metadata = { title: "Sign in" };

export default function Page(): ReactNode {
  return (
    <main className="mx-auto max-w-sm space-y-5 px-4 py-16">
      <p className="text-center text-lg">
        <Logo />
      </p>
      <Card>
        <h1 className="mb-4 text-xl font-semibold tracking-tight">Sign in to the console</h1>
        <Suspense>
          <SignInForm />
        </Suspense>
      </Card>
      <p className="text-center text-sm text-muted">Here for a study? Use the link that the study gave you.</p>
    </main>
  );
}
