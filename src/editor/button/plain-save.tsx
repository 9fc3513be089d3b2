import { Button, Modal } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { EntitiesSavedStates } from '@wordpress/editor';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ComponentType, ReactNode } from 'react';
import { act, typed } from '../core-stores';
import { canSave } from '../store/move';
import { HeaderItem } from './header-item';

const ChangedEntities = EntitiesSavedStates as ComponentType< {
	close: () => void;
} >;

/**
 * Stands in for the saving that core's hidden button does: of edited templates and patterns, and
 * of a pending post, for which core shows no Save to someone who cannot publish.
 */
export function PlainSave( {
	coreHasNoSave,
}: {
	coreHasNoSave: boolean;
} ): ReactNode {
	const [ isReviewing, setIsReviewing ] = useState( false );
	const { hasOtherChanges, isSaving, isSaveable } = useSelect(
		( untyped ) => {
			const select = typed( untyped );
			return {
				hasOtherChanges:
					select( 'core/editor' ).hasNonPostEntityChanges(),
				isSaving:
					coreHasNoSave && select( 'core/editor' ).isSavingPost(),
				isSaveable: coreHasNoSave && canSave( select ),
			};
		},
		[ coreHasNoSave ]
	);
	const close = (): void => setIsReviewing( false );

	return (
		<>
			{ ( hasOtherChanges || coreHasNoSave ) && (
				<HeaderItem>
					<Button
						className="copydesk-save"
						variant={ hasOtherChanges ? 'secondary' : 'tertiary' }
						size="compact"
						aria-haspopup={ hasOtherChanges ? 'dialog' : undefined }
						isBusy={ isSaving }
						disabled={
							isSaving || ! ( isSaveable || hasOtherChanges )
						}
						accessibleWhenDisabled
						onClick={ () =>
							hasOtherChanges
								? setIsReviewing( true )
								: act( 'core/editor' ).savePost()
						}
					>
						{ __( 'Save', 'copydesk' ) }
					</Button>
				</HeaderItem>
			) }
			{ isReviewing && (
				<Modal
					className="copydesk-changes"
					title={ __( 'Review changes', 'copydesk' ) }
					size="small"
					onRequestClose={ close }
				>
					<ChangedEntities close={ close } />
				</Modal>
			) }
		</>
	);
}
