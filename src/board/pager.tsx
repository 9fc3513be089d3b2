import { Button } from '@wordpress/components';
import { __, isRTL, sprintf } from '@wordpress/i18n';
import { chevronLeft, chevronRight } from '@wordpress/icons';
import { formatNumber } from './format-number';
import type { Column } from './types';

interface Props {
	column: Column;
	onTurnPage: ( slug: string, page: number ) => void;
}

export function Pager( {
	column: { slug, label, page, pages },
	onTurnPage,
}: Props ) {
	// Not `disabled`, which would drop the focus on reaching the last page.
	const turnTo = ( target: number ) =>
		target < 1 || target > pages
			? { 'aria-disabled': true }
			: { onClick: () => onTurnPage( slug, target ) };

	return (
		<div className="copydesk-column__pager">
			<Button
				size="compact"
				icon={ isRTL() ? chevronRight : chevronLeft }
				label={ sprintf(
					/* translators: %s: A status. */
					__( 'Previous page of %s', 'copydesk' ),
					label
				) }
				{ ...turnTo( page - 1 ) }
			/>
			<span aria-live="polite">
				{ sprintf(
					/* translators: 1: A page's number. 2: The number of pages. */
					__( 'Page %1$s of %2$s', 'copydesk' ),
					formatNumber( page ),
					formatNumber( pages )
				) }
			</span>
			<Button
				size="compact"
				icon={ isRTL() ? chevronLeft : chevronRight }
				label={ sprintf(
					/* translators: %s: A status. */
					__( 'Next page of %s', 'copydesk' ),
					label
				) }
				{ ...turnTo( page + 1 ) }
			/>
		</div>
	);
}
