<?php

namespace Copydesk\Tests\Moves\Requirements;

use Copydesk\Moves\Requirements\ContentMeasures;
use Copydesk\Tests\TestCase;
use PHPUnit\Framework\Attributes\TestWith;

final class ContentTest extends TestCase {
	#[TestWith(
		array(
			'<!-- wp:paragraph {"a":"b c"} --><p>It’s a well-kept <em>sec</em>ret</p><!-- /wp:paragraph -->',
			4,
		)
	)]
	#[TestWith( array( '<ul><li>One</li><li>two<br>three</li></ul>', 3 ) )]
	#[TestWith( array( 'One&nbsp;two — three—four &amp; [gallery ids="1"]', 4 ) )]
	#[TestWith( array( '<script>var a = 1;</script><p>&nbsp;</p>', 0 ) )]
	#[TestWith( array( 'Два слова', 2 ) )]
	#[TestWith( array( '今天天气很好。', 6 ) )]
	#[TestWith( array( 'WordPressでニュースを書く', 9 ) )]
	#[TestWith( array( '한국어 두 단어', 3 ) )]
	#[TestWith( array( 'สวัสดีครับ', 2 ) )]
	public function test_words_are_counted_in_any_script( $html, $words ) {
		$this->assertSame( $words, ContentMeasures::count_words( $html ) );
	}

	#[TestWith( array( '<img src="a" alt="A dog">', 0 ) )]
	#[TestWith( array( '<img src="a"><IMG SRC="b" ALT=" "><img src="c" alt>', 3 ) )]
	#[TestWith(
		array(
			'<img src="a" alt="" role="none"><img src="b" alt="" class="wp-block-cover__image-background">',
			0,
		)
	)]
	#[TestWith( array( '<img alt=""><code>&lt;img src="a"&gt;</code><!-- <img src="a"> -->', 0 ) )]
	public function test_images_without_alt_text_are_counted( $html, $count ) {
		$this->assertSame( $count, ContentMeasures::count_images_without_alt( $html ) );
	}
}
