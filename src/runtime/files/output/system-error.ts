/** Whether a system call failed. Under a test runner its error is of another realm, and no `instanceof Error`. */
export function isSystemError(error: unknown): error is NodeJS.ErrnoException {
  return typeof error === "object" && error !== null && "syscall" in error;
}

/** A system error's reason, without its code and the call that failed. */
export function reasonOf(error: Error): string {
  return error.message.replace(/^E[A-Z]+: |, \w+( '.*)?$/gs, "");
}

/** Whether a system call failed with one of `codes`. */
export function hasCode(error: unknown, ...codes: string[]): boolean {
  return codes.includes((error as { code?: string }).code ?? "");
}

/** Lets a call fail with one of `codes`, for undefined. */
export function allowing<Result>(codes: string[], call: () => Result): Result | undefined {
  try {
    return call();
  } catch (error) {
    if (hasCode(error, ...codes)) return undefined;
    throw error;
  }
}
