/**
 * Whether two types are identical. Assignability overlooks `readonly` and extra or optional keys; only the identity of
 * two deferred conditional types sees them.
 */
export type IsSame<Left, Right> =
  (<Probe>() => Probe extends Left ? 1 : 0) extends <Probe>() => Probe extends Right ? 1 : 0 ? true : false;
