/** A published build names its relay at build time, so that its users never type one. */
export const presetRelayUrl: string = import.meta.env.WXT_RELAY_URL ?? '';
