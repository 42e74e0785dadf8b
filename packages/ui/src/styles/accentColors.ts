type Rgb = readonly number[];

const white: Rgb = [255, 255, 255];
const black: Rgb = [0, 0, 0];
/** `--color-raised` in the dark, the lightest ground that text stands on there. */
const darkGround: Rgb = [33, 35, 41];
/** WCAG asks 4.5 for text. The rest allows for the tint of a hovered row. */
const leastContrast = 5.5;

function luminance(colour: Rgb): number {
  const [red = 0, green = 0, blue = 0] = colour
    .map((channel) => channel / 255)
    .map((share) => (share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function contrast(one: Rgb, other: Rgb): number {
  const both = [luminance(one) + 0.05, luminance(other) + 0.05];
  return Math.max(...both) / Math.min(...both);
}

function mix(colour: Rgb, other: Rgb, share: number): Rgb {
  return colour.map((channel, index) =>
    Math.round(channel + ((other[index] ?? 0) - channel) * share),
  );
}

/** The least shift towards black or white that sets the colour off from a ground. */
function standingOut(colour: Rgb, ground: Rgb, least: number): Rgb {
  const target = luminance(ground) > 0.5 ? black : white;
  const shades = Array.from({ length: 50 }, (_, step) => mix(colour, target, step / 50));
  return shades.find((shade) => contrast(shade, ground) >= least) ?? target;
}

function lightDark(light: Rgb, dark: Rgb): string {
  return `light-dark(rgb(${light.join(' ')}), rgb(${dark.join(' ')}))`;
}

/**
 * The accent's tokens for any colour, with text that stays readable in light and dark.
 *
 * @example <div style={accentColors('#1d6b57')}>…</div>
 */
export function accentColors(hex: string): Record<string, string> {
  const accent = [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
  const solid = standingOut(accent, white, 4.5);
  const darkSolid = standingOut(solid, darkGround, 2);
  const [soft, darkSoft] = [mix(solid, white, 0.92), mix(darkSolid, darkGround, 0.8)];
  return {
    '--color-accent': lightDark(solid, darkSolid),
    '--color-accent-hover': lightDark(mix(solid, black, 0.12), mix(darkSolid, black, 0.12)),
    '--color-accent-soft': lightDark(soft, darkSoft),
    '--color-accent-text': lightDark(
      standingOut(accent, soft, leastContrast),
      standingOut(accent, darkSoft, leastContrast),
    ),
  };
}
