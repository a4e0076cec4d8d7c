import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { hostPageReader } from '../utils/browser/page-reader-host.ts';

export default defineUnlistedScript(hostPageReader);
