<?php

namespace Copydesk\Screens\Classic;

/**
 * Keeps a move from writing the fields that its user did not edit. The form carries them all, as the
 * visual editor has rewritten them, and the script lists those to leave out.
 *
 * @internal
 */
final class UntouchedFields {
	private const COLUMNS = array(
		'post_title' => 'post_title',
		'content'    => 'post_content',
		'excerpt'    => 'post_excerpt',
	);

	private const OTHERS = array( '_thumbnail_id', 'post_category', 'post_format', 'tax_input' );

	public function __construct( private readonly PostedForm $form ) {}

	public function leave_out(): void {
		$listed = array_filter( (array) ( $this->form->fields()['untouched'] ?? array() ), 'is_string' );
		$post   = array() === $listed ? null : $this->form->post();
		// A new post's form holds defaults that are not stored yet.
		if ( null === $post || 'auto-draft' === $post->post_status ) {
			return;
		}
		foreach ( array_intersect( $listed, array( ...array_keys( self::COLUMNS ), ...self::OTHERS ) ) as $name ) {
			unset( $_POST[ $name ] ); // phpcs:ignore WordPress.Security.NonceVerification -- post() has checked.
		}

		// Core would still run the stored text through this user's KSES rules.
		$columns = array_intersect_key( self::COLUMNS, array_flip( $listed ) );
		$keep    = static function ( array $data, array $postarr ) use ( $post, $columns, &$keep ): array {
			if ( (int) $postarr['ID'] === $post->ID ) {
				remove_filter( 'wp_insert_post_data', $keep, -1 );
				foreach ( $columns as $column ) {
					$data[ $column ] = wp_slash( $post->$column );
				}
			}
			return $data;
		};
		// First, so that other plugins and the guard see the text that will be stored.
		add_filter( 'wp_insert_post_data', $keep, -1, 2 );
	}
}
