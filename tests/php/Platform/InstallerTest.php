<?php

namespace Copydesk\Tests\Platform;

use Copydesk\Platform\Installer;
use Copydesk\Platform\Lock;
use Copydesk\Plugin;
use Copydesk\Tests\TestCase;

final class InstallerTest extends TestCase {
	public function test_one_request_migrates_while_the_rest_keep_working() {
		$id = $this->post();
		update_option( Installer::OPTION, 1 );
		$before = did_action( 'copydesk_internal_install' );
		$rival  = new Lock();
		$this->assertTrue( $rival->attempt( 'install', 60 ) );

		Plugin::service( Installer::class )->ensure();
		$this->act_as( 'editor' );
		$this->move( $id, 'assigned' );
		$this->assertSame( 'assigned', $this->stored( $id )->post_status );
		$this->assertSame( $before, did_action( 'copydesk_internal_install' ) );

		$rival->release_all();
		Plugin::service( Installer::class )->ensure();
		Plugin::service( Installer::class )->ensure();
		$this->assertSame( $before + 1, did_action( 'copydesk_internal_install' ) );
		$this->assertFalse( Installer::is_behind() );
	}
}
