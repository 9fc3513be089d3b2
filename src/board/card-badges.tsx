import { __, _n, sprintf } from '@wordpress/i18n';
import { Icon, check, comment, update } from '@wordpress/icons';
import clsx from 'clsx';
import { formatNumber } from './format-number';
import type { Approvals, Card } from './types';

const list = ( names: string[] ) =>
	names.join(
		/* translators: Between the names in a list. There is a space after the comma. */
		// eslint-disable-next-line @wordpress/i18n-no-flanking-whitespace -- Some languages have none.
		__( ', ', 'copydesk' )
	);

/** A card's approvals and comments. */
export function CardBadges( {
	card: { approvals, comments },
}: {
	card: Card;
} ) {
	if ( ! approvals && ! comments ) {
		return null;
	}
	return (
		<p className="copydesk-card__badges">
			{ approvals && approvals.needed > 0 && <Given { ...approvals } /> }
			{ approvals && approvals.outdated.length > 0 && (
				<Badge
					icon={ update }
					className="is-outdated"
					text={ __( 'Out of date', 'copydesk' ) }
					label={ sprintf(
						/* translators: %s: People's names. */
						__( 'Approval out of date: %s', 'copydesk' ),
						list( approvals.outdated )
					) }
				/>
			) }
			{ comments > 0 && (
				<Badge
					icon={ comment }
					text={ formatNumber( comments ) }
					label={ sprintf(
						/* translators: %s: A number of comments. */
						_n( '%s comment', '%s comments', comments, 'copydesk' ),
						formatNumber( comments )
					) }
				/>
			) }
		</p>
	);
}

function Given( { given, needed }: Approvals ) {
	const counts = [
		formatNumber( given.length ),
		formatNumber( needed ),
	] as const;
	return (
		<Badge
			icon={ check }
			className={ clsx( { 'is-met': given.length >= needed } ) }
			text={ sprintf(
				/* translators: 1: The number of approvals given. 2: The number needed. */
				__( '%1$s of %2$s', 'copydesk' ),
				...counts
			) }
			label={
				given.length
					? sprintf(
							/* translators: 1: The number of approvals given. 2: The number needed. 3: People's names. */
							__( 'Approvals: %1$s of %2$s (%3$s)', 'copydesk' ),
							...counts,
							list( given )
						)
					: sprintf(
							/* translators: 1: The number of approvals given. 2: The number needed. */
							__( 'Approvals: %1$s of %2$s', 'copydesk' ),
							...counts
						)
			}
		/>
	);
}

interface BadgeProps {
	icon: JSX.Element;
	text: string;
	label: string;
	className?: string;
}

function Badge( { icon, text, label, className }: BadgeProps ) {
	return (
		<span
			className={ clsx( 'copydesk-card__badge', className ) }
			role="img"
			aria-label={ label }
			title={ label }
		>
			<Icon icon={ icon } size={ 16 } />
			<bdi>{ text }</bdi>
		</span>
	);
}
