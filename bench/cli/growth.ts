import { type FormatName, stringify } from "typath/files";

/** A run of the command whose input can be of any size. */
export interface GrowthJob {
  job: string;
  /** The smaller of the two sizes. */
  size: number;
  /** The texts of the files, by name. */
  files: (size: number) => Record<string, string>;
  args: string[];
  status: number;
}

function table(size: number, key: string, value: unknown): Record<string, unknown> {
  return Object.fromEntries(Array.from({ length: size }, (_, index) => [`${key}${index}`, value]));
}

function checking(format: FormatName): GrowthJob {
  return {
    job: `\`check\`, findings in ${format}`,
    size: 5000,
    files: (size) => ({
      [`data.${format}`]: stringify(table(size, "key", "text"), format),
      "reference.json": stringify(table(size, "key", 1), "json"),
    }),
    args: ["check", `data.${format}`, "--against", "reference.json"],
    status: 1,
  };
}

/** Half of the second file's keys replace one of the first, and half are new. */
function merging(format: FormatName): GrowthJob {
  return {
    job: `\`merge\`, keys of two ${format} files`,
    size: 1000,
    files: (size) => ({
      [`a.${format}`]: stringify(table(size, "old", 1), format),
      [`b.${format}`]: stringify({ ...table(size / 2, "old", 2), ...table(size / 2, "new", 2) }, format),
    }),
    args: ["merge", `a.${format}`, `b.${format}`],
    status: 0,
  };
}

const mergingRecords: GrowthJob = {
  job: "`merge`, records of JSON Lines",
  size: 1000,
  files: (size) => ({
    "log.jsonl": Array.from({ length: size }, (_, id) => `{"key${id}": {"id": ${id}}}\n`).join(""),
  }),
  args: ["merge", "log.jsonl"],
  status: 0,
};

const FORMATS = ["json", "yaml", "toml"] as const;

export const GROWTH_JOBS: GrowthJob[] = [...FORMATS.map(checking), mergingRecords, ...FORMATS.map(merging)];
