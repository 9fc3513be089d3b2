import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { formatNumber } from '../board/format-number';
import { Entries, usePlace } from './place';
import type { Place } from './types';

/** The posts that have no date. On a phone it starts folded, above the days. */
export function Tray( { tray, isNarrow }: { tray: Place; isNarrow: boolean } ) {
	const props = usePlace( tray, 'copydesk-tray' );
	const [ isOpen, setIsOpen ] = useState( ! isNarrow );

	return (
		<section { ...props } aria-label={ tray.label }>
			<details
				open={ isOpen }
				onToggle={ ( { currentTarget } ) =>
					setIsOpen( currentTarget.open )
				}
			>
				<summary>
					{ tray.label } <span>{ formatNumber( tray.count ) }</span>
				</summary>
				{ isOpen && <Entries place={ tray } isRoomy={ false } /> }
				<p className="copydesk-place__hint">
					{ tray.count
						? __(
								'Drag a post to a day to plan it. That does not schedule it.',
								'copydesk'
							)
						: __( 'No posts', 'copydesk' ) }
				</p>
			</details>
		</section>
	);
}
