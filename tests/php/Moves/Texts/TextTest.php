<?php

namespace Copydesk\Tests\Moves\Texts;

use Copydesk\Moves\Texts\Text;
use Copydesk\Moves\Texts\TextCopies;
use Copydesk\Moves\Texts\TextReader;
use Copydesk\Moves\Texts\TextTable;
use Copydesk\Plugin;
use Copydesk\Tests\TestCase;
use PHPUnit\Framework\Attributes\TestWith;

final class TextTest extends TestCase {
	private function text( $id, $changes = array() ) {
		return Plugin::service( TextReader::class )->of( get_post( $id ), $changes );
	}

	#[TestWith( array( "One\r\n\r\nTwo", "<p>One</p>\n<p>Two</p>\n" ) )]
	#[TestWith( array( 'R&D &#8217; <br/>', "R&amp;D \u{2019}<br />" ) )]
	#[TestWith(
		array(
			"<a title=x href='/?a&b' style='color:red;'>y</a>",
			'<a href="/?a&#038;b" style="color:red" title="x" rel="noopener">y</a>',
		)
	)]
	#[TestWith(
		array(
			'<!-- wp:paragraph --><p>A</p><!-- /wp:paragraph -->',
			"<!-- wp:core/paragraph -->\n<p>A</p>\n<!-- /wp:paragraph -->\n\n",
		)
	)]
	#[TestWith( array( '<!-- wp:x {"b":"R&D","a":1} /-->', '<!-- wp:x {"a":1,"b":"R\u0026amp;D"} /-->' ) )]
	#[TestWith(
		array(
			'<!-- wp:paragraph --><p>A <mark>b c</mark> d</p><!-- /wp:paragraph -->',
			'<!-- wp:paragraph {"metadata":{"noteId":[4]}} -->'
				. '<p>A <mark>b <mark data-id="4" class="wp-note">c</mark></mark> d</p><!-- /wp:paragraph -->',
		)
	)]
	public function test_what_no_reader_could_see_keeps_the_fingerprint( $one, $other ) {
		$this->assertSame(
			( new Text( content: $one ) )->fingerprint(),
			( new Text( content: $other ) )->fingerprint()
		);
	}

	#[TestWith( array( 'not guilty', 'now guilty' ) )]
	#[TestWith( array( 'the rapist', 'therapist' ) )]
	#[TestWith( array( '<b>the</b> <i>rapist</i>', '<b>the</b><i>rapist</i>' ) )]
	#[TestWith( array( "One\nTwo", 'One Two' ) )]
	#[TestWith( array( '<pre>a  b</pre>', '<pre>a b</pre>' ) )]
	#[TestWith( array( '<a href="/a">x</a>', '<a href="/b">x</a>' ) )]
	#[TestWith( array( '&lt;b&gt;x', '<b>x' ) )]
	#[TestWith( array( '&#91;gallery]', '[gallery]' ) )]
	#[TestWith( array( '<script>a()</script>', '<script>b()</script>' ) )]
	#[TestWith( array( '<!-- wp:block {"ref":1} /-->', '<!-- wp:block {"ref":2} /-->' ) )]
	#[TestWith( array( '<!-- wp:a /--><!--wp:search /-->', '<!-- wp:a /--><!-- wp:search /-->' ) )]
	#[TestWith( array( '<!-- wp:a /-->', '<!-- wp:a {"metadata":{"noteId":1,"blockVisibility":false}} /-->' ) )]
	#[TestWith( array( 'is not so', 'is <mark class="wp-note" hidden>not</mark> so' ) )]
	#[TestWith( array( '<!-- wp:a /--><a href="one', '<!-- wp:a /--><a href="two' ) )]
	#[TestWith( array( "bad \xFF byte", "bad \xFE byte" ) )]
	public function test_what_a_reader_could_see_changes_it( $one, $other ) {
		$this->assertSame(
			array( 'content' ),
			( new Text( content: $one ) )->differences( new Text( content: $other ) )
		);
	}

	/** Stored approvals hold fingerprints, so a release that changed this one would outdate them all. */
	public function test_a_fingerprint_is_the_same_in_every_release() {
		$text = new Text(
			'R&D',
			'<!-- wp:paragraph {"dropCap":true} --><p class="a">Café <a href="/x">b</a></p><!-- /wp:paragraph -->',
			"One\n\nTwo",
			5,
			array( 'category' => array( 3, 2 ) ),
			array( 'footnotes' => array( '[{"content":"x","id":"a"}]' ) )
		);
		$this->assertSame( '99684d684b4aae98c020c62e6d505cc14610f7b89b202398c39c936bd0cfdfe8', $text->fingerprint() );
	}

	public function test_saving_unchanged_keeps_it_even_through_kses() {
		$this->act_as( 'admin' );
		kses_remove_filters();
		$id     = $this->post(
			'draft',
			array(
				'post_title'   => 'R&D',
				'post_content' => "<!-- wp:image {\"alt\":\"A & B\"} -->\n"
					. "<figure style='margin:0;'><img src='/a.png?x&y' alt=''/></figure>"
					. "\n<!-- /wp:image -->",
				'tags_input'   => array( 'Q&A' ),
			)
		);
		$before = $this->text( $id );
		$this->act_as( 'author' );
		wp_update_post(
			array(
				'ID'         => $id,
				'meta_input' => array( 'footnotes' => '[]' ),
			)
		);

		$this->assertNotSame( $before->content, $this->stored( $id )->post_content );
		$this->assertSame( array(), $before->differences( $this->text( $id ) ) );
	}

	public function test_the_text_has_what_readers_get_and_no_bookkeeping() {
		register_taxonomy( 'ledger', 'post', array( 'public' => false ) );
		$id     = $this->post();
		$before = $this->text( $id );
		wp_set_object_terms( $id, 'Entry', 'ledger' );
		foreach ( array( '_copydesk_assignee', 'views', '_edit_lock' ) as $key ) {
			update_post_meta( $id, $key, '1' );
		}
		update_post_meta( $id, 'empty', '' );
		update_post_meta( $id, '_empty', 'field_1' );
		$this->assertSame( array(), $before->differences( $this->text( $id ) ) );

		wp_set_post_tags( $id, 'News' );
		foreach ( array(
			'_thumbnail_id'    => 9,
			'price'            => '5',
			'_price'           => 'field_2',
			'_elementor_data'  => '[{"id":"a"}]',
			'_fl_builder_data' => array( (object) array( 'a' => 1 ) ),
		) as $key => $value ) {
			update_post_meta( $id, $key, $value );
		}
		$this->assertEqualsCanonicalizing(
			array( 'featured_media', 'terms:post_tag', 'meta:price', 'meta:_elementor_data', 'meta:_fl_builder_data' ),
			$before->differences( $this->text( $id ) )
		);
	}

	public function test_incoming_values_give_the_fingerprint_that_storing_them_gives() {
		$id       = $this->post();
		$category = wp_insert_term( 'World', 'category' )['term_id'];
		wp_insert_term( 'Q&A', 'post_tag' );
		$terms    = array(
			'category' => array( (string) $category ),
			'post_tag' => array( 'Q&A' ),
		);
		$expected = $this->text(
			$id,
			array(
				'post_title' => 'New',
				'terms'      => $terms,
				'meta'       => array( '_fl_builder_enabled' => true ),
			)
		);
		wp_update_post(
			array(
				'ID'            => $id,
				'post_title'    => 'New',
				'post_category' => $terms['category'],
				'tags_input'    => $terms['post_tag'],
				'meta_input'    => array( '_fl_builder_enabled' => true ),
			)
		);
		$this->assertSame( array(), $expected->differences( $this->text( $id ) ) );
	}

	public function test_the_manuals_filter_adds_a_key() {
		$this->run_example( 'approvals.md', 'copydesk_reviewed_meta' );
		$id = $this->post( 'draft', array( 'meta_input' => array( 'subtitle' => 'Below' ) ) );
		$this->assertSame( array( 'subtitle' => array( 'Below' ) ), $this->text( $id )->meta );
	}

	public function test_a_filter_that_returns_nothing_leaves_the_defaults() {
		add_filter( 'copydesk_reviewed_meta', '__return_null' );
		$id = $this->post( 'draft', array( 'meta_input' => array( '_elementor_data' => '[1]' ) ) );
		$this->assertSame( array( '_elementor_data' ), array_keys( $this->text( $id )->meta ) );
		$this->assertNotEmpty( $this->take_misuses() );
	}

	public function test_a_copy_is_stored_once_and_outlives_its_terms() {
		global $wpdb;
		$id     = $this->post(
			'draft',
			array(
				'post_content' => 'C:\\dir "😀"',
				'tags_input'   => array( 'Q&A' ),
			)
		);
		$text   = $this->text( $id );
		$copies = Plugin::service( TextCopies::class );
		$copies->keep( $id, $text );
		$copies->keep( $id, $text );
		wp_delete_term( $text->terms['post_tag'][0], 'post_tag' );

		$copy = $copies->find( $id, $text->fingerprint() );
		$this->assertSame(
			array( $text->content, $text->fingerprint(), array( 'Q&A' ) ),
			array( $copy->content, $copy->fingerprint(), array_values( $copy->names['terms'] ) )
		);
		$this->assertSame(
			'1',
			$wpdb->get_var( $wpdb->prepare( 'SELECT COUNT(*) FROM %i WHERE post_id = %d', TextTable::name(), $id ) )
		);
	}

	public function test_a_field_that_is_being_filled_for_the_first_time_counts() {
		$meta = array(
			'price'  => '5',
			'_price' => 'field_2',
			'views'  => '9',
		);
		$this->assertSame( array( 'price' => array( '5' ) ), $this->text( $this->post(), compact( 'meta' ) )->meta );
	}
}
