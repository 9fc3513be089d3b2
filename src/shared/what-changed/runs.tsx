import { Fragment } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import type { Run } from './compare';
import type { ThingKind, Word } from './words';

function nameOf( kind: ThingKind ): string | undefined {
	return {
		link: __( 'Link:', 'copydesk' ),
		image: __( 'Image:', 'copydesk' ),
		alt: __( 'Alt text:', 'copydesk' ),
		embed: __( 'Embed:', 'copydesk' ),
		block: __( 'Block:', 'copydesk' ),
		term: undefined,
	}[ kind ];
}

function Thing( {
	kind,
	value,
}: {
	kind: ThingKind;
	value: string;
} ): ReactNode {
	return (
		<span className={ `copydesk-diff__thing is-${ kind }` }>
			{ kind === 'image' && /^(https?:)?\//.test( value ) && (
				<img
					src={ value }
					alt=""
					loading="lazy"
					referrerPolicy="no-referrer"
				/>
			) }
			<bdi>{ nameOf( kind ) }</bdi> <bdi>{ value }</bdi>
		</span>
	);
}

/** Words are joined into as few text nodes as can be, which keeps a long post quick to draw. */
function draw( words: Word[], showsLinks: boolean ): ReactNode[] {
	const nodes: ReactNode[] = [];
	let text = '';
	words.forEach( ( { space, value, kind }, index ) => {
		if ( kind === 'link' && ! showsLinks ) {
			return;
		}
		text += index ? space : '';
		if ( kind ) {
			nodes.push( text, <Thing key={ index } { ...{ kind, value } } /> );
			text = '';
		} else {
			text += value;
		}
	} );
	return [ ...nodes, text ];
}

interface Props {
	runs: Run[];
	/** Also where they have not changed. */
	showsLinks?: boolean;
}

export function Runs( { runs, showsLinks = false }: Props ): ReactNode {
	return runs.map( ( { fate, words }, index ) => {
		const Mark = fate === 'added' ? 'ins' : 'del';
		return (
			<Fragment key={ index }>
				{ words[ 0 ]?.space }
				{ fate === 'same' ? (
					draw( words, showsLinks )
				) : (
					<Mark>
						{ /* Most screen readers do not announce these elements. */ }
						<span className="screen-reader-text">
							{ fate === 'added'
								? __( '[added:', 'copydesk' )
								: __( '[removed:', 'copydesk' ) }{ ' ' }
						</span>
						{ draw( words, true ) }
						<span className="screen-reader-text">]</span>
					</Mark>
				) }
			</Fragment>
		);
	} );
}
