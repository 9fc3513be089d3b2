import { useId } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ReactNode } from 'react';

export type Pick = 'live' | 'change' | 'both';

/** Null where that side has deleted it. */
type Side = { value: string; is_html: boolean; image: string | null } | null;

export interface Conflict {
	id: string;
	field: string;
	label: string;
	live: Side;
	change: Side;
}

/** A parsed document is inert: it runs no script and loads nothing. */
function words( side: Side ): string {
	if ( ! side?.is_html ) {
		return side?.value ?? '';
	}
	const html = side.value.replace( /<br\s*\/?>|<\/li>/gi, '$&\n' );
	const { body } = new DOMParser().parseFromString( html, 'text/html' );
	return ( body.textContent ?? '' ).replace( /\n\s*\n\s*/g, '\n' ).trim();
}

export function ConflictChoice( {
	conflict,
	pick,
	onPick,
}: {
	conflict: Conflict;
	pick?: Pick;
	onPick: ( pick: Pick ) => void;
} ): ReactNode {
	const id = useId();
	const { live, change } = conflict;
	// Where the words agree or there are none, the difference is in a link, a setting or an image.
	const showsMarkup =
		words( live ) === words( change ) ||
		[ live, change ].some( ( side ) => side && ! words( side ) );

	const option = ( value: Pick, label: string, side?: Side ): ReactNode => (
		<div className={ `copydesk-conflict__option is-${ value }` }>
			<input
				type="radio"
				id={ `${ id }-${ value }` }
				name={ id }
				aria-describedby={
					side === undefined ? undefined : `${ id }-${ value }-text`
				}
				checked={ pick === value }
				onChange={ () => onPick( value ) }
			/>
			<label htmlFor={ `${ id }-${ value }` }>{ label }</label>
			{ side !== undefined && (
				<div
					id={ `${ id }-${ value }-text` }
					className="copydesk-conflict__text"
					dir="auto"
				>
					{ side?.image && <img src={ side.image } alt="" /> }
					{ ! side && <em>{ __( 'Deleted', 'copydesk' ) }</em> }
					{ side &&
						( showsMarkup && side.is_html ? (
							<code>{ side.value }</code>
						) : (
							words( side )
						) ) }
				</div>
			) }
		</div>
	);

	return (
		<fieldset className="copydesk-conflict">
			<legend>{ conflict.label }</legend>
			{ option( 'live', __( 'Keep the live post’s', 'copydesk' ), live ) }
			{ option(
				'change',
				__( 'Keep this change’s', 'copydesk' ),
				change
			) }
			{ conflict.field === 'content' &&
				live &&
				change &&
				option( 'both', __( 'Keep both', 'copydesk' ) ) }
		</fieldset>
	);
}
