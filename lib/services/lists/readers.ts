import { readIds, type IdList, type IdListOptions } from "./id-list.ts";
import { readPayoffs, type PayoffFile, type PayoffFileRequest } from "./payoff-file.ts";

export interface Kinds {
  ids: { options: IdListOptions; result: IdList };
  payoffs: { options: PayoffFileRequest; result: PayoffFile };
}

/** A file to read, in a form that can be sent to a thread. */
export interface ListJob<Kind extends keyof Kinds = keyof Kinds> {
  readonly kind: Kind;
  readonly bytes: Uint8Array;
  readonly options: Kinds[Kind]["options"];
}

const READERS: { [Kind in keyof Kinds]: (bytes: Buffer, options: Kinds[Kind]["options"]) => Kinds[Kind]["result"] } = {
  ids: readIds,
  payoffs: readPayoffs,
};

export function runJob<Kind extends keyof Kinds>({ kind, bytes, options }: ListJob<Kind>): Kinds[Kind]["result"] {
  return READERS[kind](Buffer.from(bytes), options);
}
