/** Apart from `LIMITS`, so that the waiting page need not carry that whole table. */
export const ANSWER_LENGTH = 1_000;
