import { use } from '@wordpress/data';
import { read } from './core-stores';
import { interceptorsOf, type Registry } from './intercept/registry';

/** Makes the date read "Immediately" at any step. Core's selector knows only its own statuses. */
export function floatDateAtEveryStep(): void {
	interceptorsOf(
		{ use } as Registry,
		'select',
		'core/editor',
		'isEditedPostDateFloating'
	).add( ( proceed ) => {
		const { getCurrentPost, getEditedPostAttribute } =
			read( 'core/editor' );
		if ( ! getCurrentPost().copydesk?.next ) {
			return proceed();
		}
		const date = getEditedPostAttribute( 'date' );
		return date === null || date === getEditedPostAttribute( 'modified' );
	} );
}
