import { Button, Icon } from '@wordpress/components';
import { dateI18n, getSettings } from '@wordpress/date';
import { __, sprintf } from '@wordpress/i18n';
import { caution, border, published } from '@wordpress/icons';
import type { ReactNode } from 'react';
import { waitingLabel } from '../button/appearance';
import { perform } from '../store/perform';
import type { Approval, PostState, Tally } from '../types';
import { reviewSince } from './review-since';

function Given( {
	approval,
	step,
	state,
}: {
	approval: Approval;
	step: string;
	state: PostState;
} ): ReactNode {
	const { outdated, mine, note, fingerprint } = approval;
	const name = approval.name || __( 'A deleted user', 'copydesk' );
	const date = `${ approval.date_gmt }Z`;
	return (
		<li className={ outdated ? undefined : 'is-met' }>
			<Icon icon={ outdated ? caution : published } />
			<span>
				{ outdated
					? sprintf(
							/* translators: %s: A person's name. */
							__( '%s: approval out of date', 'copydesk' ),
							name
						)
					: sprintf(
							/* translators: %s: A person's name. */
							__( '%s approved', 'copydesk' ),
							name
						) }
				<time className="copydesk-muted" dateTime={ date }>
					{ dateI18n(
						getSettings().formats.datetimeAbbreviated,
						date
					) }
				</time>
				{ note && <q dir="auto">{ note }</q> }
				{ mine && ! outdated && (
					<Button
						variant="link"
						onClick={ () =>
							perform( ( moves, post ) =>
								moves.withdraw( post, step )
							)
						}
					>
						{ __( 'Withdraw my approval', 'copydesk' ) }
					</Button>
				) }
				{ ! mine && fingerprint !== state.fingerprint && (
					<Button
						variant="link"
						aria-haspopup="dialog"
						onClick={ () =>
							reviewSince(
								fingerprint,
								sprintf(
									/* translators: %s: A person's name. */
									__( 'Since %s approved it.', 'copydesk' ),
									name
								)
							)
						}
					>
						{ __( 'What changed since', 'copydesk' ) }
					</Button>
				) }
			</span>
		</li>
	);
}

function heading( { label, count, needed }: Tally ): string {
	return sprintf(
		/* translators: 1: A step. 2: How many approvals it has. 3: How many it needs. */
		__( '%1$s: %2$d of %3$d', 'copydesk' ),
		label,
		count,
		needed
	);
}

/** Who has approved each step, who is still to, and whose approval is out of date. */
export function Approvals( { state }: { state: PostState } ): ReactNode {
	return state.approvals?.map( ( tally ) => (
		<div key={ tally.step } className="copydesk-approvals">
			<h4>{ heading( tally ) }</h4>
			<ul className="copydesk-checklist" aria-label={ heading( tally ) }>
				{ tally.given.map( ( approval ) => (
					<Given
						key={ approval.id }
						approval={ approval }
						step={ tally.step }
						state={ state }
					/>
				) ) }
				{ tally.required && tally.waiting_for && (
					<li>
						<Icon icon={ border } />
						<span>{ waitingLabel( tally.waiting_for ) }</span>
					</li>
				) }
			</ul>
		</div>
	) );
}
