import { __ } from '@wordpress/i18n';
import Migrate from './migrate';
import Notifications from './notifications';
import { Tabs } from './tabs';

export function App() {
	return (
		<Tabs
			tabs={ [
				{
					name: 'notifications',
					title: __( 'Notifications', 'copydesk' ),
					content: <Notifications />,
				},
				{
					name: 'tools',
					title: __( 'Tools', 'copydesk' ),
					content: (
						<Migrate
							onImported={ () => window.location.reload() }
						/>
					),
				},
			] }
		/>
	);
}
