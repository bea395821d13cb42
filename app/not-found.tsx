import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Column } from "./(worker)/_parts/column.tsx";
import { Intro } from "./(worker)/_parts/intro.tsx";

export const metadata: Metadata = { title: "Page not found" };

export default function NotFound(): ReactNode {
  return (
    <Column>
      <Intro title="There is no page here">
        If you came to take part in a task, open it again from the site where you found it. If you run this server,{" "}
        <a href="/" className="link">
          go to your tasks
        </a>
        .
      </Intro>
    </Column>
  );
}
