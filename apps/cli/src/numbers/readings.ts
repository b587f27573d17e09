import type { DecimalMark } from "../input/options.ts";

/** What a cell means under each decimal mark; undefined where it makes no sense. */
export type Readings = Readonly<Record<DecimalMark, number | bigint | undefined>>;

const NONE: Readings = { ".": undefined, ",": undefined };
const LONGEST_NUMBER = 400;

const CURRENCY = String.raw`[A-Z]{0,2}\p{Sc}|[A-Z]{3}|kr\.?|zł|Kč|Ft|Fr\.?|円|元`;
const WRITTEN = new RegExp(
  `^(?<lead>[-+(]?) ?(?<before>${CURRENCY})? ?(?<inner>[-+(]?)` +
    String.raw`(?<digits>[.,]?\d(?:[\d.,' ]*\d)?\.?)(?:[eE](?<exponent>[-+]?\d+))?` +
    `(?<close>[-)]?) ?(?<after>%|${CURRENCY})?(?<trail>[-)]?)$`,
  "u",
);
/** What a number's signs come to, read from left to right. */
const SIGNS = new Map(Object.entries({ "": "", "+": "", "-": "-", "()": "-" }));

// Groups of three, or India's twos and a three. A grouped number has no leading zero.
const grouped = (marks: string): string =>
  String.raw`[1-9]\d{0,2}(?<mark>[${marks}' ])\d{3}(?:\k<mark>\d{3})*|[1-9]\d?(?:[${marks}]\d\d)+,\d{3}`;
const SHAPES: Readonly<Record<DecimalMark, RegExp>> = {
  ".": new RegExp(String.raw`^(?<whole>\d*|${grouped(",")})(?:\.(?<fraction>\d*))?$`),
  ",": /^(?<whole>\d*|[1-9]\d{0,2}(?<mark>[.' ])\d{3}(?:\k<mark>\d{3})*)(?:,(?<fraction>\d+))?$/,
};

let currencyCodes: Set<string> | undefined;

function isUnit(unit: string | undefined): boolean {
  if (unit === undefined || !/^[A-Z]{3}$/.test(unit)) return true;
  currencyCodes ??= new Set(Intl.supportedValuesOf("currency"));
  return currencyCodes.has(unit);
}

function simplify(cell: string): string {
  return cell
    .trim()
    .replace(/[\uff01-\uff5e]/g, (fullWidth) => fullWidth.normalize("NFKC"))
    .replace(/[\u2212\u2010-\u2013]/g, "-")
    .replace(/\p{Zs}+/gu, " ")
    .replaceAll("’", "'");
}

/** Reads a number as people write it, both ways. */
export function readingsOf(cell: string): Readings {
  const parts = cell.length > LONGEST_NUMBER ? undefined : WRITTEN.exec(simplify(cell))?.groups;
  if (!parts) return NONE;
  const { lead, before, inner, digits = "", exponent, close, after, trail } = parts;
  const sign = SIGNS.get(`${lead}${inner}${close}${trail}`);
  if (sign === undefined || (before && after) || !isUnit(before ?? after)) return NONE;
  const power = Number(exponent ?? 0) - (after === "%" ? 2 : 0);

  const read = (mark: DecimalMark): number | bigint | undefined => {
    const { whole, fraction = "" } = SHAPES[mark].exec(digits)?.groups ?? {};
    if (whole === undefined || (exponent !== undefined && /\D/.test(whole))) return undefined;
    const integer = sign + whole.replace(/\D/g, "");
    const value = Number(`${integer}.${fraction}e${power}`);
    if (fraction === "" && power === 0 && !Number.isSafeInteger(value)) return BigInt(integer);
    return Number.isFinite(value) ? value : undefined;
  };
  return { ".": read("."), ",": read(",") };
}
