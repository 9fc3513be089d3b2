import { Notice } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { Advanced } from './advanced';
import { Fields } from './fields';
import Migrate from './migrate';
import Notifications from './notifications';
import { Tabs } from './parts/tabs';
import { SaveBar } from './save-bar';
import { Statuses } from './statuses';
import { useActions, useSettings } from './store';
import { Templates } from './templates';
import { Transfer } from './transfer';
import { rememberFocus, useDraftEffects } from './use-draft-effects';
import { WhereTo } from './where-to';
import { Workflows } from './workflows';

export function App() {
	const { site, asking } = useSettings();
	const { reload } = useActions();
	useDraftEffects();

	return (
		<div onFocus={ rememberFocus }>
			{ site.corrupt && (
				<Notice
					className="copydesk-settings__notice"
					status="error"
					isDismissible={ false }
				>
					{ __(
						'The stored settings are damaged. Copydesk is running on what it could recover, with Publish Guard on. Check the settings below, then save them.',
						'copydesk'
					) }
				</Notice>
			) }
			<Tabs
				tabs={ [
					{
						name: 'workflows',
						title: __( 'Workflows', 'copydesk' ),
						content: <Workflows />,
					},
					{
						name: 'statuses',
						title: __( 'Statuses', 'copydesk' ),
						content: <Statuses />,
					},
					{
						name: 'fields',
						title: __( 'Fields', 'copydesk' ),
						content: <Fields />,
					},
					{
						name: 'notifications',
						title: __( 'Notifications', 'copydesk' ),
						content: <Notifications />,
					},
					{
						name: 'templates',
						title: __( 'Templates', 'copydesk' ),
						content: <Templates />,
					},
					{
						name: 'tools',
						title: __( 'Tools', 'copydesk' ),
						content: (
							<>
								<Migrate onImported={ reload } />
								<Transfer />
							</>
						),
					},
					{
						name: 'advanced',
						title: __( 'Advanced', 'copydesk' ),
						content: <Advanced />,
					},
				] }
				footer={ ( tab ) => (
					<SaveBar
						isWanted={
							! [
								'notifications',
								'templates',
								'tools',
							].includes( tab )
						}
					/>
				) }
			/>
			{ asking && <WhereTo { ...asking } /> }
		</div>
	);
}
