import { Button } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import { useSettings } from '../store';

interface Props {
	list: 'statuses' | 'workflows' | 'fields';
	onClick: () => void;
	children: string;
}

/** Adds to one of the document's lists, up to its limit. */
export function AddButton( { list, onClick, children }: Props ) {
	const { draft, site } = useSettings();
	if ( draft[ list ].length >= site.limits[ list ] ) {
		return (
			<p className="copydesk-muted">
				{ sprintf(
					/* translators: %d: A number of statuses, workflows or fields. */
					__( 'The limit of %d is reached.', 'copydesk' ),
					site.limits[ list ]
				) }
			</p>
		);
	}
	return (
		<Button __next40pxDefaultSize variant="secondary" onClick={ onClick }>
			{ children }
		</Button>
	);
}
