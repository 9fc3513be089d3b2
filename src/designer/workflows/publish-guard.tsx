import { ToggleControl } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import { set } from '../edits';
import { list } from '../parts/format';
import { InCode } from '../parts/in-code';
import { useActions, useSettings } from '../store';
import { useNames } from '../store/use-names';

export function PublishGuard() {
	const { draft, review } = useSettings();
	const { edit } = useActions();
	const names = useNames();
	const forced = review.in_code.guard;
	const forcedTo = ( on: boolean ) =>
		forced
			.filter( ( type ) => type.on === on )
			.map( ( type ) => names.postType( type.post_type ) );
	const [ on, off ] = [ forcedTo( true ), forcedTo( false ) ];
	const isFixed =
		forced.length > 0 &&
		draft.workflows.every( ( workflow ) =>
			workflow.post_types.every( ( type ) =>
				forced.some( ( other ) => other.post_type === type )
			)
		);

	return (
		<div className="copydesk-section copydesk-guard">
			<ToggleControl
				__nextHasNoMarginBottom
				label={ __( 'Publish Guard', 'copydesk' ) }
				help={ __(
					'Posts move forward one step at a time and can be published only from the last step, even by administrators.',
					'copydesk'
				) }
				checked={ isFixed ? on.length > 0 : draft.publish_guard }
				disabled={ isFixed }
				onChange={ ( checked ) =>
					edit( set( { publish_guard: checked } ) )
				}
			/>
			{ on.length > 0 && (
				<InCode>
					{ sprintf(
						/* translators: %s: A list of post types. */
						__( 'Publish Guard is on for: %s', 'copydesk' ),
						list( on )
					) }
				</InCode>
			) }
			{ off.length > 0 && (
				<InCode>
					{ sprintf(
						/* translators: %s: A list of post types. */
						__( 'Publish Guard is off for: %s', 'copydesk' ),
						list( off )
					) }
				</InCode>
			) }
		</div>
	);
}
