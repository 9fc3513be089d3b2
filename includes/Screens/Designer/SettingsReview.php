<?php

namespace Copydesk\Screens\Designer;

use Copydesk\Settings\DefaultSettings;
use Copydesk\Settings\DefaultText;
use Copydesk\Settings\Editing\SettingsWarnings;
use Copydesk\Settings\Editing\SiteCheck;
use Copydesk\Settings\Relocation\Displacements;
use Copydesk\Settings\Relocation\StepLayout;
use Copydesk\Settings\Relocation\StepLayouts;
use Copydesk\Settings\SettingsFilters;
use Copydesk\Settings\SettingsSchema;
use Copydesk\Workflow\Status;

/**
 * What a document, saved or not, would mean on this site: the page holds no copy of the rules.
 *
 * @phpstan-import-type Document from SettingsSchema
 *
 * @internal
 */
final class SettingsReview {
	public function __construct(
		private readonly ApproverSearch $approver_search,
		private readonly Displacements $displacements,
		private readonly SettingsWarnings $settings_warnings,
		private readonly StepLayouts $step_layouts,
	) {}

	/**
	 * @param Document $document
	 * @return array<string, mixed>
	 */
	public function of( array $document ): array {
		$layout = $this->step_layouts->of( $document );
		return array(
			'warnings'  => $this->settings_warnings->steps( $document ),
			'displaced' => $this->displacements->to( $document )->questions(),
			'users'     => $this->approver_search->named( SiteCheck::user_ids( $document ) ),
			'in_code'   => array(
				'guard'    => self::guard( $document, $layout ),
				'order'    => self::order( $document, $layout ),
				'statuses' => self::statuses( $document, $layout ),
				'removed'  => array_values(
					array_diff( array_column( $document['statuses'], 'slug' ), array_keys( $layout->statuses ) )
				),
			),
		);
	}

	/**
	 * The post types for which Publish Guard does not follow the setting.
	 *
	 * @param Document $document
	 * @return list<array{post_type: string, on: bool}>
	 */
	private static function guard( array $document, StepLayout $layout ): array {
		$forced = array();
		foreach ( array_map( 'strval', array_keys( $layout->steps ) ) as $type ) {
			if ( ! SettingsFilters::guard( true, $type ) || SettingsFilters::guard( false, $type ) ) {
				$forced[] = array(
					'post_type' => $type,
					'on'        => SettingsFilters::guard( $document['publish_guard'], $type ),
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
	private static function order( array $document, StepLayout $layout ): array {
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
	private static function statuses( array $document, StepLayout $layout ): array {
		$stored  = array_column( $document['statuses'], null, 'slug' ) + DefaultSettings::core_statuses();
		$changed = array();
		foreach ( $layout->statuses as $status ) {
			$row = $stored[ $status->slug ] ?? null;
			if (
				null === $row
				|| ( new Status(
					$row['slug'],
					DefaultText::translate( $row['label'] ),
					DefaultText::translate( $row['description'] ),
					$row['color']
				) )->to_array() !== $status->to_array()
			) {
				$changed[] = $status->to_array();
			}
		}
		return $changed;
	}
}
