import { readConfig } from '../shared/config';
import { hiddenField, readRow, tickedRows, type Row } from './rows';

const { steps } = readConfig< { steps: { slug: string; label: string }[] } >(
	'lists'
);

const LIVE = [ 'publish', 'future', 'private' ];
const CORE_STEPS = [ 'draft', 'pending' ];

function statusSelect( form: Element | null ) {
	return form?.querySelector< HTMLSelectElement >( 'select[name="_status"]' );
}

function isOffered( row: Row, status: string ) {
	if ( ! row.offers ) {
		return [ ...LIVE, ...CORE_STEPS ].includes( status );
	}
	return row.offers.open.includes(
		LIVE.includes( status ) ? 'publish' : status
	);
}

/** The steps in order, then whatever else the select had, each only if it is wanted. */
function options(
	original: HTMLOptionElement[],
	isWanted: ( status: string ) => boolean
) {
	const slugs = steps.map( ( { slug } ) => slug );
	return [
		...steps.map( ( { slug, label } ) => new Option( label, slug ) ),
		...original.filter( ( { value } ) => ! slugs.includes( value ) ),
	].filter( ( { value } ) => isWanted( value ) );
}

/** Fits the Quick Edit form that WordPress has just opened to its post. */
export function fitQuickEdit() {
	const form = document.querySelector(
		'#the-list .inline-editor[id^="edit-"]'
	);
	const row = readRow( form?.id.replace( 'edit-', '' ) ?? '' );
	const select = statusSelect( form );
	if ( ! form || ! row || ! select ) {
		return;
	}
	// Lets the server tell a form that has gone stale from a wish to move the post back.
	select.after( hiddenField( 'copydesk[from]', row.status ) );
	if ( ! row.offers ) {
		return;
	}

	const offered = options(
		[ ...select.options ],
		( status ) => status === row.status || isOffered( row, status )
	);
	if ( ! offered.some( ( { value } ) => value === row.status ) ) {
		offered.unshift( new Option( row.offers.label, row.status ) );
	}
	select.replaceChildren( ...offered );
	select.value = row.status;
	form.classList.toggle(
		'copydesk-cannot-publish',
		! isOffered( row, 'private' )
	);

	if ( row.offers.hint ) {
		const hint = Object.assign( document.createElement( 'p' ), {
			id: 'copydesk-hint',
			className: 'description copydesk-hint',
			textContent: row.offers.hint,
		} );
		select.closest( '.inline-edit-group' )?.append( hint );
		select.setAttribute( 'aria-describedby', hint.id );
	}
}

// Bulk Edit's form is reused rather than copied.
let bulkOptions: HTMLOptionElement[] | undefined;

/** Offers each status that at least one of the ticked posts may be moved to. */
export function fitBulkEdit() {
	const select = statusSelect( document.getElementById( 'bulk-edit' ) );
	if ( ! select ) {
		return;
	}
	bulkOptions ??= [ ...select.options ];
	const chosen = select.value;
	const rows = tickedRows();
	const known = [
		...LIVE,
		...CORE_STEPS,
		...steps.map( ( { slug } ) => slug ),
	];

	select.replaceChildren(
		...bulkOptions.filter( ( { value } ) => value === '-1' ),
		...options( bulkOptions, ( status ) =>
			known.includes( status )
				? rows.some( ( row ) => isOffered( row, status ) )
				: // Another plugin's status is for the server to judge.
					status !== '-1'
		)
	);
	select.value = chosen;
	select.selectedIndex = Math.max( select.selectedIndex, 0 );
}
