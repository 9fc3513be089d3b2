// Everything that the editor's first load can do without.
import './panels.scss';

export { reviewEntities } from './button/review-entities';
export { Commands } from './commands';
export { FieldControls } from './fields/field-controls';
export { Desk } from './sidebar/desk';
export { StatusMenu } from './status-row/status-menu';
