// What acts on a post. The editor's first load does without it.
export { advance } from './advance';
export { approve, withdraw } from './approve';
export { moveTo } from './move';
export { review } from './review';
export { sendSave } from './save-request';
export { refreshPostState } from './standing';
