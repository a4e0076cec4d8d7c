import { render } from 'preact';
import { SettingsPage } from '../../components/settings/settings-page.tsx';

render(<SettingsPage />, document.body);
