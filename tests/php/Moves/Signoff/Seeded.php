<?php

namespace Copydesk\Tests\Moves\Signoff;

/**
 * Random choices that a seed repeats. COPYDESK_SEEDS=200 runs more sequences.
 */
trait Seeded {
	private $seed;

	public static function seeds() {
		return array_map(
			static fn ( $seed ) => array( $seed ),
			range( 1, (int) ( getenv( 'COPYDESK_SEEDS' ) ? getenv( 'COPYDESK_SEEDS' ) : 6 ) )
		);
	}

	/** Not mt_rand(), which WordPress also draws from. */
	private function pick( $choices ) {
		$this->seed = crc32( "copydesk $this->seed" );
		return $choices[ ( $this->seed >> 8 ) % count( $choices ) ];
	}
}
