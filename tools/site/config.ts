export type Constants = Record< string, string | number | boolean >;

export function phpLiteral( value: string | number | boolean ): string {
	return typeof value === 'string'
		? `'${ value.replace( /[\\']/g, '\\$&' ) }'`
		: String( value );
}

/** The text of a wp-config.php. A constant that is already defined, as by a test, wins. */
export function wpConfig( constants: Constants ): string {
	return [
		'<?php',
		'// Rewritten at every start. Put your own code in wp-content/mu-plugins.',
		...Object.entries( constants ).map(
			( [ name, value ] ) =>
				`defined( '${ name }' ) || define( '${ name }', ${ phpLiteral( value ) } );`
		),
		"$table_prefix = 'wp_';",
		"defined( 'ABSPATH' ) || define( 'ABSPATH', __DIR__ . '/' );",
		"require_once ABSPATH . 'wp-settings.php';",
		'',
	].join( '\n' );
}
