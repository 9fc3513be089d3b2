import { _n, _x, sprintf } from '@wordpress/i18n';

export function formatNumber( number: number ) {
	try {
		return number.toLocaleString(
			document.documentElement.lang || undefined
		);
	} catch {
		// Some of WordPress's locales are no valid language tag.
		return number.toLocaleString();
	}
}

export const postCount = ( count: number ) =>
	sprintf(
		/* translators: %s: A number of posts. */
		_n( '%s post', '%s posts', count, 'copydesk' ),
		formatNumber( count )
	);

export const list = ( items: string[] ) =>
	items.join( _x( ',', 'between the items of a list', 'copydesk' ) + ' ' );
