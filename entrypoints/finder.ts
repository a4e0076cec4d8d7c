import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { maxItems } from '../utils/finder/candidate.ts';
import { scanPage } from '../utils/finder/scan.ts';

export default defineUnlistedScript({ globalName: true, main: () => scanPage(document, maxItems) });
