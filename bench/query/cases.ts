import { webhookEvents } from "../measure.js";

interface Payload {
  action?: string;
  repository?: { owner?: { login?: string } };
  sender?: { id?: number };
}

function loginsBelow(value: object, found: unknown[]): unknown[] {
  if ("login" in value) found.push(value.login);
  for (const child of Object.values(value)) if (typeof child === "object" && child) loginsBelow(child, found);
  return found;
}

/** Each measured query, and the same search written by hand. */
export const byHand: Record<string, (payloads: Payload[]) => unknown[]> = {
  "$[*].repository.owner.login": (payloads) => {
    const found: unknown[] = [];
    for (const payload of payloads) {
      const login = payload.repository?.owner?.login;
      if (login !== undefined) found.push(login);
    }
    return found;
  },
  "$[?(@.action == 'created')].sender.id": (payloads) => {
    const found: unknown[] = [];
    for (const { action, sender } of payloads)
      if (action === "created" && sender?.id !== undefined) found.push(sender.id);
    return found;
  },
  "$..login": (payloads) => loginsBelow(payloads, []),
};

/** All webhook payloads in one array, `copies` times over. No two copies share an object. */
export function payloads(copies: number): Payload[] {
  const text = JSON.stringify(webhookEvents().flatMap(({ examples }) => examples));
  return Array.from({ length: copies }, () => JSON.parse(text)).flat();
}
