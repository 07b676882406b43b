import { badInput } from "../catalogue/BeltError";
import { show } from "../catalogue/wording";
import { NOISE, requirePositive } from "./require";

/** Two pulleys by pitch diameter, and the distance between their centres, in mm. */
export interface Layout {
  small: number;
  large: number;
  center: number;
}

export function toDegrees(radians: number): number {
  return (radians * 180) / Math.PI;
}

/** A checked layout. The pulleys may come in either order. */
export function layoutOf(pulley1: number, pulley2: number, center: number): Layout {
  requirePositive("pulley1", pulley1);
  requirePositive("pulley2", pulley2);
  requirePositive("center", center);
  const touch = (pulley1 + pulley2) / 2;
  if (center <= touch) throw tooShort(center, touch);
  return { small: Math.min(pulley1, pulley2), large: Math.max(pulley1, pulley2), center };
}

function tooShort(center: number, touch: number): Error {
  return badInput("center", `${show(center)} mm is too short; these pulleys touch at ${show(touch)} mm.`);
}

/** Free span between the tangent points: t = √(c² − (D − d)²/4), in mm. */
export function freeSpan({ small, large, center }: Layout): number {
  const step = (large - small) / 2;
  return Math.sqrt(center * center - step * step);
}

/** Pitch length by exact tangents: L = 2t + π(D + d)/2 + (D − d)·asin((D − d)/2c), in mm. */
export function beltLength(layout: Layout): number {
  const { small, large, center } = layout;
  const step = large - small;
  return 2 * freeSpan(layout) + (Math.PI * (large + small)) / 2 + step * Math.asin(step / (2 * center));
}

/** Arc of contact on the small pulley: β = 2·acos((D − d) / 2c), in degrees. */
export function wrapAngle({ small, large, center }: Layout): number {
  return toDegrees(2 * Math.acos((large - small) / (2 * center)));
}

/** Whole teeth in mesh on the small pulley: z·β/360, rounded down. */
export function teethInMesh(smallTeeth: number, wrap: number): number {
  return Math.floor((smallTeeth * wrap) / 360 + NOISE);
}

/** Length of the belt round two pulleys that touch; every real belt is longer. */
export function shortestLength(small: number, large: number): number {
  return beltLength({ small, large, center: (small + large) / 2 });
}

/** The inverse of `beltLength`, for a length that is known to go round the pulleys. */
export function centerFor(small: number, large: number, length: number): number {
  // The catalogues' quadratic formula is close; Newton's method, with dL/dc = 2t/c, makes it exact.
  const straight = length - (Math.PI * (small + large)) / 2;
  const layout = { small, large, center: (straight + Math.sqrt(straight ** 2 - 2 * (large - small) ** 2)) / 4 };
  for (let step = 0; step < 50; step++) {
    const correction = ((beltLength(layout) - length) * layout.center) / (2 * freeSpan(layout));
    layout.center -= correction;
    if (Math.abs(correction) < 1e-7 * layout.center) break;
  }
  return layout.center;
}

/** Centre distance in mm for a pitch length. `argument` is the name under which the length came. */
export function centerDistance(pulley1: number, pulley2: number, length: number, argument = "length"): number {
  requirePositive("pulley1", pulley1);
  requirePositive("pulley2", pulley2);
  requirePositive(argument, length);
  const small = Math.min(pulley1, pulley2);
  const large = Math.max(pulley1, pulley2);
  const shortest = shortestLength(small, large);
  if (length > shortest) return centerFor(small, large, length);
  throw badInput(
    argument,
    `${show(length)} mm is too short; these pulleys touch inside a belt of ${show(shortest)} mm.`,
  );
}
