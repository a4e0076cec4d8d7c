/** Decimal units, as TikTok's limits are read. */
export function formatBytes(bytes: number): string {
  if (bytes >= 1e9) return `${formatDecimal(bytes / 1e9)} GB`;
  if (bytes >= 1e6) return `${formatDecimal(bytes / 1e6, 1)} MB`;
  return `${Math.ceil(bytes / 1e3)} kB`;
}

export function formatDecimal(value: number, places = 2): string {
  return String(Number(value.toFixed(places)));
}

export function formatClock(seconds: number): string {
  const whole = Math.round(seconds);
  return `${Math.floor(whole / 60)}:${String(whole % 60).padStart(2, '0')}`;
}

export function formatSize({ width, height }: { width: number; height: number }): string {
  return `${width}×${height}`;
}

export function formatMoment(time: number): string {
  return new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}
