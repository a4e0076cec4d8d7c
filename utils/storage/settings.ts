import * as v from 'valibot';
import { problemSchema } from '../problems/problem.ts';
import { defineTable } from './table.ts';

export const viewSchema = v.picklist(['pick', 'post', 'activity']);
export type View = v.InferOutput<typeof viewSchema>;

const settingsSchema = v.object({
  id: v.literal('settings'),
  relayUrl: v.optional(v.string()),
  accountId: v.optional(v.string()),
  rightsConfirmed: v.boolean(),
  // These three are stored because the popup that should show them is usually closed when they arise.
  loginProblem: v.optional(problemSchema),
  notice: v.optional(problemSchema),
  requestedView: v.optional(viewSchema),
  /** Pick asked to read a frame from this host, and the prompt closed the popup. */
  awaitedFrameHost: v.optional(v.string()),
});
export type Settings = v.InferOutput<typeof settingsSchema>;

export const defaultSettings: Settings = { id: 'settings', rightsConfirmed: false };

export const settingsTable = defineTable('settings', settingsSchema);

export async function readSettings(): Promise<Settings> {
  return (await settingsTable.get('settings')) ?? defaultSettings;
}

export async function saveSettings(patch: Partial<Settings>): Promise<void> {
  await settingsTable.change('settings', (current = defaultSettings) => ({ ...current, ...patch }));
}
