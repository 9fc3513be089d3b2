import { read } from './core-stores';

/**
 * Makes the date read "Immediately" at any step. Core's selector knows only its own statuses and
 * has no filter, so it is wrapped.
 */
export function floatDateAtEveryStep(): void {
	const editor = read( 'core/editor' );
	const original = editor.isEditedPostDateFloating;

	editor.isEditedPostDateFloating = () => {
		if ( ! editor.getCurrentPost().copydesk?.next ) {
			return original();
		}
		const date = editor.getEditedPostAttribute( 'date' );
		return (
			date === null ||
			date === editor.getEditedPostAttribute( 'modified' )
		);
	};
}
