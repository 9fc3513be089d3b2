<?php

namespace Copydesk\Tests\Moves\Requirements;

use Copydesk\Moves\Fields\EditorialFields;
use Copydesk\Tests\TestCase;
use PHPUnit\Framework\Attributes\TestWith;

final class JudgeTest extends TestCase {
	private function require( $requirement ) {
		$this->rules( 'pitch', array( 'requirements' => array( $requirement ) ) );
	}

	/** For each kind: the requirement, its code, and REST values that fail it and that meet it. */
	private function kind( $name ) {
		register_post_meta(
			'post',
			'source',
			array(
				'single'       => true,
				'show_in_rest' => true,
			)
		);
		$attach = static fn ( $mime, $file ) => wp_insert_attachment( array( 'post_mime_type' => $mime ), $file );
		return match ( $name ) {
			'title' => array(
				array( 'type' => 'title' ),
				'missing_title',
				array( 'title' => " \u{a0}" ),
				array( 'title' => '0' ),
			),
			'excerpt' => array(
				array( 'type' => 'excerpt' ),
				'missing_excerpt',
				array( 'excerpt' => '' ),
				array( 'excerpt' => 'In short.' ),
			),
			'image' => array(
				array( 'type' => 'featured_image' ),
				'missing_featured_image',
				array( 'featured_media' => 0 ),
				array( 'featured_media' => $attach( 'image/png', 'a.png' ) ),
			),
			'category' => array(
				array(
					'type'     => 'term',
					'taxonomy' => 'category',
				),
				'missing_term',
				array( 'categories' => array( (int) get_option( 'default_category' ), 987654 ) ),
				array( 'categories' => array( wp_create_category( 'News' ) ) ),
			),
			'tag' => array(
				array(
					'type'     => 'term',
					'taxonomy' => 'post_tag',
				),
				'missing_term',
				array( 'tags' => array() ),
				array( 'tags' => array( (int) wp_create_tag( 'Ports' )['term_id'] ) ),
			),
			'length' => array(
				array(
					'type' => 'min_length',
					'min'  => 3,
				),
				'too_short',
				array( 'content' => 'One two' ),
				array( 'content' => 'One two three' ),
			),
			'alt' => array(
				array( 'type' => 'alt_text' ),
				'missing_alt_text',
				array( 'content' => '<img src="a.png" alt="">' ),
				array( 'content' => '<img src="a.png" alt="A ship">' ),
			),
			'field' => array(
				array(
					'type' => 'field',
					'key'  => 'assignee',
				),
				'missing_field',
				array( 'meta' => array( EditorialFields::ASSIGNEE => 0 ) ),
				array( 'meta' => array( EditorialFields::ASSIGNEE => $this->user( 'editor' ) ) ),
			),
			'meta' => array(
				array(
					'type' => 'meta',
					'key'  => 'source',
				),
				'missing_meta',
				array( 'meta' => array( 'source' => null ) ),
				array( 'meta' => array( 'source' => '0' ) ),
			),
		};
	}

	#[TestWith( array( 'title' ) )]
	#[TestWith( array( 'excerpt' ) )]
	#[TestWith( array( 'image' ) )]
	#[TestWith( array( 'category' ) )]
	#[TestWith( array( 'tag' ) )]
	#[TestWith( array( 'length' ) )]
	#[TestWith( array( 'alt' ) )]
	#[TestWith( array( 'field' ) )]
	#[TestWith( array( 'meta' ) )]
	public function test_a_requirement_is_judged_on_what_is_being_saved( $name ) {
		list( $requirement, $code, $failing, $meeting ) = $this->kind( $name );
		$this->require( $requirement );
		$this->act_as( 'editor' );
		$save = fn ( $id, $values, $status = 'pitch' ) =>
			$this->rest( 'POST', "/wp/v2/posts/$id", $values + array( 'status' => $status ) );

		$id = $this->post();
		$save( $id, $failing );
		$this->assertSame(
			array( $code ),
			$this->blocker_codes( $this->move( $id, 'assigned' ) ),
			'stored and failing'
		);
		$save( $id, $meeting, 'assigned' );
		$this->assertSame( 'assigned', $this->stored( $id )->post_status, 'met in the same save' );

		$id = $this->post();
		$save( $id, $meeting );
		$this->assertSame(
			array( $code ),
			$this->blocker_codes( $save( $id, $failing, 'assigned' ) ),
			'removed in the same save'
		);
		$this->move( $id, 'assigned' );
		$this->assertSame( 'assigned', $this->stored( $id )->post_status, 'stored and met' );
	}

	public function test_values_given_to_wp_update_post_count_too() {
		$this->rules(
			'pitch',
			array(
				'requirements' => array(
					array(
						'type'     => 'term',
						'taxonomy' => 'post_tag',
					),
					array(
						'type' => 'field',
						'key'  => 'due_date',
					),
				),
			)
		);
		$id   = $this->post();
		$move = array(
			'ID'          => $id,
			'post_status' => 'assigned',
		);
		wp_update_post( $move + array( 'meta_input' => array( EditorialFields::DUE_DATE => 'soon' ) ) );
		$this->assertSame( 'pitch', $this->stored( $id )->post_status );
		wp_update_post(
			$move + array(
				'tags_input' => 'A new tag',
				'meta_input' => array( EditorialFields::DUE_DATE => '2031-01-02' ),
			)
		);
		$this->assertSame( 'assigned', $this->stored( $id )->post_status );
	}

	public function test_a_file_that_is_no_image_is_no_featured_image() {
		$this->require( array( 'type' => 'featured_image' ) );
		$id = $this->post();
		$this->act_as( 'editor' );
		foreach ( array(
			$id,
			987654,
			wp_insert_attachment( array( 'post_mime_type' => 'application/pdf' ), 'a.pdf' ),
		) as $media ) {
			$this->assertSame(
				array( 'missing_featured_image' ),
				$this->blocker_codes(
					$this->rest(
						'POST',
						"/wp/v2/posts/$id",
						array(
							'status'         => 'assigned',
							'featured_media' => $media,
						)
					)
				)
			);
		}
	}

	public function test_the_placeholder_title_of_a_new_post_is_no_title() {
		$this->require( array( 'type' => 'title' ) );
		$this->act_as( 'editor' );
		$id = get_default_post_to_edit( 'post', true )->ID;
		$this->assertSame(
			array( 'missing_title' ),
			$this->blocker_codes( $this->rest( 'POST', "/wp/v2/posts/$id", array( 'status' => 'assigned' ) ) )
		);
	}

	public function test_open_notes_hold_a_post_where_wordpress_has_notes() {
		$this->require( array( 'type' => 'no_open_notes' ) );
		$id   = $this->post();
		$note = array(
			'comment_post_ID'  => $id,
			'comment_type'     => 'note',
			'comment_approved' => 0,
		);
		$open = wp_insert_comment( $note );
		wp_insert_comment( array( 'comment_parent' => $open ) + $note );
		wp_insert_comment( array( 'comment_type' => 'comment' ) + $note );
		$this->act_as( 'editor' );
		if ( is_wp_version_compatible( '6.9' ) ) {
			$this->assertSame( 'Resolve 1 open note.', $this->move( $id, 'assigned' )->get_data()['message'] );
			wp_set_comment_status( $open, 'approve' );
		}
		$this->move( $id, 'assigned' );
		$this->assertSame( 'assigned', $this->stored( $id )->post_status );
	}

	public function test_a_requirement_that_a_type_cannot_meet_does_not_strand_it() {
		register_post_meta( 'post', 'source', array( 'single' => true ) );
		$this->rules(
			'pitch',
			array(
				'requirements' => array(
					array(
						'type'     => 'term',
						'taxonomy' => 'category',
					),
					array( 'type' => 'excerpt' ),
					array(
						'type' => 'meta',
						'key'  => 'source',
					),
				),
			)
		);
		$id = $this->post( 'pitch', array( 'post_type' => 'page' ) );
		$this->act_as( 'editor' );
		$this->move( $id, 'assigned' );
		$this->assertSame( 'assigned', $this->stored( $id )->post_status );
	}
}
