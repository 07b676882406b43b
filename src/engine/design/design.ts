import { badInput, noData, type BeltError } from "../../catalogue/BeltError";
import type { Profile } from "../../catalogue/profiles";
import { singleSidedProfiles } from "../../catalogue/timingProfiles";
import { isRated, vSections } from "../../catalogue/vSections";
import { show } from "../../catalogue/wording";
import { requirePositive } from "../require";
import { toProposal } from "./proposals";
import { requireLimits, shortlist } from "./ranking";
import { withDefaults, type DesignDuty, type DesignOptions, type Limits, type Proposal } from "./request";
import { searchProfile, STAGES, type DriveCandidate } from "./search";
import { timingSizer, vSizer, type Sizer } from "./sizers";

/** The kinds of belt that a search covers. */
export type DesignKinds = "timing" | "v" | "both";

const RATED: Profile[] = [...singleSidedProfiles, ...vSections.filter(isRated)];

function sizerOf(profile: Profile): Sizer | undefined {
  if (profile.kind === "timing") return timingSizer(profile);
  return profile.kind === "v" && isRated(profile) ? vSizer(profile) : undefined;
}

function searchAll(kinds: DesignKinds, duty: DesignDuty, limits: Limits): { found: DriveCandidate[]; reached: number } {
  const wanted = (profile: Profile): boolean => kinds === "both" || profile.kind === kinds;
  const results = [...new Set(limits.profiles ?? RATED.filter(wanted))].map((profile) => {
    const sizer = wanted(profile) ? sizerOf(profile) : undefined;
    if (sizer) return { kind: profile.kind, ...searchProfile(sizer, duty, limits) };
    const example = { timing: "T10, AT10", v: "B, SPZ", both: "T10, SPZ" }[kinds];
    throw badInput("profiles", `${profile.name} is not a rated profile of this search; use ones such as ${example}.`);
  });
  const listOf = (kind: string): DriveCandidate[][] =>
    results.filter((one) => one.kind === kind).map(({ best }) => best);
  // Side by side: the two kinds take turns, so that neither crowds the other out.
  const byKind = ["timing", "v"].map((kind) => shortlist(listOf(kind), limits));
  const perKind = byKind.map((_, at) => Math.max(Math.ceil(limits.top / 2), limits.top - byKind[1 - at].length));
  const shares = ["timing", "v"].map((kind, at) => shortlist(listOf(kind), { ...limits, top: perKind[at] }));
  return { found: shortlist(shares, limits), reached: Math.max(0, ...results.map(({ reached }) => reached)) };
}

/** Each limit that the user can loosen, how far we try it, and what the drive found then would need. */
const LOOSENINGS: [keyof DesignOptions, Partial<Limits>, (found: Proposal) => string][] = [
  ["maxDriver", { maxDriver: Infinity }, (found) => `has a driver of ${show(found.driverOutside)} mm`],
  ["maxDriven", { maxDriven: Infinity }, (found) => `has a driven pulley of ${show(found.drivenOutside)} mm`],
  ["maxWidth", { maxWidth: Infinity }, (found) => `is ${show(found.belt.width ?? found.faceWidth!)} mm wide`],
  ["ratings", { ratings: "all" }, () => "has an estimated rating"],
  ["maxCount", { maxCount: 20 }, (found) => `has ${found.quantity} belts`],
  ["speedTolerance", { speedTolerance: 0.1 }, (found) => `gives ${show(found.drivenRpm)} rpm`],
  ["centerTolerance", { centerTolerance: 0.3 }, (found) => `has its shafts ${show(found.center!)} mm apart`],
  ["profiles", { profiles: undefined }, () => "is of another profile"],
];

function stageError(stage: (typeof STAGES)[number], kinds: DesignKinds, duty: DesignDuty): BeltError {
  const { rpm, drivenRpm, center } = duty;
  const instead = { timing: ", or try VBELT.DESIGN", v: "", both: "" }[kinds];
  const [argument, reason] = {
    ratio: [
      "drivenRpm",
      `no pair of pulleys gives a ratio of ${show(rpm / drivenRpm)}; use two stages, or widen speedTolerance`,
    ],
    diameter: ["maxDriver", "every pair of pulleys for this ratio is too large; raise maxDriver and maxDriven"],
    speed: [
      "rpm",
      `${show(Math.max(rpm, drivenRpm))} rpm is past the ratings or speed limits of every pulley; run slower`,
    ],
    clearance: ["center", `the pulleys for this ratio collide at ${show(center)} mm; move the shafts apart`],
    length: [
      "center",
      `no stock belt gives about ${show(center)} mm; change center or widen centerTolerance${instead}`,
    ],
    power: [
      "power",
      `no belt that fits carries ${show(duty.power * duty.serviceFactor)} kW of design power; allow larger pulleys, a longer center or more belts${instead}`,
    ],
  }[stage];
  return noData(argument, `${reason}.`);
}

function whyNothingFits(kinds: DesignKinds, duty: DesignDuty, limits: Limits, reached: number): BeltError {
  for (const [name, loosened, need] of LOOSENINGS) {
    if (loosened[name] === limits[name]) continue;
    const looser: Limits = { ...limits, ...loosened, sort: "size", top: 1, prices: undefined };
    const [candidate] = searchAll(kinds, duty, looser).found;
    if (!candidate) continue;
    const found = toProposal(candidate, duty, looser);
    return noData(name, `no drive fits within this limit; loosen it. ${found.belt.code} would do, and ${need(found)}.`);
  }
  return stageError(STAGES[reached], kinds, duty);
}

/** Goes through every rated profile, pulley pair and stock length, and ranks the drives that can be bought. */
export function designDrives(kinds: DesignKinds, duty: DesignDuty, options: DesignOptions = {}): Proposal[] {
  for (const name of ["power", "rpm", "drivenRpm", "center", "serviceFactor"] as const)
    requirePositive(name, duty[name]);
  const limits = withDefaults(options);
  requireLimits(limits);
  const { found, reached } = searchAll(kinds, duty, limits);
  if (found.length === 0) throw whyNothingFits(kinds, duty, limits, reached);
  return found.map((candidate) => toProposal(candidate, duty, limits));
}
