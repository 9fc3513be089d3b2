<?php

namespace Copydesk\Tests\Features\Changes\Merge;

use Copydesk\Features\Changes\Merge\Arbiter;
use Copydesk\Features\Changes\Merge\ContentMerge;
use Copydesk\Features\Changes\Merge\Pick;
use Copydesk\Features\Changes\Merge\Piece;
use PHPUnit\Framework\Attributes\DataProvider;
use PHPUnit\Framework\TestCase;

// phpcs:disable WordPress.WP.AlternativeFunctions -- wp_rand() cannot be seeded.

final class ContentMergeTest extends TestCase {
	private const ROUNDS = 400;

	private $conflicts;

	private $serial = 0;

	protected function tearDown(): void {
		mt_srand();
	}

	public function test_with_one_side_unchanged_the_result_is_the_other_byte_for_byte() {
		for ( $seed = 0; $seed < self::ROUNDS; $seed++ ) {
			$blocks = $this->document( $seed );
			$base   = implode( "\n\n", $blocks );
			$edited = " \n" . implode( array( '', "\n", "\r\n\r\n" )[ $seed % 3 ], $this->mangle( $blocks ) ) . "\n";

			$this->assertSame( $edited, $this->merge( $base, $base, $edited ), "Seed $seed" );
			$this->assertSame( $edited, $this->merge( $base, $edited, $base ), "Seed $seed" );
			$this->assertSame( array(), $this->conflicts );
			$this->assertSame( $base, Piece::join( Piece::split( $base ) ), "Seed $seed" );
		}
	}

	public function test_edits_to_different_blocks_both_survive() {
		for ( $seed = 0; $seed < self::ROUNDS; $seed++ ) {
			$base     = $this->document( $seed );
			$sides    = array( $base, $base );
			$expected = $base;
			foreach ( $base as $index => $block ) {
				$side = mt_rand( 0, 2 );
				if ( $side < 2 ) {
					$edit                     = array(
						$this->reword( $block ),
						'',
						$this->reword( $block ) . "\n\n" . $this->block(),
					)[ mt_rand( 0, 2 ) ];
					$sides[ $side ][ $index ] = $edit;
					$expected[ $index ]       = $edit;
				}
			}
			$join   = static fn ( $blocks ) => implode( "\n\n", array_filter( $blocks ) );
			$merged = $this->merge( $join( $base ), $join( $sides[0] ), $join( $sides[1] ) );

			$this->assertSame( array(), $this->conflicts, "Seed $seed" );
			$this->assertSame( $join( $expected ), $merged, "Seed $seed" );
		}
	}

	public function test_nothing_is_dropped_or_doubled_without_a_conflict() {
		$clean = 0;
		for ( $seed = 0; $seed < self::ROUNDS; $seed++ ) {
			$base   = $this->document( $seed );
			$live   = $this->mangle( $base );
			$change = $this->mangle( $base );
			$merged = $this->merge( implode( "\n\n", $base ), implode( "\n\n", $live ), implode( "\n\n", $change ) );
			$shown  = implode(
				array_map(
					static fn ( $conflict ) => implode( array_merge( $conflict->live, $conflict->change ) ),
					$this->conflicts
				)
			);
			$clean += (int) ! $this->conflicts;

			$wanted = array_merge(
				array_diff( $live, $base ),
				array_diff( $change, $base ),
				array_intersect( $live, $change )
			);
			foreach ( $wanted as $block ) {
				$this->assertStringContainsString( $block, $merged . $shown, "Seed $seed" );
			}
			if ( ! $this->conflicts ) {
				$this->assertEqualsCanonicalizing(
					array_values( $wanted ),
					array_column( Piece::split( $merged ), 'html' ),
					"Seed $seed"
				);
			}
		}
		$this->assertGreaterThan( self::ROUNDS / 4, $clean );
		$this->assertLessThan( self::ROUNDS, $clean );
	}

	#[DataProvider( 'cases' )]
	public function test_a_case( $base, $live, $change, $expected, $conflicts = 0, $pick = null ) {
		$content = static fn ( $letters ) => str_replace( ' ', "\n\n", $letters );
		$this->assertSame(
			$content( $expected ),
			$this->merge( $content( $base ), $content( $live ), $content( $change ), $pick )
		);
		$this->assertCount( $conflicts, $this->conflicts );
	}

	public static function cases() {
		return array(
			'both add at the end'              => array( 'a', 'a x', 'a y', 'a x y' ),
			'both add the same'                => array( 'a b', 'a x b', 'a x y b', 'a x y b' ),
			'both make the same edit'          => array( 'a b c', 'x b c', 'x b y', 'x b y' ),
			'an edit follows a moved block'    => array( 'a b c', 'b c a', 'x b c', 'b c x' ),
			'a moved block stays deleted'      => array( 'a b c', 'b c a', 'b c', 'b c' ),
			'both move a block elsewhere'      => array( 'a b c d e', 'b c a d e', 'b c d e a', 'b c d e a', 1 ),
			'both edit a block'                => array( 'a b', 'x b', 'y b', 'y b', 1 ),
			'one deletes what the other edits' => array( 'a b', 'x b', 'b', 'b', 1 ),
			'picking the live block'           => array( 'a b', 'x b', 'y z', 'x z', 0, Pick::Live ),
			'picking both'                     => array( 'a b', 'x b', 'y b', 'x y b', 0, Pick::Both ),
			'a difference that is no edit'     => array( 'a b', 'A b', 'x B', 'x B' ),
			'numbers and repeats'              => array( '1 - 2 - 3', '1 - 0 - 3', '1 - 2 - 3 - 4', '1 - 0 - 3 - 4' ),
			'broken block markup'              => array(
				"<!--\t/wp:a\t--> b",
				"<!--\t/wp:a\t--> x",
				"<!--\t/wp:a\t--> b <!--\twp:c\t-->",
				"<!--\t/wp:a\t--> x <!--\twp:c\t-->",
			),
		);
	}

	private function merge( $base, $live, $change, $pick = null ) {
		$arbiter         = new Arbiter( array(), $pick );
		$merged          = ContentMerge::of( $base, $live, $change, strtolower( ... ), $arbiter );
		$this->conflicts = $arbiter->unsettled();
		return $merged;
	}

	private function document( $seed ) {
		mt_srand( $seed );
		return array_map( $this->block( ... ), range( 0, mt_rand( 0, 11 ) ) );
	}

	private function block() {
		$words = 'w' . ( ++$this->serial ) . 'a à\\b w' . $this->serial . 'b w' . $this->serial . 'c w' . $this->serial
			. 'd WORD';
		return array(
			"<!-- wp:paragraph -->\n<p>$words</p>\n<!-- /wp:paragraph -->",
			"<!-- wp:group {\"a\":{\"b\":1}} -->\n<div><!-- wp:paragraph --><p>$words</p><!-- /wp:paragraph -->"
				. "\n\n<!-- wp:spacer /--></div>\n<!-- /wp:group -->",
			"<!-- wp:my/block {\"text\":\"$words\"} /-->",
			"Classic $words",
		)[ mt_rand( 0, 3 ) ];
	}

	private function reword( $block ) {
		return str_replace( 'WORD', 'edit' . ( ++$this->serial ) . ' WORD', $block );
	}

	/** Edits, deletes, adds and moves a few blocks. */
	private function mangle( $blocks ) {
		for ( $left = mt_rand( 1, 3 ); $left > 0 && $blocks; $left-- ) {
			$index = mt_rand( 0, count( $blocks ) - 1 );
			$kind  = mt_rand( 0, 3 );
			$taken = $kind > 0
				? array_splice(
					$blocks,
					$index,
					1,
					1 === $kind ? array( $this->reword( $blocks[ $index ] ) ) : array()
				)
				: array( $this->block() );
			if ( 0 === $kind || 3 === $kind ) {
				array_splice( $blocks, mt_rand( 0, count( $blocks ) ), 0, $taken );
			}
		}
		return $blocks;
	}
}
