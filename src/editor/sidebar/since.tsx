import { Button } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import type { PostState } from '../types';
import { reviewSince } from './review-since';

interface Props {
	state: PostState;
	approve?: () => Promise< boolean >;
}

/** Whether the post has changed since the user last approved it or sent it back. */
export function Since( { state, approve }: Props ): ReactNode {
	const { since } = state;
	if ( ! since ) {
		return null;
	}
	const isBack = since.kind === 'back';
	if ( since.fingerprint === state.fingerprint ) {
		return (
			isBack &&
			approve && (
				<p>
					{ __(
						'Nothing has changed since you sent it back.',
						'copydesk'
					) }
				</p>
			)
		);
	}
	const intro = isBack
		? __( 'It has changed since you sent it back.', 'copydesk' )
		: __( 'It has changed since you approved it.', 'copydesk' );
	return (
		<p>
			{ intro }{ ' ' }
			<Button
				variant="link"
				aria-haspopup="dialog"
				onClick={ () =>
					reviewSince( since.fingerprint, intro, approve )
				}
			>
				{ __( 'What changed', 'copydesk' ) }
			</Button>
		</p>
	);
}
