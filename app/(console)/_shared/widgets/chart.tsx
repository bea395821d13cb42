import dynamic from "next/dynamic";
import type { ReactNode } from "react";
import type { PlotProps } from "./plot.tsx";

// The chart library is most of the console's weight, and no button should wait for it.
const Plot = dynamic(
  () =>
    import("./plot.tsx").then(
      (module) => module.Plot,
      () => MissingPlot,
    ),
  { ssr: false },
);

/** A download that fails must not take the rest of the page with it. */
function MissingPlot(): ReactNode {
  return <Placeholder>The chart could not be loaded. Reload the page to see it.</Placeholder>;
}

function Placeholder({ children }: { children: ReactNode }): ReactNode {
  return <p className="grid h-full place-items-center rounded-lg bg-sunken p-4 text-center text-muted">{children}</p>;
}

interface ChartProps extends PlotProps {
  title: string;
  /** The chart's point in a few words, for those who cannot see it too. */
  summary?: string;
  /** Stands in for a chart without points. */
  empty?: string;
  heightPx?: number;
}

export function Chart({ title, summary, empty, heightPx = 160, ...plot }: ChartProps): ReactNode {
  return (
    <figure className="min-w-0">
      <figcaption className="mb-2">
        <span className="block text-sm font-medium">{title}</span>
        <span className="block text-xs text-muted">{summary}</span>
      </figcaption>
      <div style={{ height: heightPx }} className="overflow-hidden text-xs">
        {plot.points.length > 0 ? <Plot {...plot} title={title} /> : <Placeholder>{empty}</Placeholder>}
      </div>
    </figure>
  );
}
