import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { useSettings } from '../store';
import { TemplateCard } from './template-card';
import './templates.scss';

export function Templates() {
	const { site } = useSettings();
	const [ chosen, setChosen ] = useState( '' );
	return (
		<>
			<p className="copydesk-templates__intro">
				{ __(
					'Start from the template that is closest to how you work, then adjust it under Workflows. It replaces your workflows and statuses, and you see what would change before it does.',
					'copydesk'
				) }
			</p>
			{ site.templates.map( ( template ) => (
				<TemplateCard
					key={ template.id }
					template={ template }
					isChosen={ template.id === chosen }
					onChoose={ () => setChosen( template.id ) }
				/>
			) ) }
		</>
	);
}
