import { Button, ToggleControl } from '@wordpress/components';
import { __, isRTL } from '@wordpress/i18n';
import { chevronLeft, chevronRight } from '@wordpress/icons';
import { revealDay } from './focus';
import { Subscribe } from './subscribe';
import type { Address, Calendar } from './types';

interface Props {
	calendar: Calendar;
	address: Address;
	onChange: ( changes: Partial< Address > ) => Promise< void >;
}

export function Toolbar( { calendar, address, onChange }: Props ) {
	const isWeek = calendar.span.week !== '';
	const link = ( name: keyof Calendar[ 'links' ] ) => ( {
		size: 'compact' as const,
		onClick: () => onChange( calendar.links[ name ] ),
	} );

	return (
		<div className="copydesk-toolbar">
			<div className="copydesk-toolbar__group">
				<Button
					size="compact"
					variant="secondary"
					onClick={ () =>
						onChange( calendar.links.today ).then( () =>
							revealDay( calendar.today )
						)
					}
				>
					{ __( 'Today', 'copydesk' ) }
				</Button>
				<Button
					{ ...link( 'previous' ) }
					icon={ isRTL() ? chevronRight : chevronLeft }
					label={
						isWeek
							? __( 'Previous week', 'copydesk' )
							: __( 'Previous month', 'copydesk' )
					}
				/>
				<Button
					{ ...link( 'next' ) }
					icon={ isRTL() ? chevronLeft : chevronRight }
					label={
						isWeek
							? __( 'Next week', 'copydesk' )
							: __( 'Next month', 'copydesk' )
					}
				/>
				<h2 aria-live="polite">{ calendar.title }</h2>
			</div>
			<ToggleControl
				__nextHasNoMarginBottom
				label={ __( 'Due dates', 'copydesk' ) }
				checked={ address.due !== '' }
				onChange={ ( on ) => onChange( { due: on ? '1' : '' } ) }
			/>
			<div
				className="copydesk-toolbar__views"
				role="group"
				aria-label={ __( 'View', 'copydesk' ) }
			>
				<Button { ...link( 'month' ) } aria-pressed={ ! isWeek }>
					{ __( 'Month', 'copydesk' ) }
				</Button>
				<Button { ...link( 'week' ) } aria-pressed={ isWeek }>
					{ __( 'Week', 'copydesk' ) }
				</Button>
			</div>
			<Subscribe />
		</div>
	);
}
