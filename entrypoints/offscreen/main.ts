import { hostWorkshop } from '../../utils/browser/offscreen-host.ts';

hostWorkshop();
