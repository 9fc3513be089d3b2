import { core, form } from './page';

/** The values of each field, with all of a field's brackets under its first name. */
type Snapshot = Map< string, string >;

/** The fields that hold the post's text. The server leaves out those that we list as untouched. */
const TEXT = [
	'post_title',
	'content',
	'excerpt',
	'_thumbnail_id',
	'post_category',
	'post_format',
	'tax_input',
];

/** Fields that change by themselves, or belong to a move. */
const NO_EDIT = /nonce|^active_post_lock$|^copydesk\[(to|note|seen)\]/;

let loaded: Snapshot;
let loadedVisually: string | undefined;
let hasAutosaved = false;
/** The button of ours that the next submit stands for; empty for core's Publish. */
let move: string | undefined;
let isReading = false;

function snapshot( data: FormData ): Snapshot {
	const values: Snapshot = new Map();
	data.forEach( ( value, name ) => {
		if ( ! NO_EDIT.test( name ) ) {
			const [ key = '' ] = name.split( '[' );
			// The tag box respaces its list.
			const text =
				key === 'tax_input'
					? String( value ).replace( /\s*,\s*/g, ',' )
					: String( value ).replace( /\r\n/g, '\n' );
			values.set(
				key,
				`${ values.get( key ) ?? '' }${ name }=${ text }\0`
			);
		}
	} );
	return values;
}

function read(): Snapshot {
	isReading = true;
	try {
		return snapshot( new FormData( form() ) );
	} finally {
		isReading = false;
	}
}

/** The form as the server sent it. People type before this script has loaded, and browsers restore fields. */
function readAsSent(): Snapshot {
	const copy = form().cloneNode( true ) as HTMLFormElement;
	// A field named "reset" hides the method.
	HTMLFormElement.prototype.reset.call( copy );
	return snapshot( new FormData( copy ) );
}

function isUntouched( key: string, now: Snapshot ): boolean {
	// The visual editor rewrites its field in its own style, edited or not.
	const editor = key === 'content' && core.tinymce?.get( key );
	return editor && ! editor.isHidden()
		? editor.getContent() === loadedVisually
		: now.get( key ) === loaded.get( key );
}

export function hasEdits(): boolean {
	const now = read();
	return (
		hasAutosaved ||
		[ ...loaded.keys(), ...now.keys() ].some(
			( key ) => ! isUntouched( key, now )
		)
	);
}

export function setMove( button?: string ): void {
	move = button;
}

export function watchForm(): void {
	loaded = readAsSent();
	const page = core.jQuery( document );
	page.on< { id: string; getContent: () => string } >(
		'tinymce-editor-init',
		( _event, editor ) => {
			// It starts late if the page opened on the Code tab, where the text may have been edited.
			const isFresh = read().get( 'content' ) === loaded.get( 'content' );
			if ( editor.id === 'content' && isFresh ) {
				loadedVisually = editor.getContent();
			}
		}
	);
	// The stored text may then differ from a field that is back as it was loaded.
	page.on( 'before-autosave', () => ( hasAutosaved = true ) );

	// Fires last, and also when another plugin submits the form after a check of its own.
	form().addEventListener( 'formdata', ( { formData } ) => {
		if ( isReading || move === undefined || formData.get( 'wp-preview' ) ) {
			return;
		}
		const now = snapshot( formData );
		if ( move ) {
			formData.set( 'copydesk[button]', move );
		}
		for ( const key of hasAutosaved ? [] : TEXT ) {
			if ( isUntouched( key, now ) ) {
				formData.append( 'copydesk[untouched][]', key );
			}
		}
	} );
}
