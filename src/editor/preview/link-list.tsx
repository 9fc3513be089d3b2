import { Button, Flex, FlexBlock } from '@wordpress/components';
import { useRef } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import type { Link } from './types';

interface Props {
	links: Link[];
	onRevoke: ( id: number ) => void;
}

export function LinkList( { links, onRevoke }: Props ) {
	const headingRef = useRef< HTMLHeadingElement >( null );

	function revoke( id: number ) {
		// The pressed button is about to go.
		headingRef.current?.focus();
		onRevoke( id );
	}

	return (
		<>
			<h2 ref={ headingRef } tabIndex={ -1 }>
				{ __( 'Live links', 'copydesk' ) }
			</h2>
			{ links.length === 0 ? (
				<p>{ __( 'There are no live links.', 'copydesk' ) }</p>
			) : (
				<ul>
					{ links.map( ( link ) => (
						<Flex as="li" key={ link.id }>
							<FlexBlock id={ `copydesk-link-${ link.id }` }>
								{ sprintf(
									/* translators: %s: a date and time. */
									__( 'Expires on %s', 'copydesk' ),
									link.expires_label
								) }
								<small>{ details( link ) }</small>
							</FlexBlock>
							<Button
								isDestructive
								size="compact"
								variant="tertiary"
								aria-describedby={ `copydesk-link-${ link.id }` }
								onClick={ () => revoke( link.id ) }
							>
								{ __( 'Revoke', 'copydesk' ) }
							</Button>
						</Flex>
					) ) }
				</ul>
			) }
		</>
	);
}

function details( link: Link ): string {
	return [
		link.created_by &&
			sprintf(
				/* translators: %s: a person's name. */
				__( 'Created by %s', 'copydesk' ),
				link.created_by
			),
		link.single_use &&
			( link.used
				? __( 'Single use, opened', 'copydesk' )
				: __( 'Single use, not opened yet', 'copydesk' ) ),
	]
		.filter( Boolean )
		.join( ' · ' );
}
