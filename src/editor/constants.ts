export const PLUGIN = 'copydesk';
export const SIDEBAR_NAME = 'workflow';
export const SIDEBAR_ID = `${ PLUGIN }/${ SIDEBAR_NAME }`;
export const FIELDS_PANEL = 'fields';
