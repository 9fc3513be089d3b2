import { Button, DropdownMenu } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import { dragHandle, moreVertical } from '@wordpress/icons';
import type { ReactNode } from 'react';
import type { useDraggableCard } from './dragging';

interface HandleProps {
	id: string;
	title: string;
	drag: ReturnType< typeof useDraggableCard >;
}

export function Handle( { id, title, drag }: HandleProps ) {
	return (
		<Button
			{ ...drag.handleProps }
			id={ id }
			className="copydesk-card__handle"
			size="small"
			icon={ dragHandle }
			aria-label={ sprintf(
				/* translators: %s: A post's title. */
				__( 'Drag “%s”', 'copydesk' ),
				title
			) }
		/>
	);
}

interface MenuProps {
	title: string;
	isBusy: boolean;
	children: ( onClose: () => void ) => ReactNode;
}

export function MoveMenu( { title, isBusy, children }: MenuProps ) {
	return (
		<DropdownMenu
			icon={ moreVertical }
			label={ sprintf(
				/* translators: %s: A post's title. */
				__( 'Move “%s”', 'copydesk' ),
				title
			) }
			toggleProps={ {
				size: 'small',
				showTooltip: false,
				disabled: isBusy,
			} }
			popoverProps={ {
				className: 'copydesk-card-menu',
				placement: 'bottom-end',
				shift: true,
			} }
		>
			{ ( { onClose } ) => children( onClose ) }
		</DropdownMenu>
	);
}
