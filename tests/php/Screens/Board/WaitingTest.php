<?php

namespace Copydesk\Tests\Screens\Board;

use Copydesk\Plugin;
use Copydesk\Screens\Board\WaitingWidget;
use PHPUnit\Framework\Attributes\TestWith;

require_once __DIR__ . '/BoardTestCase.php';

final class WaitingTest extends BoardTestCase {
	private const EDITORS = array(
		'approvers' => array(
			'roles' => array( 'editor' ),
			'users' => array(),
		),
	);

	#[TestWith( array( 'pitch', array(), 'author', null, array( 'author' ) ), 'its author, while nobody is assigned' )]
	#[TestWith( array( 'pitch', array(), 'author', 'editor', array( 'editor' ) ), 'its assignee' )]
	#[TestWith( array( 'pitch', array(), 'editor', 'author', array( 'author' ) ), 'an assignee whom it lets in' )]
	#[TestWith( array( 'draft', self::EDITORS, 'author', null, array( 'editor' ) ), 'the approvers' )]
	#[TestWith(
		array(
			'draft',
			self::EDITORS,
			'author',
			'author',
			array( 'editor', 'author' ),
		),
		'the approvers and the assignee'
	)]
	#[TestWith(
		array(
			'draft',
			self::EDITORS + array( 'only_approvers_edit' => true ),
			'author',
			'author',
			array( 'editor' ),
		),
		'no assignee who is locked out'
	)]
	#[TestWith(
		array(
			'draft',
			self::EDITORS + array( 'not_author' => true ),
			'editor',
			null,
			array(),
		),
		'no approver who wrote it'
	)]
	#[TestWith( array( 'draft', array( 'not_author' => true ), 'editor', null, array( 'admin' ) ), 'any colleague' )]
	#[TestWith(
		array(
			'pending',
			array(),
			'contributor',
			null,
			array( 'admin', 'editor' ),
		),
		'whoever may publish it'
	)]
	#[TestWith(
		array(
			'pending',
			self::EDITORS,
			'author',
			null,
			array( 'editor' ),
		),
		'the approvers of the last step'
	)]
	#[TestWith( array( 'future', array(), 'author', 'author', array() ), 'nobody once scheduled' )]
	public function test_on_the_board_and_the_dashboard_a_post_waits_for(
		$status,
		$rules,
		$author,
		$assignee,
		$expected
	) {
		$this->rules( $status, $rules );
		$id = $this->story( $status, $author, $assignee );

		foreach ( array( 'admin', 'editor', 'author', 'contributor' ) as $login ) {
			$this->act_as( $login );
			$waits = in_array( $login, $expected, true );
			$this->assert_shows( $waits ? array( $id ) : array(), array( 'waiting' => '1' ) );
			$this->assertStringContainsString(
				$waits ? 'A story' : 'Nothing is waiting for you.',
				$this->printed( Plugin::service( WaitingWidget::class )->render( ... ) )
			);
		}
	}

	public function test_an_approver_may_be_named_in_person() {
		$this->rules(
			'draft',
			array(
				'approvers' => array(
					'roles' => array(),
					'users' => array( $this->user( 'admin' ) ),
				),
			)
		);
		$id = $this->story( 'draft' );

		$this->act_as( 'admin' );
		$this->assert_shows( array( $id ), array( 'waiting' => '1' ) );
		$this->act_as( 'editor' );
		$this->assert_shows( array(), array( 'waiting' => '1' ) );
	}

	public function test_the_widget_lists_the_most_urgent_as_text_in_a_fixed_number_of_queries() {
		$this->act_as( 'editor' );
		$this->story( 'pitch', 'author', 'editor', '2001-02-03', array( 'post_title' => '<em>Late</em>' ) );
		$this->queries( Plugin::service( WaitingWidget::class )->render( ... ) );
		$few = $this->queries( Plugin::service( WaitingWidget::class )->render( ... ) );
		array_map( fn ( $number ) => $this->story( 'draft', "writer$number", 'editor' ), range( 1, 6 ) );
		$html = $this->printed( Plugin::service( WaitingWidget::class )->render( ... ) );

		$this->assertSame( $few, $this->queries( Plugin::service( WaitingWidget::class )->render( ... ) ) );
		$this->assertSame( 5, substr_count( $html, '<li>' ) );
		$this->assertMatchesRegularExpression(
			'~^<ul><li><a [^>]+>&lt;em&gt;Late&lt;/em&gt;</a>.*?Overdue: Feb 3, 2001~',
			$html
		);
		$this->assertStringContainsString( 'waiting=1">See all 7 posts on the board', $html );
	}
}
