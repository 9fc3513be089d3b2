// What acts on a post. The editor's first load does without it.
import '../button/busy.scss';

export { advance } from './advance';
export { approve, withdraw } from './approve';
export { moveTo } from './move';
export { saveForPreview } from './preview';
export { review } from './review';
export { sendSave } from './save-request';
export { refreshPostState } from './standing';
