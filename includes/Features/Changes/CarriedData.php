<?php

namespace Copydesk\Features\Changes;

use Copydesk\Moves\Texts\TextReader;
use Copydesk\Platform\Misuse;
use WP_Post;

/**
 * Which meta and terms go from a live post to its change and back.
 *
 * @internal
 */
final class CarriedData {
	/** Made from the text, so they are cleared when that is replaced. */
	private const CACHES = '/^(_oembed_'
		. '|_elementor_(css|element_cache|page_assets|inline_svg)$'
		. '|_et_(dynamic_cached_|builder_module_features_cache$)'
		. '|_uag_(page_assets|css_file_name|js_file_name)$)/';

	/** What describes one post, and not its text. */
	private const LEFT = array(
		'/^(_edit_|_wp_old_|_wp_trash_|_wp_desired_post_slug$|_(ping|enclose|trackback)me$|enclosure$)/',
		'/^_copydesk_(?!field_)/',
		// Syndication, sharing, duplication and translation.
		'/^(_wpas_|_publicize_|_jetpack_(post_was_ever_published|related_posts_cache)$)/',
		'/^(_?dt_(original_|connection_map|subscription)|_?syndicat|dsq_|apple_news_api_)/',
		'/^(_?activitypub_status|_dp_|_icl_|_wpml_)/',
		// Counters.
		'/(^|[_-])(views?|hits|likes|shares|votes|downloads)([_-]?(count|total))?$/i',
		'/^(total_sales|_stock|_stock_status|_wc_(average_rating|rating_count|review_count))$/',
	);

	/** Those of translation plugins, and Co-Authors Plus's, which follows the author. */
	private const LEFT_TAXONOMIES = array(
		'language',
		'post_translations',
		'translation_priority',
		'mlp_language',
		'author',
	);

	public function __construct( private readonly TextReader $text_reader ) {}

	/**
	 * @param array<array-key> $keys The keys that the live post or its change has.
	 * @return list<string>
	 */
	public function meta_keys( array $keys, WP_Post $live ): array {
		$keys = array_map( 'strval', $keys );
		$left = array_merge(
			...array_map(
				static fn ( string $pattern ): array => (array) preg_grep( $pattern, $keys ),
				array( self::CACHES, ...self::LEFT )
			)
		);
		// A custom field is carried whatever it is called.
		$text = $this->text_reader->meta_keys( $live );
		$keys = array_values(
			array_diff(
				$keys,
				array_diff( $left, $text, array_map( static fn ( string $key ): string => "_$key", $text ) )
			)
		);

		/**
		 * Filters the meta keys that are copied to a change, and written back if the change alters them.
		 *
		 * @param string[] $keys All but WordPress's bookkeeping, caches, syndication IDs and counters.
		 * @param WP_Post  $post The live post.
		 */
		$filtered = apply_filters( 'copydesk_change_meta', $keys, $live );
		if ( ! is_array( $filtered ) || array_filter( $filtered, 'is_string' ) !== $filtered ) {
			Misuse::report(
				'copydesk_change_meta',
				__( 'Return an array of meta keys. What was not a key was ignored.', 'copydesk' )
			);
			$filtered = is_array( $filtered ) ? array_filter( $filtered, 'is_string' ) : $keys;
		}
		return array_values( array_unique( $filtered ) );
	}

	/**
	 * @return list<string>
	 */
	public static function cache_keys( int $post_id ): array {
		return array_values(
			(array) preg_grep( self::CACHES, array_map( 'strval', array_keys( (array) get_post_meta( $post_id ) ) ) )
		);
	}

	/**
	 * @return list<string>
	 */
	public static function taxonomies( string $post_type ): array {
		return array_values( array_diff( get_object_taxonomies( $post_type ), self::LEFT_TAXONOMIES ) );
	}
}
