import { createRoot } from '@wordpress/element';
import { App } from './app';
import { config } from './config';
import './calendar.scss';

const root = document.getElementById( 'copydesk-calendar' );
const board = config.boards.find(
	( { key } ) => key === config.calendar.filters.workflow
);
if ( root && board ) {
	createRoot( root ).render( <App board={ board } /> );
}
