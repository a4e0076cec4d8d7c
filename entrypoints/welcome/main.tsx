import { showPage } from '../../components/common/show-page.ts';
import { WelcomePage } from '../../components/welcome/welcome-page.tsx';
import { t } from '../../utils/text/translate.ts';

showPage(t('welcome_title'), <WelcomePage />);
