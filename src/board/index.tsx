import { createRoot } from '@wordpress/element';
import { App } from './app';
import { config } from './config';
import './board.scss';

const root = document.getElementById( 'copydesk-board' );
const board = config.boards.find(
	( { key } ) => key === config.snapshot.filters.workflow
);
if ( root && board ) {
	createRoot( root ).render( <App board={ board } /> );
}
