// Stands for undici in the bundle. The whole library does not load on Node 20; the two classes that we use do.
export { default as Agent } from 'undici/lib/dispatcher/agent.js';
export { default as Dispatcher1Wrapper } from 'undici/lib/dispatcher/dispatcher1-wrapper.js';
