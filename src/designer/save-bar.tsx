import { Button, Notice } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import clsx from 'clsx';
import { Relocation } from './relocation';
import { useActions, useSettings } from './store';
import { isDirty } from './store/state';

/** On a tab that has nothing to do with the document, it appears only when there is something to say. */
export function SaveBar( { isWanted }: { isWanted: boolean } ) {
	const state = useSettings();
	const { failure, isSaving, isSaved, remaining } = state;
	const { save, discard, overwrite, reload, update } = useActions();
	const dirty = isDirty( state );
	const isPinned =
		dirty || isSaving || isSaved || !! failure || remaining > 0;
	const ways = [
		{
			label: __( 'Load Their Settings', 'copydesk' ),
			onClick: () => reload( true ),
		},
		{
			label: __( 'Replace Them with Mine', 'copydesk' ),
			onClick: () => overwrite(),
		},
	];

	return (
		<div
			className={ clsx( 'copydesk-save-bar', isPinned && 'is-pinned' ) }
			hidden={ ! isWanted && ! dirty && ! failure && ! remaining }
		>
			{ remaining > 0 && <Relocation /> }
			{ failure && (
				<Notice
					status="error"
					onRemove={ () => update( { failure: null } ) }
					actions={ failure.code === 'copydesk_conflict' ? ways : [] }
				>
					{ failure.message }
				</Notice>
			) }
			<div className="copydesk-save-bar__buttons">
				<Button
					__next40pxDefaultSize
					variant="primary"
					isBusy={ isSaving }
					onClick={ () => save() }
				>
					{ __( 'Save Changes', 'copydesk' ) }
				</Button>
				{ dirty && (
					<Button
						__next40pxDefaultSize
						variant="tertiary"
						onClick={ () => discard() }
					>
						{ __( 'Discard', 'copydesk' ) }
					</Button>
				) }
				<span className="copydesk-muted">
					{ dirty && __( 'Unsaved changes', 'copydesk' ) }
					{ ! dirty &&
						isSaved &&
						__( 'Settings saved.', 'copydesk' ) }
				</span>
			</div>
		</div>
	);
}
