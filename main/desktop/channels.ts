/** Every IPC channel there is. */
export const CHANNELS = {
  call: "trivisit:call",
  save: "trivisit:save",
  reveal: "trivisit:reveal",
  adopt: "trivisit:adopt",
  command: "trivisit:command",
} as const;
