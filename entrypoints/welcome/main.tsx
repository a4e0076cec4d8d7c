import { render } from 'preact';
import { WelcomePage } from '../../components/welcome/welcome-page.tsx';

render(<WelcomePage />, document.body);
