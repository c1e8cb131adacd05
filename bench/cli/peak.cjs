// Preloaded into the measured process: prints its peak resident memory, in kilobytes, as it ends.
process.on("exit", () => require("node:fs").writeSync(2, `${process.resourceUsage().maxRSS}\n`));
