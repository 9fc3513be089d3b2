import { thing } from './words';

/** A paragraph, or anything else that a reader sees on lines of its own. */
export interface Passage {
	style: 'text' | 'heading' | 'item' | 'quote' | 'code';
	text: string;
	/** The tags and block settings around and in it, less what `text` already says. */
	markup: string;
}

const INLINE =
	/^(a|abbr|b|bdi|bdo|br|cite|code|del|em|i|img|ins|kbd|mark|q|s|small|span|strong|sub|sup|time|u)$/;
const EMBEDS = /^(audio|embed|iframe|object|script|source|track|video)$/;
const BLOCK_COMMENT = /^\s*(\/)?wp:(\S+)\s+(\{.*\})?\s*(\/)?$/s;

function styleOf( tag: string ): Passage[ 'style' ] | undefined {
	if ( /^h\d$/.test( tag ) ) {
		return 'heading';
	}
	if ( /^(pre|script|style)$/.test( tag ) ) {
		return 'code';
	}
	if ( tag === 'blockquote' ) {
		return 'quote';
	}
	return tag === 'li' ? 'item' : undefined;
}

/** A block's settings, without the anchor of a Note, which readers never get. */
function settingsOf( json = '{}' ): string {
	try {
		const { metadata, ...settings } = JSON.parse( json );
		const { noteId, ...rest } = metadata ?? {};
		return JSON.stringify(
			Object.keys( rest ).length
				? { ...settings, metadata: rest }
				: settings
		).replace( /^\{\}$/, '' );
	} catch {
		return json;
	}
}

/** The attributes that show as things. */
function thingsOf( element: Element ): Record< string, string > {
	const read = ( name: string, kind: Parameters< typeof thing >[ 0 ] ) => {
		const value = element.getAttribute( name );
		return value ? { [ name ]: ` ${ thing( kind, value ) }` } : {};
	};
	if ( element.localName === 'img' ) {
		return { ...read( 'src', 'image' ), ...read( 'alt', 'alt' ) };
	}
	return EMBEDS.test( element.localName )
		? { ...read( 'src', 'embed' ), ...read( 'data', 'embed' ) }
		: read( 'href', 'link' );
}

function tagOf( element: Element, shown: object ): string {
	const attributes = [ ...element.attributes ]
		.filter( ( { name, value } ) => value && ! ( name in shown ) )
		.map( ( { name, value } ) => ` ${ name }="${ value }"` )
		.join( '' );
	const saysNothing = attributes
		? element.matches( 'mark.wp-note' )
		: /^(p|a|img|br)$/.test( element.localName );
	return saysNothing ? '' : `<${ element.localName }${ attributes }>`;
}

/** Reads block markup or classic HTML as a reader would. Nothing in it loads or runs. */
export function passagesOf( html: string ): Passage[] {
	const passages: Passage[] = [];
	let text = '';
	let markup = '';

	// Markup with no text yet, such as a group's, goes with the next passage.
	const end = ( style: Passage[ 'style' ] ): void => {
		if ( text.trim() ) {
			passages.push( { style, text: text.trim(), markup } );
			markup = '';
		}
		text = '';
	};

	const readComment = ( data: string, style: Passage[ 'style' ] ): void => {
		const [ , closes, name, json, isEmpty ] =
			BLOCK_COMMENT.exec( data ) ?? [];
		if ( ! name ) {
			markup += `<!--${ data }-->`;
			return;
		}
		end( style );
		const settings = settingsOf( json );
		if ( isEmpty ) {
			text = thing( 'block', `${ name } ${ settings }`.trim() );
			end( style );
		} else if ( ! closes && ( settings || name !== 'paragraph' ) ) {
			markup += `[${ `${ name } ${ settings }`.trim() }]`;
		}
	};

	const readElement = (
		element: Element,
		outer: Passage[ 'style' ]
	): void => {
		const isInline = INLINE.test( element.localName );
		const style = styleOf( element.localName ) ?? outer;
		const things = thingsOf( element );
		if ( ! isInline ) {
			end( outer );
		}
		markup += tagOf( element, things );
		if ( element.matches( '.wp-block-embed__wrapper' ) ) {
			text += thing( 'embed', element.textContent?.trim() ?? '' );
		} else {
			read( element, style );
		}
		text +=
			element.localName === 'br'
				? '\n'
				: Object.values( things ).join( '' );
		if ( ! isInline ) {
			end( style );
		}
	};

	const read = ( parent: Node, style: Passage[ 'style' ] ): void => {
		for ( let node = parent.firstChild; node; node = node.nextSibling ) {
			const data = node.nodeValue ?? '';
			if ( node.nodeType === node.ELEMENT_NODE ) {
				readElement( node as Element, style );
			} else if ( node.nodeType === node.COMMENT_NODE ) {
				readComment( data, style );
			} else if ( style === 'code' ) {
				text += data;
			} else {
				// The classic editor stores paragraphs as blank lines.
				data.split( /\n\s*\n/ ).forEach( ( part, index ) => {
					if ( index ) {
						end( style );
					}
					text += part;
				} );
			}
		}
	};

	const template = document.createElement( 'template' );
	template.innerHTML = html;
	read( template.content, 'text' );
	end( 'text' );
	if ( markup ) {
		passages.push( { style: 'text', text: '', markup } );
	}
	return passages;
}
