import { __ } from '@wordpress/i18n';
import { core, field, form } from './page';
import { setMove } from './post-form';
import { isStale, seen } from './seen';
import { isRepeat, nameOf, submit, type Button } from './submit';

const MOVES = '[name="copydesk[button]"], #publish';

const loadReview = () => import( /* webpackChunkName: "review" */ './review' );

function reportNotLoaded(): void {
	// eslint-disable-next-line no-alert -- The classic editor has no other place for a passing message.
	window.alert( __( 'Could not load. Check your connection.', 'copydesk' ) );
}

/** A reason is required only by its own button, so that a plain save always goes through. */
function lacksReason( button: Button ): boolean {
	const reason = field( `copydesk[note][${ nameOf( button ) }]` );
	if ( ! reason?.hasAttribute( 'aria-required' ) || reason.value.trim() ) {
		return false;
	}
	reason.value = '';
	reason.required = true;
	reason.reportValidity();
	reason.addEventListener( 'blur', () => ( reason.required = false ), {
		once: true,
	} );
	return true;
}

let isChecking = false;

/** Asks first, as the form of a stale page would put old values back in other plugins' fields. */
async function press( button: Button ): Promise< void > {
	if ( ! seen() || nameOf( button ).startsWith( 'withdraw:' ) ) {
		return submit( button );
	}
	isChecking = true;
	// An autosave would disable the buttons, and change the text under the check.
	core.wp.autosave?.server.suspend();
	const mustReview = await isStale();
	core.wp.autosave?.server.resume();
	isChecking = false;
	if ( mustReview ) {
		loadReview().then(
			( { showStale } ) => showStale( button ),
			reportNotLoaded
		);
	} else {
		submit( button );
	}
}

function onClick( event: MouseEvent ): void {
	const button = ( event.target as Element ).closest< Button >(
		'button, input[type=submit]'
	);
	if ( ! button || isRepeat( event, button ) ) {
		return;
	}
	if ( button.matches( MOVES ) ) {
		// Core disables its buttons with a class.
		if ( button.matches( '.disabled' ) ) {
			return;
		}
		event.preventDefault();
		event.stopPropagation();
		if ( ! isChecking && ! lacksReason( button ) ) {
			press( button );
		}
	} else if ( event.isTrusted && button.type === 'submit' ) {
		setMove( undefined );
	}
}

export function watchButtons(): void {
	form().addEventListener( 'click', onClick, true );
}

export function watchSinceButtons(): void {
	for ( const button of document.querySelectorAll< HTMLElement >(
		'[data-copydesk-since]'
	) ) {
		const { copydeskSince: since = '', copydeskIntro: intro } =
			button.dataset;
		button.addEventListener( 'click', () =>
			loadReview().then(
				( { showSince } ) => showSince( since, intro ),
				reportNotLoaded
			)
		);
	}
}
