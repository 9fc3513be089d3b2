import { ToggleControl } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { set } from './edits';
import { Section } from './parts/section';
import { useActions, useSettings } from './store';

export function Advanced() {
	const { draft } = useSettings();
	const { edit } = useActions();
	return (
		<>
			<Section title={ __( 'Preview links', 'copydesk' ) }>
				<ToggleControl
					__nextHasNoMarginBottom
					label={ __( 'Allow preview links', 'copydesk' ) }
					help={ __(
						'Lets people share an unpublished post, through a link that expires, with someone who has no account. Turning this off revokes every link.',
						'copydesk'
					) }
					checked={ draft.preview_links }
					onChange={ ( on ) => edit( set( { preview_links: on } ) ) }
				/>
			</Section>
			<Section title={ __( 'Uninstalling', 'copydesk' ) }>
				<ToggleControl
					__nextHasNoMarginBottom
					label={ __(
						'Erase Copydesk’s data when the plugin is deleted',
						'copydesk'
					) }
					help={ __(
						'Erases the settings, the history and the values of editorial fields for good. Posts are never deleted.',
						'copydesk'
					) }
					checked={ draft.delete_data_on_uninstall }
					onChange={ ( on ) =>
						edit( set( { delete_data_on_uninstall: on } ) )
					}
				/>
			</Section>
		</>
	);
}
