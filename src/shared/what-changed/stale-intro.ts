import { __ } from '@wordpress/i18n';

/** What an editor's screen says above the changes that someone else made while it was open. */
export function staleIntro( hasOwnEdits: boolean ): string {
	return hasOwnEdits
		? __(
				'Someone changed it after you opened it, and you have unsaved edits too. If you go on, each field that you edited replaces theirs, so first copy what you want to keep from here.',
				'copydesk'
			)
		: __(
				'Someone changed it after you opened it. Read the changes before you go on.',
				'copydesk'
			);
}
