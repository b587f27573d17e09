import { fault } from "../repository.ts";
import type { Claim } from "./instrument.ts";

/** What a claimed statement gave, once for each time that it ran. */
export type Sighting = [line: number, text: string];

export function claimFaults(file: string, claims: readonly Claim[], sightings: readonly Sighting[]): string[] {
  return claims.flatMap(({ line, text }) => {
    const seen = sightings.filter(([at]) => at === line).map(([, outcome]) => outcome);
    if (seen.length === 0) {
      return [
        fault({ file, line }, `"${text}" was never evaluated: a claim follows an expression statement that runs`),
      ];
    }
    const wrong = seen.find((outcome) => !bearsOut(outcome, text));
    return wrong === undefined ? [] : [fault({ file, line }, `claims "${text}", but got "${wrong}"`)];
  });
}

function bearsOut(outcome: string, claim: string): boolean {
  return outcome === claim || (/^throws \w+$/.test(claim) && outcome.startsWith(`${claim}: `));
}
