import { join } from 'node:path';
import type { TestSite } from './test-site';

/** Runs PHP that may call `Fixtures::`, which stores data as the other workflow plugins do. */
export function arrange( site: TestSite, code: string ) {
	return site.php(
		`require $args; class_alias( Copydesk\\Tests\\Features\\Import\\Fixtures::class, 'Fixtures' ); ${ code }`,
		join( __dirname, '../../php/Features/Import/Fixtures.php' )
	);
}

/** How many values an imported field has, and for how many posts. */
export function copied( site: TestSite, key: string ): Promise< number[] > {
	return site.php(
		`return array_map( 'intval', $wpdb->get_row( $wpdb->prepare( "SELECT COUNT(*), COUNT(DISTINCT post_id) FROM $wpdb->postmeta WHERE meta_key = %s", $args ), ARRAY_N ) );`,
		`_copydesk_field_${ key }`
	);
}
