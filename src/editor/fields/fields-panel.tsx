import { PluginDocumentSettingPanel } from '@wordpress/editor';
import { __ } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import { FIELDS_PANEL } from '../constants';
import { lazily } from '../lazily';

const FieldControls = lazily( ( panels ) => panels.FieldControls );

export function FieldsPanel(): ReactNode {
	return (
		<PluginDocumentSettingPanel
			name={ FIELDS_PANEL }
			title={ __( 'Editorial', 'copydesk' ) }
		>
			<FieldControls />
		</PluginDocumentSettingPanel>
	);
}
