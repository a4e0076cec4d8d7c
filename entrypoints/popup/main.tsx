import { App } from '../../components/app/app.tsx';
import { showPage } from '../../components/common/show-page.ts';
import { t } from '../../utils/text/translate.ts';

showPage(t('app_name'), <App />);
