import domReady from '@wordpress/dom-ready';
import { createRoot } from '@wordpress/element';
import { App } from './app';
import './settings.scss';

domReady( () => {
	const root = document.getElementById( 'copydesk-settings' );
	if ( root ) {
		createRoot( root ).render( <App /> );
	}
} );
