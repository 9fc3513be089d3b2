<?php

namespace Copydesk\Platform;

/**
 * Loads what was built from a folder of src/.
 *
 * @internal
 */
final class Assets {
	/**
	 * @param string               $entry  The folder's name. The handles are `copydesk-{$entry}`.
	 * @param array<string, mixed> $config For the script, which reads it with `readConfig()`.
	 */
	public static function enqueue( string $entry, array $config = array() ): void {
		$handle = "copydesk-$entry";
		$folder = dirname( Package::file() ) . "/build/$entry";
		/** @var array{dependencies: list<non-empty-string>, version: string} $asset */
		$asset = require "$folder/index.asset.php";

		self::register_script( $handle, "$entry/index.js", $asset['dependencies'], $asset['version'] );
		wp_enqueue_script( $handle );
		if ( array() !== $config ) {
			wp_add_inline_script(
				$handle,
				sprintf(
					'( window.copydeskConfig ??= {} )[ %s ] = %s;',
					wp_json_encode( $entry ),
					wp_json_encode( $config, JSON_HEX_TAG )
				),
				'before'
			);
		}

		// WordPress translates only the scripts that it prints, so lazy chunks' strings go with the entry.
		foreach (
			array_diff(
				array_map( 'basename', array_filter( (array) glob( "$folder/*.js" ) ) ),
				array( 'index.js' )
			) as $chunk
		) {
			self::register_script( "$handle-$chunk", "$entry/$chunk", array(), $asset['version'] );
			wp_add_inline_script(
				$handle,
				(string) wp_scripts()->print_translations( "$handle-$chunk", false ),
				'before'
			);
		}

		if ( is_file( "$folder/index.css" ) ) {
			$needs = array_intersect( array( 'wp-components' ), $asset['dependencies'] );
			wp_enqueue_style(
				$handle,
				plugins_url( "build/$entry/index.css", Package::file() ),
				$needs,
				$asset['version']
			);
			wp_style_add_data( $handle, 'rtl', 'replace' );
		}
	}

	/**
	 * @param non-empty-string       $handle
	 * @param list<non-empty-string> $dependencies
	 */
	private static function register_script(
		string $handle,
		string $path,
		array $dependencies,
		string $version
	): void {
		wp_register_script( $handle, plugin_dir_url( Package::file() ) . "build/$path", $dependencies, $version, true );
		wp_set_script_translations( $handle, 'copydesk', dirname( Package::file() ) . '/languages' );
	}
}
