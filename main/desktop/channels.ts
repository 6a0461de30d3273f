/** Every IPC channel there is. */
export const CHANNELS = { call: "trivisit:call", save: "trivisit:save", command: "trivisit:command" } as const;
