<?php

namespace Copydesk\Tests\Features\Import;

/**
 * Stores data as the other plugins do, with their taxonomies unregistered. Browser tests use it too.
 */
final class Fixtures {
	/** Makes a term, with its meta. */
	public static function term( $taxonomy, $slug, $name, $description = '', $meta = array() ) {
		global $wpdb;
		$wpdb->insert( $wpdb->terms, compact( 'slug', 'name' ) );
		$term_id = $wpdb->insert_id;
		$wpdb->insert( $wpdb->term_taxonomy, compact( 'term_id', 'taxonomy', 'description' ) );
		foreach ( $meta as $key => $value ) {
			$wpdb->query(
				$wpdb->prepare(
					"INSERT INTO $wpdb->termmeta (term_id, meta_key, meta_value) VALUES (%d, %s, %s)",
					$term_id,
					$key,
					is_array( $value ) ? maybe_serialize( $value ) : $value
				)
			);
		}
		return $term_id;
	}

	/** A description in Edit Flow's format. */
	public static function pack( $properties ) {
		// phpcs:ignore WordPress.PHP.DiscouragedPHPFunctions -- Edit Flow's format.
		return base64_encode( maybe_serialize( $properties ) );
	}

	/** Takes the term meta of each status, by slug and in order. */
	public static function vip( $statuses, $options = array() ) {
		update_option( 'vip_workflow_version', '0.4.0' );
		update_option( 'vip_workflow_settings_options', (object) $options );
		foreach ( array_keys( $statuses ) as $index => $slug ) {
			self::term(
				'vw_post_status',
				$slug,
				ucfirst( $slug ),
				'',
				$statuses[ $slug ] + array( 'position' => $index + 1 )
			);
		}
	}

	/** Its values are in the post meta `vw_{slug}`. */
	public static function vip_field( $slug, $type ) {
		return self::term(
			'vw_editorial_meta',
			$slug,
			ucfirst( $slug ),
			'',
			array(
				'type'         => $type,
				'postmeta_key' => "vw_$slug",
			)
		);
	}

	public static function edit_flow( $slugs = array( 'idea', 'writing', 'legal' ), $options = array() ) {
		update_option( 'edit_flow_version', '0.9.9' );
		update_option( 'edit_flow_custom_status_options', (object) $options );
		foreach ( $slugs as $index => $slug ) {
			self::term(
				'post_status',
				$slug,
				ucfirst( $slug ),
				self::pack(
					array(
						'description' => "About $slug.",
						'position'    => $index + 1,
					)
				)
			);
		}
	}

	/** Returns the meta key of its values. */
	public static function edit_flow_field( $slug, $type ) {
		self::term(
			'ef_editorial_meta',
			$slug,
			ucfirst( $slug ),
			self::pack(
				array(
					'description' => '',
					'type'        => $type,
				)
			)
		);
		return "_ef_editorial_meta_{$type}_$slug";
	}

	/** An editorial comment, as Edit Flow and Planner store it: with the local time in both columns. */
	public static function comment( $post_id, $html, $fields = array() ) {
		$fields += array(
			'comment_post_ID'  => $post_id,
			'comment_content'  => $html,
			'comment_author'   => 'Ann &amp; Co',
			'comment_type'     => 'editorial-comment',
			'comment_approved' => 'editorial-comment',
			'comment_date'     => '2024-07-01 12:00:00',
			'comment_date_gmt' => '2024-07-01 12:00:00',
		);
		return wp_insert_comment( wp_slash( $fields ) );
	}

	/** Makes a user, group, role or address follow a post. */
	public static function follow( $post_id, $taxonomy, $name, $description = '' ) {
		global $wpdb;
		self::term( $taxonomy, sanitize_title( $name ), $name, $description );
		$wpdb->insert(
			$wpdb->term_relationships,
			array(
				'object_id'        => $post_id,
				'term_taxonomy_id' => $wpdb->insert_id,
			)
		);
	}

	/** Adds many posts at a status, each with the value `Value {ID}` under a meta key. */
	public static function posts( $count, $status, $meta_key ) {
		global $wpdb;
		$after = (int) $wpdb->get_var( "SELECT MAX(ID) FROM $wpdb->posts" );
		$row   = $wpdb->prepare(
			"(%s, 'post', 'A story', '', '', '', '', '', '2025-01-01 00:00:00', '2025-01-01 00:00:00',
			'2025-01-01 00:00:00', '2025-01-01 00:00:00')",
			$status
		);
		for ( $left = $count; $left > 0; $left -= 500 ) {
			$wpdb->query(
				"INSERT INTO $wpdb->posts (post_status, post_type, post_title, post_content, post_excerpt, to_ping,
				pinged, post_content_filtered, post_date, post_date_gmt, post_modified, post_modified_gmt) VALUES "
					// phpcs:ignore WordPress.DB.PreparedSQL -- Prepared above.
					. implode( ',', array_fill( 0, min( 500, $left ), $row ) )
			);
		}
		$wpdb->query(
			$wpdb->prepare(
				"INSERT INTO $wpdb->postmeta (post_id, meta_key, meta_value) SELECT ID, %s, CONCAT('Value ', ID)
				FROM $wpdb->posts WHERE ID > %d",
				$meta_key,
				$after
			)
		);
	}
}
