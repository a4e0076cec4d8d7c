import { defineConfig } from 'wxt';
import { withoutEnglish } from './scripts/build/without-english.ts';
import { englishMessages } from './utils/text/messages-file.ts';
import { tiktokHostPatterns } from './utils/tiktok/upload-host.ts';

// The HEIC decoder names these in branches that only Node takes.
const nodeOnly = ['crypto', 'fs', 'path'];

export default defineConfig({
  imports: false,
  manifestVersion: 3,
  manifest: {
    default_locale: 'en',
    name: '__MSG_app_name__',
    description: '__MSG_app_description__',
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
  hooks: {
    'build:publicAssets': (_wxt, files) => {
      files.push({ relativeDest: '_locales/en/messages.json', contents: JSON.stringify(englishMessages(), null, 2) });
    },
  },
  vite: () => ({
    plugins: [withoutEnglish()],
    oxc: { jsx: { runtime: 'automatic', importSource: 'preact' } },
    worker: { format: 'es', plugins: () => [withoutEnglish()], rolldownOptions: { external: nodeOnly } },
  }),
});
