import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Card } from "../../_ui/card.tsx";
import { Intro } from "../_parts/intro.tsx";
import { Rows } from "../_parts/rows.tsx";
import { SampleTask } from "./sample-task.tsx";
import { WayBack } from "./way-back.tsx";

export const metadata: Metadata = { title: "Sample task" };

interface PageProps {
  searchParams: Promise<Record<string, string | string[]>>;
}

export default async function Page({ searchParams }: PageProps): Promise<ReactNode> {
  const params = Object.entries(await searchParams).flatMap(([name, values]) =>
    [values].flat().map((value): [string, string] => [name, value]),
  );
  const query = new URLSearchParams(params);
  const tracked = query.has("seatToken");

  return (
    <>
      <Intro title="Sample task">You made it. In a real study, the requester's own page opens here.</Intro>
      <Card>
        <SampleTask tracked={tracked} />
      </Card>
      {!tracked && query.has("workerId") && <WayBack query={query.toString()} />}
      <Card title="What this page received">
        {params.length > 0 ? (
          <Rows rows={params} />
        ) : (
          <p className="text-muted">Nothing. Fire a worker to this address, and their id shows up here.</p>
        )}
      </Card>
    </>
  );
}
