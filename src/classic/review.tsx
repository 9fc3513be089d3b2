import apiFetch from '@wordpress/api-fetch';
import { createRoot } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import {
	ReviewDialog,
	type ReviewDialogProps,
} from '../shared/what-changed/review-dialog';
import { staleIntro } from '../shared/what-changed/stale-intro';
import { config, field, form, route } from './page';
import { hasEdits } from './post-form';
import { seen, setSeen } from './seen';
import { nameOf, submit, targetOf, type Button } from './submit';

function show( props: Omit< ReviewDialogProps, 'postId' | 'onClose' > ): void {
	const root = createRoot( document.createElement( 'div' ) );
	root.render(
		<ReviewDialog
			{ ...props }
			postId={ config().postId }
			onClose={ () => root.render( null ) }
		/>
	);
}

/** Does what a button does, to the text that the dialog shows. */
async function goAhead( button: Button, fingerprint: string ): Promise< void > {
	if ( fingerprint === seen() || hasEdits() ) {
		setSeen( fingerprint );
		return submit( button );
	}
	// The form has nothing to save, and older values than the post.
	const name = nameOf( button );
	const to = targetOf( button );
	const note = (
		field( `copydesk[note][${ name }]` ) ?? field( 'copydesk[note][next]' )
	)?.value;
	await apiFetch( {
		path: route( to ? 'move' : 'approvals' ),
		method: 'POST',
		data: {
			note,
			seen: fingerprint,
			...( to
				? { from: config().status, to, skip: name === 'skip' }
				: { step: name.split( ':' )[ 1 ] } ),
		},
	} );
	// Not `reload()`, after which Firefox fills the old values in again.
	window.location.replace( window.location.href.split( '#' )[ 0 ] ?? '' );
}

function actionOf( button: Button | null ): ReviewDialogProps[ 'action' ] {
	return button
		? {
				label: button.textContent || button.value,
				run: ( fingerprint ) => goAhead( button, fingerprint ),
			}
		: undefined;
}

/** Shows what someone else changed while the post was open, and offers to go ahead with it. */
export function showStale( button: Button ): void {
	show( {
		held: config().text,
		title: __( 'This post has changed', 'copydesk' ),
		intro: staleIntro( hasEdits() ),
		action: actionOf( button ),
	} );
}

export function showSince( since: string, intro?: string ): void {
	show( {
		since,
		intro,
		action: actionOf( form().querySelector( '.copydesk-approves' ) ),
	} );
}
