import { z } from "zod";

const PaymentBase = z.object({
  id: z.string(),
  cents: z.number(),
});

const PaymentCard = PaymentBase.extend({
  type: z.literal("card"),
  card: z.object({
    brand: z.string(),
    last4: z.string(),
  }),
  note: z.string().optional(),
});

const PaymentTransfer = PaymentBase.extend({
  type: z.literal("transfer"),
  iban: z.string(),
});

export const Payment = z.discriminatedUnion("type", [PaymentCard, PaymentTransfer]);

export type Payment = z.infer<typeof Payment>;
