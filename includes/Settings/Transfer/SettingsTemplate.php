<?php

namespace Copydesk\Settings\Transfer;

use Copydesk\Settings\DefaultText;

/**
 * Settings to start from. Each is a file that goes through the import like any other.
 *
 * @internal
 */
enum SettingsTemplate: string {
	case Solo      = 'solo';
	case Newsroom  = 'newsroom';
	case Regulated = 'regulated';

	public function title(): string {
		return match ( $this ) {
			self::Solo => _x( 'Solo', 'template', 'copydesk' ),
			self::Newsroom => _x( 'Newsroom', 'template', 'copydesk' ),
			self::Regulated => _x( 'Regulated', 'template', 'copydesk' ),
		};
	}

	/** Who does what. */
	public function summary(): string {
		return match ( $this ) {
			self::Solo => __( 'You write and publish your own posts, and a checklist catches what is missing. Nobody has to approve.', 'copydesk' ),
			self::Newsroom => __( 'Writers take a post from pitch to review, and an Editor or Administrator approves it. Writers’ changes to live posts are reviewed too.', 'copydesk' ),
			self::Regulated => __( 'Two Editors or Administrators sign off every post and page, never its author. Every change to a live one is reviewed, and nobody is exempt.', 'copydesk' ),
		};
	}

	/**
	 * @param array<mixed> $stored The site's settings.
	 * @return array<mixed> For SettingsTransfer's preview() and apply().
	 */
	public function data( array $stored = array() ): array {
		$file = dirname( __DIR__ ) . "/templates/$this->value.json";
		// The import would take a file without this key for an old one, and turn it off.
		return (array) wp_json_file_decode( $file, array( 'associative' => true ) )
			+ wp_array_slice_assoc( $stored, array( 'assignment_grants_access' ) );
	}

	/**
	 * @return list<array{label: string, color: string, rule: string}> In the user's language.
	 */
	public function steps(): array {
		$data     = $this->data();
		$statuses = array_column( $data['statuses'], null, 'slug' );
		return array_map(
			fn ( string $slug ): array => array(
				'label' => DefaultText::translate( $statuses[ $slug ]['label'] ),
				'color' => $statuses[ $slug ]['color'],
				'rule'  => $this->rule( $slug ),
			),
			array_column( $data['workflows'][0]['steps'], 'status' )
		);
	}

	private function rule( string $slug ): string {
		return match ( "$this->value/$slug" ) {
			'solo/draft' => __( 'Needs a title and alt text', 'copydesk' ),
			'solo/ready' => __( 'Both are checked again', 'copydesk' ),
			'newsroom/pending' => __( 'An Editor approves', 'copydesk' ),
			'regulated/legal' => __( 'Two approvals, never the author’s', 'copydesk' ),
			default => '',
		};
	}
}
