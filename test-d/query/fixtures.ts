export interface Book {
  title: string;
  price: number;
  isbn?: string;
  tags: string[];
  author: { name: string; born: number | null };
  "content-type": "paper" | "audio";
}

export interface Shop {
  name: string;
  books: Book[];
  bicycle?: { color: string; price: bigint };
  stock: Record<string, { count: number }>;
  byId: Map<number, Book>;
  row: [string, number, boolean, null];
}

export interface Circle {
  kind: "circle";
  radius: number;
  size: number;
}

export interface Square {
  kind: "square";
  side: number;
  size: string;
}

export interface Dot {
  kind: "dot";
}

export type Figure = Circle | Square | Dot;

export interface Tree {
  id: number;
  children: Tree[];
  note?: { id: string };
}

export declare const shop: Shop;
export declare const figures: Figure[];
export declare const tree: Tree;

/** A value of any type. */
export declare function some<Type>(): Type;
