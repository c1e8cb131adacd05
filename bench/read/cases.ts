/** Paths to strings in the webhook payloads, from one key to three. */
export const paths: string[] = ["action", "sender.login", "repository.owner.login"];
