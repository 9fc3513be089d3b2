/** With the separators of the page's language, and Latin digits as in the rest of WordPress. */
export function formatNumber( value: number ): string {
	try {
		return value.toLocaleString(
			document.documentElement.lang || undefined,
			{ numberingSystem: 'latn' }
		);
	} catch {
		// Some of WordPress's locales, such as pt-PT-ao90, are not valid language tags.
		return String( value );
	}
}
