import { defineBackground } from 'wxt/utils/define-background';
import { createHandlers } from '../utils/background/handlers.ts';
import { takeFromMenu } from '../utils/background/menu.ts';
import { actOnNewPermissions, actOnReconnection, carryOn } from '../utils/background/reactions.ts';
import { createServices } from '../utils/background/services.ts';
import { welcomeOnce } from '../utils/background/welcome.ts';
import { keepBadgeCurrent } from '../utils/browser/badge.ts';
import { onInstallOrStartup } from '../utils/browser/lifecycle.ts';
import { createMenus, onMenuClick } from '../utils/browser/menus.ts';
import { answer } from '../utils/browser/messages.ts';
import { openOnNotificationClick } from '../utils/browser/notifications.ts';
import { onSiteAccessGranted } from '../utils/browser/permissions.ts';
import { removeStaleRefererRules } from '../utils/browser/referer-rules.ts';

export default defineBackground(() => {
  const services = createServices();

  answer(createHandlers(services));
  onInstallOrStartup(() => void createMenus());
  onInstallOrStartup(() => void welcomeOnce());
  onMenuClick((action, click) => void takeFromMenu(services, action, click));
  onSiteAccessGranted(() => void actOnNewPermissions(services));
  addEventListener('online', () => void actOnReconnection(services));
  openOnNotificationClick();
  keepBadgeCurrent();

  void removeStaleRefererRules();
  void carryOn(services);
});
