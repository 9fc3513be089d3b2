<?php

namespace Copydesk\Features\Lifecycle;

use Copydesk\Features\Changes\Copies\CopyParking;
use Copydesk\Platform\BulkStatus;
use Copydesk\Platform\Installer;
use Copydesk\Settings\Settings;

/**
 * Runs when the plugin is deleted. It never deletes or unpublishes a post, and erases a site's data,
 * open changes included, only if that site's settings say so.
 *
 * @internal
 */
final class Uninstaller {
	public function __construct(
		private readonly Activation $activation,
		private readonly CopyParking $copy_parking,
		private readonly NetworkSites $network_sites,
		private readonly Settings $settings,
	) {}

	public function run(): void {
		global $wpdb;
		Activation::see_it_through();
		$erased = array();
		$this->network_sites->each(
			function () use ( &$erased ): void {
				if ( get_option( Installer::OPTION ) ) {
					$erased[] = $this->site();
				}
			}
		);
		// A network shares its users, so their preferences go only with the last site's data.
		if ( array() !== $erased && ! in_array( false, $erased, true ) ) {
			$this->erase_meta( $wpdb->usermeta, 'user', 'copydesk_' );
		}
	}

	/** Returns whether the site's data was erased. */
	private function site(): bool {
		global $wpdb;
		// WordPress can drop a plugin without telling it, and delete one that a site of the network still uses.
		if ( ! get_option( Activation::OPTION ) ) {
			$this->activation->leave();
		}
		if ( ! $this->settings->get()['delete_data_on_uninstall'] ) {
			return false;
		}
		$this->copy_parking->erase();
		foreach ( $this->network_sites->tables( get_current_blog_id() ) as $table ) {
			$wpdb->query( $wpdb->prepare( 'DROP TABLE IF EXISTS %i', $table ) );
		}
		$this->erase_meta( $wpdb->postmeta, 'post', '_copydesk_' );
		$this->erase_meta( $wpdb->usermeta, 'user', $wpdb->get_blog_prefix() . 'copydesk_' );
		wp_cache_set_posts_last_changed();
		// Last, so that an interrupted run still finds the opt-in.
		foreach ( array( '_transient_timeout_copydesk_', '_transient_copydesk_', 'copydesk_' ) as $prefix ) {
			array_map(
				'delete_option',
				$wpdb->get_col(
					$wpdb->prepare(
						"SELECT option_name FROM $wpdb->options WHERE option_name LIKE %s",
						$wpdb->esc_like( $prefix ) . '%'
					)
				)
			);
		}
		return true;
	}

	private function erase_meta( string $table, string $kind, string $prefix ): void {
		global $wpdb;
		$column = "{$kind}_id";
		$like   = $wpdb->esc_like( $prefix ) . '%';
		do {
			$ids     = array_values(
				wp_parse_id_list(
					$wpdb->get_col(
						$wpdb->prepare(
							'SELECT %i FROM %i WHERE meta_key LIKE %s LIMIT %d',
							$column,
							$table,
							$like,
							BulkStatus::BATCH
						)
					)
				)
			);
			$list    = BulkStatus::id_list( $ids );
			$deleted = array() !== $ids
				&& $wpdb->query(
					// phpcs:ignore WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- A list of integers.
					$wpdb->prepare( "DELETE FROM %i WHERE %i IN ($list) AND meta_key LIKE %s", $table, $column, $like )
				);
			wp_cache_delete_multiple( $ids, "{$kind}_meta" );
		} while ( $deleted );
	}
}
