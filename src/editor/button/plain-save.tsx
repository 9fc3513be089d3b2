import { Button } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import { act, typed } from '../core-stores';
import { loadPanels } from '../lazily';
import { canSave, reportNotLoaded } from '../store/perform';
import { HeaderItem } from './header-item';

/**
 * Stands in for the saving that core's hidden button does: of edited templates and patterns, of a
 * live post, and of a pending post, for which core shows no Save to someone who cannot publish.
 */
export function PlainSave( {
	coreHasNoSave,
}: {
	coreHasNoSave: boolean;
} ): ReactNode {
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

	return (
		( hasOtherChanges || coreHasNoSave ) && (
			<HeaderItem>
				<Button
					className="copydesk-save"
					variant={ hasOtherChanges ? 'secondary' : 'tertiary' }
					size="compact"
					aria-haspopup={ hasOtherChanges ? 'dialog' : undefined }
					isBusy={ isSaving }
					disabled={ isSaving || ! ( isSaveable || hasOtherChanges ) }
					accessibleWhenDisabled
					onClick={ () =>
						hasOtherChanges
							? loadPanels().then(
									( panels ) => panels.reviewEntities(),
									reportNotLoaded
								)
							: act( 'core/editor' ).savePost()
					}
				>
					{ __( 'Save', 'copydesk' ) }
				</Button>
			</HeaderItem>
		)
	);
}
