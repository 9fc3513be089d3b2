<?php

namespace Copydesk\Designer;

use Copydesk\Settings\Defaults;
use Copydesk\Settings\DefaultText;
use Copydesk\Settings\Displacement;
use Copydesk\Settings\Filters;
use Copydesk\Settings\Layout;
use Copydesk\Settings\SiteCheck;
use Copydesk\Settings\Warnings;
use Copydesk\Workflow\Status;

/**
 * What a document, saved or not, would mean on this site: the page holds no copy of the rules.
 *
 * @phpstan-import-type Document from \Copydesk\Settings\Schema
 *
 * @internal
 */
final class Review {
	/**
	 * @param Document $document
	 * @return array<string, mixed>
	 */
	public static function of( array $document ): array {
		$layout = Layout::of( $document );
		return array(
			'warnings'  => Warnings::steps( $document ),
			'displaced' => Displacement::to( $document )->questions(),
			'users'     => Users::named( SiteCheck::user_ids( $document ) ),
			'in_code'   => array(
				'guard'    => self::guard( $document, $layout ),
				'order'    => self::order( $document, $layout ),
				'statuses' => self::statuses( $document, $layout ),
				'removed'  => array_values( array_diff( array_column( $document['statuses'], 'slug' ), array_keys( $layout->statuses ) ) ),
			),
		);
	}

	/**
	 * The post types for which Publish Guard does not follow the setting.
	 *
	 * @param Document $document
	 * @return list<array{post_type: string, on: bool}>
	 */
	private static function guard( array $document, Layout $layout ): array {
		$forced = array();
		foreach ( array_map( 'strval', array_keys( $layout->steps ) ) as $type ) {
			if ( ! Filters::guard( true, $type ) || Filters::guard( false, $type ) ) {
				$forced[] = array(
					'post_type' => $type,
					'on'        => Filters::guard( $document['publish_guard'], $type ),
				);
			}
		}
		return $forced;
	}

	/**
	 * The post types whose steps are not their workflow's.
	 *
	 * @param Document $document
	 * @return list<array{post_type: string, steps: list<string>}>
	 */
	private static function order( array $document, Layout $layout ): array {
		$orders = array();
		foreach ( $document['workflows'] as $workflow ) {
			foreach ( $workflow['post_types'] as $type ) {
				if ( array_column( $workflow['steps'], 'status' ) !== $layout->places( $type ) ) {
					$orders[] = array(
						'post_type' => $type,
						'steps'     => array_map( $layout->label( ... ), $layout->places( $type ) ),
					);
				}
			}
		}
		return $orders;
	}

	/**
	 * The statuses that code adds or changes, as they are in effect.
	 *
	 * @param Document $document
	 * @return list<array<string, string>>
	 */
	private static function statuses( array $document, Layout $layout ): array {
		$stored  = array_column( $document['statuses'], null, 'slug' ) + Defaults::core_statuses();
		$changed = array();
		foreach ( $layout->statuses as $status ) {
			$row = $stored[ $status->slug ] ?? null;
			if ( null === $row || ( new Status( $row['slug'], DefaultText::translate( $row['label'] ), DefaultText::translate( $row['description'] ), $row['color'] ) )->to_array() !== $status->to_array() ) {
				$changed[] = $status->to_array();
			}
		}
		return $changed;
	}
}
