<?php

namespace Copydesk\Tests\Features\Discussion;

use Copydesk\Features\Discussion\CommentText;
use PHPUnit\Framework\Attributes\TestWith;
use PHPUnit\Framework\TestCase;

final class CommentTextTest extends TestCase {
	#[TestWith( array( 'Ask @Sam, or @jo.b.', array( '@Sam', '@jo.b' ) ) )]
	#[TestWith( array( 'sam@example.com and a lone @', array() ) )]
	#[TestWith( array( '请@sam看一下', array( '@sam' ) ) )]
	#[TestWith( array( 'See https://example.com/@sam?a=1&b=2.', array( 'https://example.com/@sam?a=1&b=2' ) ) )]
	#[TestWith( array( '(https://example.com/Mill_(river))', array( 'https://example.com/Mill_(river)' ) ) )]
	#[TestWith( array( '<a href="http://example.com">javascript:go()', array( 'http://example.com' ) ) )]
	public function test_it_finds_links_and_mentions_and_loses_nothing( $text, $found ) {
		$parts = CommentText::parts( $text );
		$this->assertSame( $text, implode( array_column( $parts, 'text' ) ) );
		$this->assertSame(
			$found,
			array_column( array_filter( $parts, static fn ( $part ) => 'text' !== $part['type'] ), 'text' )
		);
	}
}
