<?php

namespace Copydesk\Features\Preview;

/**
 * Keeps a preview out of caches and search engines, and its address out of other sites' logs.
 *
 * @internal
 */
final class PreviewHeaders {
	public const ALL = array(
		'Cache-Control'   => 'no-store, no-cache, must-revalidate, max-age=0, private',
		'X-Robots-Tag'    => 'noindex, nofollow, noarchive',
		'Referrer-Policy' => 'no-referrer',
	);

	public static function protect(): void {
		// Page cache plugins read this constant and not the headers.
		defined( 'DONOTCACHEPAGE' ) || define( 'DONOTCACHEPAGE', true );

		$add = static fn ( mixed $headers ): array => array_merge( (array) $headers, self::ALL );
		// Last, so that no plugin makes the page cacheable.
		add_filter( 'nocache_headers', $add, PHP_INT_MAX );
		add_filter( 'wp_headers', $add, PHP_INT_MAX );
		nocache_headers();

		// In the page too, as a proxy may replace headers.
		add_filter(
			'wp_robots',
			static fn ( mixed $robots ): array => array(
				'noindex'  => true,
				'nofollow' => true,
			) + array_diff_key(
				(array) $robots,
				array_flip( array( 'index', 'follow' ) )
			),
			PHP_INT_MAX
		);
		add_action(
			'wp_head',
			static function (): void {
				echo '<meta name="referrer" content="no-referrer">' . "\n";
			},
			0
		);
	}
}
