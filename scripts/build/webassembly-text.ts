import type { Plugin } from 'vite';
import { compile } from 'watr';

/** Lets a `.wat` file be imported as its bytes, so that the repository holds source and no binary. */
export function webAssemblyText(): Plugin {
  return {
    name: 'clipferry:webassembly-text',
    transform: (text, id) =>
      id.endsWith('.wat') ? { code: `export default new Uint8Array([${compile(text).join()}]);`, map: null } : null,
  };
}
