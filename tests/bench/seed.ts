import type { TestSite } from '../e2e/support/test-site';

/** Adds posts numbered `from` to `to`. Every twentieth is in the workflow, with history and an assignee. */
export function seed( site: TestSite, from: number, to: number ) {
	return site.php(
		`list( $from, $to ) = $args;
		$first   = 1 + (int) $wpdb->get_var( "SELECT MAX(ID) FROM $wpdb->posts" );
		$author  = username_exists( 'author' );
		$content = str_repeat( '<!-- wp:paragraph --><p>' . str_repeat( 'The council met again. ', 15 ) . '</p><!-- /wp:paragraph -->', 8 );
		$history = $wpdb->prefix . 'copydesk_history';
		$path    = "'pitch', 'assigned', 'in-progress', 'draft', 'pending', " . str_repeat( "'draft', 'pending', ", 3 ) . "'publish'";
		$waiting = "FROM $wpdb->posts WHERE ID >= $first AND post_status <> 'publish'";
		foreach ( array(
			"INSERT INTO $wpdb->posts (post_author, post_date, post_date_gmt, post_modified, post_modified_gmt, post_title, post_name, post_content, post_excerpt, to_ping, pinged, post_content_filtered, post_status)
				SELECT $author, day, IF( seq % 20, day, 0 ), day, day, CONCAT( 'Story ', seq ), IF( seq % 20, CONCAT( 'story-', seq ), '' ), '$content', '', '', '', '',
					IF( seq % 20, 'publish', ELT( 1 + seq DIV 20 % 5, 'pitch', 'assigned', 'in-progress', 'draft', 'pending' ) )
				FROM ( SELECT seq, UTC_TIMESTAMP() - INTERVAL seq * 30 MINUTE AS day FROM seq_{$from}_to_{$to} ) numbers",
			"INSERT INTO $wpdb->term_relationships (object_id, term_taxonomy_id) SELECT ID, 1 FROM $wpdb->posts WHERE ID >= $first",
			"INSERT INTO $wpdb->postmeta (post_id, meta_key, meta_value) SELECT ID, '_copydesk_assignee', $author $waiting",
			"INSERT INTO $wpdb->postmeta (post_id, meta_key, meta_value) SELECT ID, '_copydesk_due_date', CURDATE() + INTERVAL ID % 30 DAY $waiting",
			// Eleven moves for each published post, which was sent back three times, and one for each that waits.
			"INSERT INTO $history (post_id, user_id, from_status, to_status, kind, route, note, stayed, date_gmt)
				SELECT ID, $author, ELT( seq, $path ), ELT( seq + 1, $path ), IF( seq IN (5, 7, 9), 'back', 'move' ), 'rest', '', ID % 90000, post_date
				FROM $wpdb->posts, seq_1_to_11 WHERE ID >= $first AND post_status = 'publish' ORDER BY ID, seq",
			"INSERT INTO $history (post_id, user_id, from_status, to_status, kind, route, note, stayed, date_gmt) SELECT ID, $author, 'pitch', post_status, 'move', 'rest', '', ID % 90000, post_date $waiting",
			"ANALYZE TABLE $wpdb->posts, $wpdb->postmeta, $wpdb->term_relationships, $history",
		) as $query ) {
			if ( false === $wpdb->query( $query ) ) {
				return new WP_Error( 'seed', $wpdb->last_error );
			}
		}`,
		[ from, to ]
	);
}
