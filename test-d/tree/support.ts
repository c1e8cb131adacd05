type Same<Left, Right> =
  (<Probe>() => Probe extends Left ? 1 : 0) extends <Probe>() => Probe extends Right ? 1 : 0 ? true : false;

/** `typeOf(value).is<T>()` compiles only when the two types are identical, modifiers included. */
export declare function typeOf<Actual>(value: Actual): {
  is<Expected>(...mismatch: Same<Actual, Expected> extends true ? [] : [actual: Actual]): void;
};

/** A value of any type. */
export declare function a<Value>(): Value;

export type Shape = { kind: "circle"; r: number; id: 1 } | { kind: "square"; side: number; id: 2 };

export interface Row {
  id: number;
  name: string;
  secret: string;
}

export interface Tree {
  label: string;
  left?: Tree;
  children: Tree[];
}

export declare class Account {
  private pin: number;
  owner: string;
  limits: { day: number; month: number };
  close(): void;
}
