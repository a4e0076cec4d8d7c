/** Staged files live in the origin's private file system, named `<asset id>.<role>`. */
export function stagedName(assetId: string, role: 'original' | 'prepared' | 'thumbnail'): string {
  return `${assetId}.${role}`;
}

export function ownerOf(name: string): string {
  return name.slice(0, name.indexOf('.'));
}

async function folder(): Promise<FileSystemDirectoryHandle> {
  return (await navigator.storage.getDirectory()).getDirectoryHandle('staged', { create: true });
}

export async function stagedHandle(name: string): Promise<FileSystemFileHandle> {
  return (await folder()).getFileHandle(name, { create: true });
}

/** The file stays on disk; only the slices that are read reach memory. */
export async function readStaged(name: string): Promise<File> {
  return (await (await folder()).getFileHandle(name)).getFile();
}

export async function writeStaged(name: string, contents: Blob): Promise<void> {
  await contents.stream().pipeTo(await (await stagedHandle(name)).createWritable());
}

export async function listStaged(): Promise<string[]> {
  return Array.fromAsync((await folder()).keys());
}

export async function deleteStaged(name: string): Promise<void> {
  await (await folder()).removeEntry(name);
}
