import { readFileSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Place, Span } from "../compiler/nodes.js";
import type { Location, Position, Range } from "./protocol.js";

/** A file's name as the compiler spells it. */
export function fileOf(uri: string): string {
  if (!uri.startsWith("file:")) return uri;
  const path = fileURLToPath(uri);
  return process.platform === "win32"
    ? path.replaceAll("\\", "/").replace(/^\w:/, (drive) => drive.toLowerCase())
    : path;
}

/** Converts between offsets in a text and the protocol's lines and columns. */
export class Lines {
  private readonly starts: number[];

  constructor(private readonly text: string) {
    this.starts = [0, ...Array.from(text.matchAll(/\r\n|[\n\r]/g), (match) => match.index + match[0].length)];
  }

  offsetOf({ line, character }: Position): number {
    return Math.min((this.starts[line] ?? this.text.length) + character, this.starts[line + 1] ?? this.text.length);
  }

  spanOf({ start, end }: Range): Span {
    return { start: this.offsetOf(start), end: this.offsetOf(end) };
  }

  rangeOf({ start, end }: Span): Range {
    const [from, to] = [start, end].map((offset) => {
      const line = this.starts.findLastIndex((lineStart) => lineStart <= offset);
      return { line, character: offset - (this.starts[line] as number) };
    });
    return { start: from as Position, end: to as Position };
  }
}

/** Converts places in any file. Each keeps the URI that the editor or the server has for it. */
export class Places {
  private readonly lines = new Map<string, Promise<Lines>>();
  private readonly uris = new Map<string, string>();

  constructor(private readonly textOf: (file: string) => Promise<string | undefined>) {}

  private linesOf(file: string): Promise<Lines> {
    const lines =
      this.lines.get(file) ??
      this.textOf(file).then((text) => new Lines(text ?? readFileSync(file, "utf8").replace(/^\ufeff/, "")));
    this.lines.set(file, lines);
    return lines;
  }

  async placeOf({ uri, range }: Location): Promise<Place> {
    const file = fileOf(uri);
    if (!this.uris.has(file)) this.uris.set(file, uri);
    return { file, ...(await this.linesOf(file)).spanOf(range) };
  }

  async locationOf(place: Place): Promise<Location> {
    const uri = this.uris.get(place.file) ?? pathToFileURL(place.file).href;
    return { uri, range: (await this.linesOf(place.file)).rangeOf(place) };
  }
}
