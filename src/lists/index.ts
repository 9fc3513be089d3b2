import './lists.scss';
import { tickedRows } from './rows';
import { fitBulkEdit, fitQuickEdit } from './status-select';

type Method = ( ...args: unknown[] ) => unknown;

declare global {
	interface Window {
		inlineEditPost?: Record< 'edit' | 'setBulk', Method >;
	}
}

/** WordPress's script has no hook for when it has opened a form. */
function after( name: 'edit' | 'setBulk', callback: () => void ) {
	const editor = window.inlineEditPost;
	const original = editor?.[ name ];
	if ( editor && original ) {
		editor[ name ] = function ( ...args ) {
			const result = original.apply( this, args );
			callback();
			return result;
		};
	}
}

/** Sends the statuses that the list shows, so that nobody moves a post on twice. */
function addSeenStatuses( event: FormDataEvent ) {
	if ( String( event.formData.get( 'action' ) ).startsWith( 'copydesk_' ) ) {
		for ( const { id, status } of tickedRows() ) {
			event.formData.set( `copydesk_from[${ id }]`, status );
		}
	}
}

function confirmPublishing( event: MouseEvent ) {
	const question = ( event.target as HTMLElement ).dataset?.copydeskConfirm;
	// eslint-disable-next-line no-alert -- As WordPress asks on these screens.
	if ( question && ! window.confirm( question ) ) {
		event.preventDefault();
	}
}

// WordPress's script may be printed after this one.
document.addEventListener( 'DOMContentLoaded', () => {
	after( 'edit', fitQuickEdit );
	after( 'setBulk', fitBulkEdit );
} );
// A post may be taken out of Bulk Edit again.
document
	.getElementById( 'bulk-titles' )
	?.addEventListener( 'click', fitBulkEdit );

const form = document.querySelector< HTMLFormElement >( 'form#posts-filter' );
form?.addEventListener( 'formdata', addSeenStatuses );
form?.addEventListener( 'click', confirmPublishing );
