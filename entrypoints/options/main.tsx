import { showPage } from '../../components/common/show-page.ts';
import { SettingsPage } from '../../components/settings/settings-page.tsx';
import { t } from '../../utils/text/translate.ts';

showPage(t('settings_title'), <SettingsPage />);
