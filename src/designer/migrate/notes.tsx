interface Props {
	title: string;
	items: string[];
	level: 'h2' | 'h3';
}

export function Notes( { title, items, level: Heading }: Props ) {
	return items.length ? (
		<div className="copydesk-migrate__notes">
			<Heading>{ title }</Heading>
			<ul className="copydesk-bullets">
				{ items.map( ( item, index ) => (
					<li key={ index }>{ item }</li>
				) ) }
			</ul>
		</div>
	) : null;
}
