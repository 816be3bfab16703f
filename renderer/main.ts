import { mount } from 'svelte';
import './theme/base.css';
import App from './app.svelte';

mount(App, { target: document.body });
