import { badInput } from "../../catalogue/BeltError";
import type { Profile } from "../../catalogue/profiles";
import { singleSidedProfiles } from "../../catalogue/timingProfiles";
import { isRated, vSections } from "../../catalogue/vSections";
import { requirePositive } from "../require";
import { dutyInTheWay, limitInTheWay } from "./nothingFits";
import { toProposal } from "./proposals";
import { requireLimits, shortlist } from "./ranking";
import { withDefaults, type DesignDuty, type DesignOptions, type Limits, type Proposal } from "./request";
import { searchProfile, type Stage, type DriveCandidate } from "./search";
import { timingSizer, vSizer, type Sizer } from "./sizers";

/** The kinds of belt that a search covers. */
export type DesignKinds = "timing" | "v" | "both";

const RATED: Profile[] = [...singleSidedProfiles, ...vSections.filter(isRated)];

function sizerOf(profile: Profile): Sizer | undefined {
  if (profile.kind === "timing") return timingSizer(profile);
  return profile.kind === "v" && isRated(profile) ? vSizer(profile) : undefined;
}

function searchAll(kinds: DesignKinds, duty: DesignDuty, limits: Limits): { found: DriveCandidate[]; reached: Stage } {
  const wanted = (profile: Profile): boolean => kinds === "both" || profile.kind === kinds;
  const results = [...new Set(limits.profiles ?? RATED.filter(wanted))].map((profile) => {
    const sizer = wanted(profile) ? sizerOf(profile) : undefined;
    if (sizer) return { kind: profile.kind, ...searchProfile(sizer, duty, limits) };
    const example = { timing: "T10, AT10", v: "B, SPZ", both: "T10, SPZ" }[kinds];
    throw badInput("profiles", `${profile.name} is not a rated profile of this search; use ones such as ${example}.`);
  });
  const groups = ["timing", "v"].map((kind) => results.filter((one) => one.kind === kind).map(({ best }) => best));
  // Side by side: each kind has half of the list, and what the other leaves over.
  const counts = groups.map((group) => group.reduce((sum, { length }) => sum + length, 0));
  const shareOf = (at: number): number => Math.max(Math.ceil(limits.top / 2), limits.top - counts[1 - at]);
  const shares = groups.map((group, at) => shortlist(group, limits.sort, shareOf(at)));
  return {
    found: shortlist(shares, limits.sort, limits.top),
    reached: Math.max(0, ...results.map(({ reached }) => reached)),
  };
}

/** Goes through every rated profile, pulley pair and stock length, and ranks the drives that can be bought. */
export function designDrives(kinds: DesignKinds, duty: DesignDuty, options: DesignOptions = {}): Proposal[] {
  for (const name of ["power", "rpm", "drivenRpm", "center", "serviceFactor"] as const)
    requirePositive(name, duty[name]);
  const limits = withDefaults(options);
  requireLimits(limits);
  const { found, reached } = searchAll(kinds, duty, limits);
  if (found.length === 0) {
    const retry = (looser: Limits): Proposal[] =>
      searchAll(kinds, duty, looser).found.map((one) => toProposal(one, duty, looser));
    throw limitInTheWay(limits, duty, retry) ?? dutyInTheWay(reached, duty, kinds === "timing");
  }
  return found.map((candidate) => toProposal(candidate, duty, limits));
}
