/** The exit statuses of the command. */
export const STATUS = { answered: 0, cancelled: 1, failed: 2, interrupted: 130 } as const;
