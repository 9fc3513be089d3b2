import apiFetch from '@wordpress/api-fetch';
import { __, sprintf } from '@wordpress/i18n';
import type { ElementorDocument, Outcome, Saved } from './elementor';

/** Elementor takes every message as HTML. */
function html( text: string ): string {
	const node = document.createElement( 'div' );
	node.textContent = text;
	return node.innerHTML;
}

/** Its buttons act on the status that it last asked for, and work as they should only at `draft`. */
function keepAsDraft( { config, container }: ElementorDocument ): void {
	if ( ! config.copydesk ) {
		return;
	}
	container.settings.set( 'post_status', 'draft', { silent: true } );
	const control = container.settings.controls.post_status;
	if ( control ) {
		control.options.draft = html( config.status.label );
	}
}

function tell( label: string ): void {
	elementor.notifications.showToast( {
		message: html(
			/* translators: %s: A status. */
			sprintf( __( 'Moved to %s.', 'copydesk' ), label )
		),
	} );
}

async function moveOn( outcome: Outcome, to: string ): Promise< void > {
	const { id, config } = elementor.documents.getCurrent();
	try {
		const { copydesk } = await apiFetch< { copydesk: { label: string } } >(
			{
				path: `/copydesk/v1/posts/${ id }/move`,
				method: 'POST',
				data: {
					from: outcome.status,
					to,
					seen: outcome.seen ?? undefined,
				},
			}
		);
		config.status.label = copydesk.label;
		tell( copydesk.label );
	} catch ( error ) {
		const refusal = ( error as Error ).message;
		explain( { ...outcome, next: null }, refusal );
	}
}

function ask(
	title: string,
	message: string,
	action: { label: string; run: () => void } | null
): void {
	const dismiss = html( __( 'Keep editing', 'copydesk' ) );
	const dialog = elementorCommon.dialogsManager.createWidget(
		action ? 'confirm' : 'alert',
		{
			headerMessage: html( title ),
			message: html( message ),
			strings: {
				cancel: dismiss,
				confirm: action ? html( action.label ) : dismiss,
			},
			onConfirm: () => action?.run(),
		}
	);
	dialog.show();
}

function link( label: string, url: string | null ) {
	return url ? { label, run: () => window.location.assign( url ) } : null;
}

/** Says why the post stayed, and offers the next step or else the editor that has the rest of the workflow. */
function explain( outcome: Outcome, refusal: string ): void {
	const { next, label, edit_url: editUrl } = outcome;
	ask(
		/* translators: %s: A status. */
		sprintf( __( 'Saved, and still at %s', 'copydesk' ), label ),
		refusal,
		next
			? {
					label: sprintf(
						/* translators: %s: A status. */
						__( 'Move to %s', 'copydesk' ),
						next.label
					),
					run: () => moveOn( outcome, next.to ),
				}
			: link( __( 'Open in WordPress', 'copydesk' ), editUrl )
	);
}

function onSaved( { copydesk: outcome, copydesk_held: held }: Saved ): void {
	keepAsDraft( elementor.documents.getCurrent() );
	if ( held ) {
		ask(
			__( 'Not live yet', 'copydesk' ),
			held.message,
			link( __( 'Open the change', 'copydesk' ), held.url )
		);
	} else if ( outcome?.go_to ) {
		window.location.assign( outcome.go_to );
	} else if ( outcome?.refusal ) {
		explain( outcome, outcome.refusal );
	} else if ( outcome && outcome.status !== 'publish' ) {
		tell( outcome.label );
	}
}

window.addEventListener( 'elementor/init', () => {
	class AfterSave extends $e.modules.hookUI.After {
		getCommand() {
			return 'document/save/save';
		}

		getId() {
			return 'copydesk-after-save';
		}

		apply( args: unknown, result?: { data?: Saved } ) {
			onSaved( result?.data ?? {} );
		}
	}
	$e.hooks.registerUIAfter( new AfterSave() );
	elementor.on( 'document:loaded', keepAsDraft );
} );
