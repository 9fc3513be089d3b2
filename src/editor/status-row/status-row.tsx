import { Button, Dropdown } from '@wordpress/components';
import { PluginPostStatusInfo } from '@wordpress/editor';
import { useMemo, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import { Dot } from '../dot';
import { lazily } from '../lazily';
import type { PostState } from '../types';
import { useBodyClass } from '../use-body-class';

const StatusMenu = lazily( ( panels ) => panels.StatusMenu );

/** Takes the place of core's Status row, which is blank for a status that core does not know. */
export function StatusRow( { state }: { state: PostState } ): ReactNode {
	useBodyClass( 'copydesk-has-status-row' );
	const [ anchor, setAnchor ] = useState< Element | null >( null );
	const popoverProps = useMemo( () => {
		const title = __( 'Status & visibility', 'copydesk' );
		return {
			anchor,
			'aria-label': title,
			headerTitle: title,
			role: 'dialog',
			placement: 'left-start' as const,
			offset: 36,
			shift: true,
			// It would be cut to the room above or below the row, which hides the last controls.
			resize: false,
		};
	}, [ anchor ] );

	return (
		<PluginPostStatusInfo className="copydesk-status-row">
			<div className="editor-post-panel__row-label" ref={ setAnchor }>
				{ __( 'Status', 'copydesk' ) }
			</div>
			<div className="editor-post-panel__row-control">
				<Dropdown
					contentClassName="copydesk-status-menu"
					popoverProps={ popoverProps }
					focusOnMount
					renderToggle={ ( { isOpen, onToggle } ) => (
						<Button
							variant="tertiary"
							size="compact"
							aria-expanded={ isOpen }
							aria-label={ sprintf(
								/* translators: %s: The post's status. */
								__( 'Change status: %s', 'copydesk' ),
								state.label
							) }
							onClick={ onToggle }
						>
							<Dot
								color={
									state.steps.find(
										( step ) => step.slug === state.status
									)?.color
								}
							/>
							{ state.label }
						</Button>
					) }
					renderContent={ ( { onClose } ) => (
						<StatusMenu state={ state } onClose={ onClose } />
					) }
				/>
			</div>
		</PluginPostStatusInfo>
	);
}
