import type { World } from '../world/world.ts';
import type { Login } from './credentials.ts';

const MAX_URIS_PER_FLOW = 10;
const MAX_URI_LENGTH = 511;
const LOOPBACK_WITH_PORT = /^(https?:\/\/(?:localhost|127\.0\.0\.1):)(\d+|\*)(\/.*)?$/;
const EXTENSION_HOST = /\.(chromiumapp\.org|extensions\.allizom\.org)$/;

/** The flow a redirect URI is registered for. A URI the portal would not accept counts as unregistered. */
export function registeredFlow(world: World, uri: string): Login['flow'] | undefined {
  if (!URL.canParse(uri)) return undefined;
  const flow = flowOf(world, uri);
  if (!flow) return undefined;
  const registered = world.app.redirectUris.filter((each) => flowOf(world, each) === flow).slice(0, MAX_URIS_PER_FLOW);
  const anyPort = uri.replace(LOOPBACK_WITH_PORT, '$1*$3');
  return registered.includes(uri) || registered.includes(anyPort) ? flow : undefined;
}

function flowOf(world: World, uri: string): Login['flow'] | undefined {
  if (uri.length > MAX_URI_LENGTH || /[?#]/.test(uri)) return undefined;
  if (LOOPBACK_WITH_PORT.test(uri)) return 'desktop';
  const url = URL.parse(uri);
  if (url?.protocol !== 'https:' || ['localhost', '127.0.0.1'].includes(url.hostname)) return undefined;
  if (EXTENSION_HOST.test(url.hostname) && world.readings.extensionRedirects === 'refused') return undefined;
  return 'web';
}
