<?php

namespace Copydesk\Tests\Guard\Drafts;

use Copydesk\Plugin;
use Copydesk\Settings\Settings;
use Copydesk\Tests\TestCase;
use PHPUnit\Framework\Attributes\DataProvider;

/**
 * Plays the same random edits on a post in custom statuses, and on a plain draft of a type that has
 * no workflow. `COPYDESK_SEEDS` sets how many sequences.
 */
final class DraftOracleTest extends TestCase {
	private const ZONES  = array( 'UTC', 'America/Los_Angeles', 'Pacific/Tongatapu', 'Asia/Kolkata' );
	private const TITLES = array( 'Harbour plan', 'Taken', 'Über <em>alles</em> \\ "so"', '校正中', '2020', '' );
	private const SLUGS  = array( '', '', 'mine', 'taken', 'Two Words', 'проверка', 'harbour-plan' );
	private const STEPS  = array( 'pitch', 'assigned', 'in-progress' );

	public static function seeds() {
		foreach ( range( 1, (int) ( getenv( 'COPYDESK_SEEDS' ) ? getenv( 'COPYDESK_SEEDS' ) : 25 ) ) as $seed ) {
			yield "seed $seed" => array( $seed );
		}
	}

	#[DataProvider( 'seeds' )]
	public function test_a_custom_status_has_the_slug_dates_and_links_of_a_draft( $seed ) {
		mt_srand( $seed ); // phpcs:ignore WordPress.WP.AlternativeFunctions -- wp_rand() cannot be seeded.
		update_option( 'timezone_string', $this->pick( self::ZONES ) );
		$type  = $this->pick( array( 'post', 'post', 'page' ) );
		$edits = array_map( $this->edit( ... ), range( 0, 11 ) );
		$this->act_as( 'editor' );
		$this->post(
			'publish',
			array(
				'post_type'  => $type,
				'post_title' => 'Taken',
			)
		);

		$workflows = Plugin::service( Settings::class )->get()['workflows'];
		$this->settings( array( 'publish_guard' => false ) );
		$actual = $this->play( $type, $edits, true );

		$workflows[0]['post_types'] = array( 'post' === $type ? 'page' : 'post' );
		$this->settings( array( 'workflows' => $workflows ) );
		$expected = $this->play( $type, $edits, false );

		foreach ( $expected as $index => $state ) {
			$this->assertSame(
				$state,
				$actual[ $index ],
				'After ' . wp_json_encode( array_slice( $edits, 0, $index + 1 ) )
			);
		}
	}

	private function pick( $values ) {
		// phpcs:ignore WordPress.WP.AlternativeFunctions -- wp_rand() cannot be seeded.
		return $values[ mt_rand( 0, count( $values ) - 1 ) ];
	}

	private function edit( $index ) {
		$maybe = fn ( $values ) => $this->pick( array( null, null, $this->pick( $values ) ) );
		return array_filter(
			array(
				'route'  => $this->pick(
					$index
						? array(
							'php',
							'php',
							'rest',
							'rest',
							'rest',
							'form',
							'form',
							'bulk',
							'autosave',
							'insert',
							'trash',
						)
						: array( 'insert', 'rest' )
				),
				'title'  => $maybe( self::TITLES ),
				'slug'   => $maybe( self::SLUGS ),
				'date'   => $maybe(
					array( '2019-03-10 02:30:00', '2021-07-01 23:59:00', '2037-01-01 00:10:00', 'same', 'none' )
				),
				// How the date is given: in GMT over REST, and without `edit_date` in PHP.
				'other'  => $maybe( array( true ) ),
				'status' => $index
					? $maybe(
						array_merge( self::STEPS, self::STEPS, array( 'publish', 'publish', 'future', 'private' ) )
					)
					: $this->pick( self::STEPS ),
			),
			static fn ( $value ) => null !== $value
		);
	}

	private function play( $type, $edits, $custom ) {
		$id     = 0;
		$states = array();
		foreach ( $edits as $edit ) {
			if ( ! $custom && in_array( $edit['status'] ?? '', self::STEPS, true ) ) {
				$edit['status'] = 'draft';
			}
			if ( 'same' === ( $edit['date'] ?? '' ) ) {
				$edit['date'] = $id ? $this->stored( $id )->post_date : null;
			}
			$id       = $this->{ 'by_' . $edit['route'] }( $id, $type, $edit );
			$states[] = $this->state( $id, $type );
			$this->let_three_days_pass( $id );
		}
		wp_delete_post( $id, true );
		return $states;
	}

	private function fields( $edit, $names ) {
		$fields = array();
		foreach ( $names as $key => $name ) {
			if ( isset( $edit[ $key ] ) ) {
				$fields[ $name ] = $edit[ $key ];
			}
		}
		return $fields;
	}

	private function columns( $edit ) {
		$fields = $this->fields(
			$edit,
			array(
				'title'  => 'post_title',
				'slug'   => 'post_name',
				'status' => 'post_status',
			)
		);
		if ( isset( $edit['date'] ) ) {
			$fields['post_date']     = 'none' === $edit['date'] ? '' : $edit['date'];
			$fields['post_date_gmt'] = 'none' === $edit['date'] ? '' : get_gmt_from_date( $edit['date'] );
			$fields['edit_date']     = empty( $edit['other'] );
		}
		return $fields;
	}

	private function by_php( $id, $type, $edit ) {
		return wp_update_post( wp_slash( array( 'ID' => $id ) + $this->columns( $edit ) ), true );
	}

	private function by_insert( $id, $type, $edit ) {
		$fields = $this->columns( $edit ) + array(
			'ID'           => $id,
			'post_type'    => $type,
			'post_content' => 'Words.',
			'post_status'  => get_post_status( $id ),
		);
		return wp_insert_post( wp_slash( $fields ), true );
	}

	private function by_rest( $id, $type, $edit ) {
		$fields = $this->fields(
			$edit,
			array(
				'title'  => 'title',
				'slug'   => 'slug',
				'status' => 'status',
			)
		) + array( 'content' => 'Words.' );
		if ( isset( $edit['date'] ) ) {
			$in_gmt                                  = isset( $edit['other'] );
			$fields[ $in_gmt ? 'date_gmt' : 'date' ] = 'none' === $edit['date']
				? null
				: mysql_to_rfc3339( $in_gmt ? get_gmt_from_date( $edit['date'] ) : $edit['date'] );
		}
		// Creating a draft with a slug reads two properties that core has not set.
		if ( ! $id ) {
			unset( $fields['slug'] );
		}
		$response = $this->rest( 'POST', "/wp/v2/{$type}s" . ( $id ? "/$id" : '' ), $fields );
		$this->assertFalse( $response->is_error(), wp_json_encode( $response->get_data() ) );
		return $response->get_data()['id'];
	}

	private function by_autosave( $id, $type, $edit ) {
		$this->rest(
			'POST',
			"/wp/v2/{$type}s/$id/autosaves",
			array(
				'title'   => $edit['title'] ?? 'Autosaved',
				'content' => 'More words.',
			)
		);
		return $id;
	}

	private function by_trash( $id ) {
		wp_trash_post( $id );
		wp_untrash_post( $id );
		return $id;
	}

	private function by_form( $id, $type, $edit ) {
		$fields = $this->fields(
			$edit,
			array(
				'title'  => 'post_title',
				'slug'   => 'post_name',
				'status' => 'post_status',
			)
		);
		if ( 'none' !== ( $edit['date'] ?? 'none' ) ) {
			$fields += array_combine( array( 'aa', 'mm', 'jj', 'hh', 'mn', 'ss' ), preg_split( '/\D/', $edit['date'] ) )
				+ array( 'edit_date' => '1' );
		}
		return edit_post(
			wp_slash(
				$fields + array(
					'post_ID'   => $id,
					'post_type' => $type,
				)
			)
		);
	}

	private function by_bulk( $id, $type, $edit ) {
		$done = bulk_edit_posts(
			array(
				'post'      => array( $id ),
				'post_type' => $type,
				'_status'   => $edit['status'] ?? '-1',
				'bulk_edit' => 'Update',
			)
		);
		$this->assertSame( array( $id ), $done['updated'] );
		return $id;
	}

	/** The clock cannot be wound on, so dates that came from it are wound back. */
	private function let_three_days_pass( $id ) {
		global $wpdb;
		$row = $this->stored( $id );
		if ( 'now' === $this->moment( $row->post_date, current_time( 'mysql' ) ) ) {
			$earlier = wp_date( 'Y-m-d 12:00:00', self::started() - 3 * DAY_IN_SECONDS );
			$wpdb->update(
				$wpdb->posts,
				array( 'post_date' => $earlier ) + (
					(int) $row->post_date_gmt ? array( 'post_date_gmt' => get_gmt_from_date( $earlier ) ) : array()
				),
				array( 'ID' => $id )
			);
			clean_post_cache( $id );
		}
	}

	private static function started() {
		static $time   = null;
		return $time ??= time();
	}

	private function moment( $date, $now ) {
		return abs( (int) strtotime( (string) $date ) - strtotime( $now ) ) < 10 * MINUTE_IN_SECONDS ? 'now' : $date;
	}

	private function state( $id, $type ) {
		$row   = $this->stored( $id );
		$rest  = $this->rest(
			'GET',
			"/wp/v2/{$type}s/$id",
			array(
				'context' => 'edit',
				'_fields' => 'date,date_gmt,link,slug,generated_slug,permalink_template',
			)
		)->get_data();
		$state = array(
			'status'        => in_array( $row->post_status, self::STEPS, true ) ? 'draft' : $row->post_status,
			'title'         => $row->post_title,
			'content'       => $row->post_content,
			'slug'          => $row->post_name,
			'date'          => $this->moment( $row->post_date, current_time( 'mysql' ) ),
			'date_gmt'      => $this->moment( $row->post_date_gmt, gmdate( 'Y-m-d H:i:s' ) ),
			'rest_date'     => $this->moment( $rest['date'], current_time( 'mysql' ) ),
			'rest_date_gmt' => $this->moment( $rest['date_gmt'], gmdate( 'Y-m-d H:i:s' ) ),
			'scheduled'     => wp_next_scheduled( 'publish_future_post', array( $id ) ),
			'permalink'     => get_permalink( $id ),
			'preview'       => get_preview_post_link( $id ),
			'sample'        => implode( ' ', get_sample_permalink( $id ) ),
		) + array_diff_key( $rest, array( 'id' => true ) );
		// The two posts differ in their IDs, which links hold and which an untitled post has for a slug.
		foreach ( array(
			'slug',
			'permalink',
			'preview',
			'sample',
			'link',
			'generated_slug',
			'permalink_template',
		) as $key ) {
			$state[ $key ] = preg_replace( "#(^|[=/ ])$id(?=$|[/&-])#", '$1{id}', $state[ $key ] );
		}
		return $state;
	}
}
