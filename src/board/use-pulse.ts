import { useEffect } from '@wordpress/element';
import { addAction, removeAction } from '@wordpress/hooks';

const NAMESPACE = 'copydesk/pulse';

/** A card that is held, or whose menu is open, must not be taken from under the user's hand. */
const IN_USE = '.copydesk-card.is-lifted, .copydesk-card-menu';

/** Calls `update` when Heartbeat finds that the server's pulse is no longer this one. */
export function usePulse( pulse: string, update: () => Promise< void > ) {
	useEffect( () => {
		addAction(
			'heartbeat.send',
			NAMESPACE,
			( data: Record< string, unknown > ) => {
				data.copydesk_pulse = true;
			}
		);
		addAction(
			'heartbeat.tick',
			NAMESPACE,
			( { copydesk_pulse: now }: { copydesk_pulse?: string } ) => {
				if (
					now &&
					now !== pulse &&
					! document.querySelector( IN_USE )
				) {
					keepingFocus( document.body, update );
				}
			}
		);
		return () => {
			removeAction( 'heartbeat.send', NAMESPACE );
			removeAction( 'heartbeat.tick', NAMESPACE );
		};
	}, [ pulse, update ] );
}

/** A card that a colleague has moved is a new element. */
async function keepingFocus(
	body: HTMLElement,
	update: () => Promise< void >
) {
	const page = body.ownerDocument;
	const handle = page.activeElement
		?.closest( '.copydesk-card' )
		?.querySelector( '.copydesk-card__handle' );
	await update();
	requestAnimationFrame( () => {
		if ( handle && ! handle.isConnected && page.activeElement === body ) {
			page.getElementById( handle.id )?.focus();
		}
	} );
}
