import { defineConfig } from 'wxt';
import { tiktokHostPatterns } from './utils/tiktok/upload-host.ts';

// The HEIC decoder names these in branches that only Node takes.
const nodeOnly = ['crypto', 'fs', 'path'];

export default defineConfig({
  imports: false,
  manifestVersion: 3,
  manifest: {
    name: 'Clipferry',
    description: 'Send your own images and videos from any web page to TikTok.',
    minimum_chrome_version: '127',
    commands: { _execute_action: { suggested_key: { default: 'Alt+Shift+K' } } },
    permissions: [
      'activeTab',
      'alarms',
      'contextMenus',
      'declarativeNetRequestWithHostAccess',
      'identity',
      'notifications',
      'offscreen',
      'scripting',
      'unlimitedStorage',
      // Only to see where a download's redirect leads, before following it.
      'webRequest',
    ],
    content_security_policy: {
      // WebAssembly is for the codecs, which are all in the package.
      // img-src keeps a thumbnail from being redirected to a plain-http address on the user's own network.
      extension_pages: "script-src 'self' 'wasm-unsafe-eval'; object-src 'self'; img-src 'self' blob: data: https:",
    },
    // See utils/tiktok/send-once.ts.
    declarative_net_request: { rule_resources: [{ id: 'send-once', enabled: true, path: 'send-once-rules.json' }] },
    host_permissions: tiktokHostPatterns,
    optional_host_permissions: ['*://*/*'],
  },
  vite: () => ({
    oxc: { jsx: { runtime: 'automatic', importSource: 'preact' } },
    worker: { format: 'es', rolldownOptions: { external: nodeOnly } },
  }),
});
