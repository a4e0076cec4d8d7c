const sandboxRefused = /sandboxing failed|No usable sandbox|SUID sandbox|move to new namespace/i;

/** Launches with Chromium's own sandbox, and goes without only where the system refuses it. */
export async function withSandboxIfPossible<T>(
  launch: (chromiumSandbox: boolean) => Promise<T>,
  isRoot = process.platform === 'linux' && process.getuid?.() === 0,
  warn: (message: string) => void = console.warn,
): Promise<T> {
  if (!isRoot) {
    try {
      return await launch(true);
    } catch (error) {
      if (!sandboxRefused.test(String(error))) throw error;
    }
  }
  const cause = isRoot ? 'it cannot use it as root' : 'this system does not allow it';
  warn(`Warning: Chromium is running without its sandbox, because ${cause}. Open only sites that you trust in it.`);
  return launch(false);
}
