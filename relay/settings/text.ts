/** Removes the spaces and quotes that come along when a value is pasted. */
export function tidy(value: string | undefined): string {
  return (value ?? '').replace(/^[\s"'`‘’“”]+|[\s"'`‘’“”]+$/g, '');
}

export function splitList(value: string, separator = /[,\s]+/): string[] {
  return [...new Set(value.split(separator).map(tidy).filter(Boolean))];
}
