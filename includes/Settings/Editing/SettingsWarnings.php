<?php

namespace Copydesk\Settings\Editing;

use Copydesk\Settings\DefaultText;
use Copydesk\Settings\Relocation\StepLayouts;
use Copydesk\Settings\SettingsSchema;

/**
 * Finds what is valid in a document but would leave posts stuck on this site.
 *
 * @phpstan-import-type Document from SettingsSchema
 *
 * @internal
 */
final class SettingsWarnings {
	public function __construct(
		private readonly SiteCheck $site_check,
		private readonly StepLayouts $step_layouts,
	) {}

	/**
	 * @param Document $document
	 * @return list<array{workflow: string, status: string, message: string}> `status` is empty for a workflow's own.
	 */
	public function steps( array $document ): array {
		cache_users( array_filter( SiteCheck::user_ids( $document ) ) );
		$finder   = new WarningFinder( $document['assignment_grants_access'] );
		$layout   = $this->step_layouts->of( $document );
		$warnings = array();
		foreach ( $document['workflows'] as $workflow ) {
			$types = array_filter( array_map( 'get_post_type_object', $workflow['post_types'] ) );
			foreach ( array_filter( array_map( WarningFinder::post_type( ... ), $types ) ) as $message ) {
				$warnings[] = array(
					'workflow' => $workflow['id'],
					'status'   => '',
					'message'  => $message,
				);
			}
			foreach ( $workflow['steps'] as $position => $step ) {
				$messages = array(
					$finder->approvers( $step, $types, $layout ),
					WarningFinder::changes( $workflow, $position ),
				);
				foreach ( $step['requirements'] as $requirement ) {
					$messages[] = WarningFinder::requirement( $requirement, $types );
				}
				foreach ( array_filter( $messages ) as $message ) {
					$warnings[] = array(
						'workflow' => $workflow['id'],
						'status'   => $step['status'],
						'message'  => $message,
					);
				}
			}
		}
		return $warnings;
	}

	/**
	 * The steps' warnings, and one for each role, post type and taxonomy that the site lacks.
	 *
	 * @param Document $document
	 * @return list<string>
	 */
	public function sentences( array $document ): array {
		$sentences = array();
		foreach ( $this->site_check->absent( $document ) as list( $kind, $name ) ) {
			$sentences[] = match ( $kind ) {
				/* translators: %s: A role. */
				'role' => sprintf( __( 'This site has no role “%s”.', 'copydesk' ), $name ),
				/* translators: %s: A post type. */
				'post_type' => sprintf( __( 'This site has no post type “%s”.', 'copydesk' ), $name ),
				/* translators: %s: A taxonomy. */
				'taxonomy' => sprintf( __( 'This site has no taxonomy “%s”.', 'copydesk' ), $name ),
				default => '',
			};
		}
		$names  = array_column( $document['workflows'], 'name', 'id' );
		$layout = $this->step_layouts->of( $document );
		foreach ( $this->steps( $document ) as $warning ) {
			$sentences[] = '' === $warning['status'] ? $warning['message'] : sprintf(
				/* translators: 1: A step. 2: Its workflow. 3: A warning. */
				__( '“%1$s” in “%2$s”: %3$s', 'copydesk' ),
				$layout->label( $warning['status'] ),
				DefaultText::translate( $names[ $warning['workflow'] ] ),
				$warning['message']
			);
		}
		return array_values( array_unique( array_filter( $sentences ) ) );
	}
}
