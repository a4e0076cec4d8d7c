import { statSync } from 'node:fs';
import { archives, makeArchives } from './build/archives.ts';
import { firefoxRedirectUrl } from './build/gecko.ts';
import { runCommand } from './drive/run.ts';

const purposes = {
  [archives.chrome]: 'Chrome Web Store and Edge Add-ons',
  [archives.firefox]: 'Firefox Add-ons',
  [archives.sources]: 'Mozilla’s reviewers',
};

await runCommand(async () => {
  makeArchives();
  for (const [path, purpose] of Object.entries(purposes)) {
    console.log(`${path}  ${(statSync(path).size / 1e6).toFixed(1)} MB, for ${purpose}`);
  }
  console.log(`\nFor Firefox, add this to the relay’s RELAY_ALLOWED_EXTENSIONS:\n${firefoxRedirectUrl}`);
});
