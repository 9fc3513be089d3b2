<?php

namespace Copydesk\Tests\Settings;

use Copydesk\Plugin;
use Copydesk\Settings\Settings;
use Copydesk\Settings\Statuses;
use Copydesk\Tests\TestCase;
use WP_Translation_Controller;

final class RepeatedReadsTest extends TestCase {
	private function pitch() {
		return Plugin::service( Statuses::class )->all()['pitch'];
	}

	private function renamed( $label ) {
		$document                         = Plugin::service( Settings::class )->get();
		$document['statuses'][0]['label'] = $label;
		$document['revision']             = Settings::revision( $document );
		return $document;
	}

	public function test_statuses_are_made_once_and_again_when_the_option_changes() {
		$this->assertSame( $this->pitch(), $this->pitch() );

		update_option( Settings::OPTION, $this->renamed( 'Tip' ) );
		$this->assertSame( 'Tip', $this->pitch()->label );
	}

	public function test_a_filter_on_the_option_counts_for_as_long_as_it_is_there() {
		foreach ( array( 'pre_option_', 'option_' ) as $hook ) {
			$document = $this->renamed( 'Tip' );
			$filter   = static fn () => $document;
			add_filter( $hook . Settings::OPTION, $filter );
			$this->assertSame( 'Tip', $this->pitch()->label );
			remove_filter( $hook . Settings::OPTION, $filter );
			$this->assertSame( 'Pitch', $this->pitch()->label );
		}
	}

	public function test_labels_follow_a_change_of_language() {
		$file = wp_tempnam() . '.l10n.php';
		// phpcs:ignore WordPress.WP.AlternativeFunctions -- A local scratch file.
		file_put_contents( $file, '<?php return array( "messages" => array( "post status\4Pitch" => "Idee" ) );' );
		$this->assertSame( 'Pitch', $this->pitch()->label );
		try {
			load_textdomain( 'copydesk', str_replace( '.l10n.php', '.mo', $file ), 'de_DE' );
			$this->assertSame( 'Idee', $this->pitch()->label );
		} finally {
			unload_textdomain( 'copydesk', true );
			WP_Translation_Controller::get_instance()->set_locale( 'en_US' );
			array_map( 'unlink', array( $file, str_replace( '.l10n.php', '', $file ) ) );
		}
		$this->assertSame( 'Pitch', $this->pitch()->label );
	}
}
