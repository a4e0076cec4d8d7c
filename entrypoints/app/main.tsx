import { render } from 'preact';
import { App } from '../../components/app/app.tsx';

render(<App />, document.body);
