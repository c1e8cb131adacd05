import type { Node } from "../compiler/compiler.js";

/** The nodes that one search has entered, so that recursive code does not keep it going. */
export class Visits {
  private readonly ways = new Map<Node, Set<string>>();

  /** Functions that wrap each other's results have ways without end, so each node is entered by `maxWays` at most. */
  constructor(private readonly maxWays = 8) {}

  /** Whether the search is to go on: it has not been here with the same way down to what it follows. */
  enter(node: Node, way: readonly unknown[]): boolean {
    const known = this.ways.get(node) ?? new Set();
    const id = JSON.stringify(way);
    if (known.has(id) || known.size >= this.maxWays) return false;
    this.ways.set(node, known.add(id));
    return true;
  }
}
