// The options of fields that stand on more than one page.

export const PLATFORMS = [
  ["link", "A plain link"],
  ["prolific", "Prolific"],
  ["connect", "CloudResearch Connect"],
  ["sona", "SONA"],
] as const;

export const PURPOSES = [
  ["onDemand", "Sending people on demand"],
  ["lobby", "A lobby for groups"],
] as const;
