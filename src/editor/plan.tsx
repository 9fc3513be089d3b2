import { Button } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { dateI18n, getDate, getSettings, isInTheFuture } from '@wordpress/date';
import { PluginPostStatusInfo, PluginPrePublishPanel } from '@wordpress/editor';
import { __, sprintf } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import { act, typed } from './core-stores';
import type { PostState } from './types';
import './plan.scss';

const TIME = 'T09:00:00';

/** Sets the post's date, and leaves the scheduling itself to the button that publishes. */
function Offer( { day }: { day: string } ): ReactNode {
	const { isTaken, canPublish } = useSelect(
		( select ) => {
			const editor = typed( select )( 'core/editor' );
			return {
				isTaken:
					! editor.isEditedPostDateFloating() &&
					String(
						editor.getEditedPostAttribute( 'date' )
					).startsWith( day ),
				canPublish:
					!! editor.getCurrentPost()._links?.[ 'wp:action-publish' ],
			};
		},
		[ day ]
	);
	const date = day + TIME;
	return (
		canPublish &&
		isInTheFuture( date ) && (
			<Button
				className="copydesk-plan__offer"
				variant="link"
				disabled={ isTaken }
				accessibleWhenDisabled
				onClick={ () => act( 'core/editor' ).editPost( { date } ) }
			>
				{ isTaken
					? __( 'Set for that day', 'copydesk' )
					: sprintf(
							/* translators: %s: A time of day. */
							__( 'Schedule for that day at %s', 'copydesk' ),
							dateI18n(
								getSettings().formats.time,
								getDate( date )
							)
						) }
			</Button>
		)
	);
}

/** The day for which the calendar plans the post. */
export function Plan( { state }: { state: PostState } ): ReactNode {
	const { planned, next } = state;
	if ( ! planned ) {
		return null;
	}
	const plan = (
		<>
			{ planned.label }
			{ next === 'publish' && <Offer day={ planned.date } /> }
		</>
	);
	return (
		<>
			<PluginPostStatusInfo className="copydesk-plan-row">
				<div className="editor-post-panel__row-label">
					{ __( 'Calendar', 'copydesk' ) }
				</div>
				<div className="editor-post-panel__row-control">
					<div className="copydesk-plan">{ plan }</div>
				</div>
			</PluginPostStatusInfo>
			<PluginPrePublishPanel
				title={ __( 'Calendar', 'copydesk' ) }
				initialOpen
			>
				{ plan }
			</PluginPrePublishPanel>
		</>
	);
}
