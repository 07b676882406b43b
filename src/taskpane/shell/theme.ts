import { createDarkTheme, createLightTheme, type BrandVariants, type Theme } from "@fluentui/react-components";
import { useSyncExternalStore } from "react";

// prettier-ignore
const GREENS: BrandVariants = {
  10: "#03160b", 20: "#052912", 30: "#063b1b", 40: "#094624", 50: "#0a5325", 60: "#0c5f32", 70: "#0f703b", 80: "#107c41",
  90: "#218d51", 100: "#4fb578", 110: "#60bd82", 120: "#7ecb99", 130: "#9fd9b3", 140: "#bce5ca", 150: "#d6efdf", 160: "#ebf7ef",
};
const LIGHT = createLightTheme(GREENS);
const DARK = createDarkTheme(GREENS);
const prefersDark = matchMedia("(prefers-color-scheme: dark)");

function subscribe(onChange: () => void): () => void {
  prefersDark.addEventListener("change", onChange);
  return () => prefersDark.removeEventListener("change", onChange);
}

function isDark(colour: string): boolean {
  const [red, green, blue] = [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
  return 0.3 * red + 0.59 * green + 0.11 * blue < 128;
}

/** Excel's theme, or the system's where Excel does not tell. High contrast comes from the forced-colors styles. */
export function useTheme(hostBackground?: string): Theme {
  const systemDark = useSyncExternalStore(subscribe, () => prefersDark.matches);
  return (hostBackground ? isDark(hostBackground) : systemDark) ? DARK : LIGHT;
}
