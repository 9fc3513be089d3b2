import { useId } from '@wordpress/element';
import type { ReactNode } from 'react';

interface Props {
	title: string;
	description?: string;
	actions?: ReactNode;
	children: ReactNode;
}

export function Section( { title, description, actions, children }: Props ) {
	const id = useId();
	return (
		<section
			className="copydesk-section"
			aria-labelledby={ id }
			tabIndex={ -1 }
		>
			<div className="copydesk-section__header">
				<h2 id={ id }>{ title }</h2>
				{ actions }
			</div>
			{ description && <p className="copydesk-muted">{ description }</p> }
			{ children }
		</section>
	);
}
