/** The button that a problem comes with. */
export const remedies = ['retry', 'edit', 'send-as-draft', 'sign-in', 'open-tiktok', 'replace-media', 'none'] as const;
export type Remedy = (typeof remedies)[number];
