<?php

namespace Copydesk\Tests\Platform;

use Closure;
use Copydesk\Moves\Mover;
use Copydesk\Platform\Services;
use Copydesk\Plugin;
use Copydesk\Tests\TestCase;
use Copydesk\Workflow\Move;
use LogicException;
use ReflectionFunction;

final class ServicesTest extends TestCase {
	public function test_each_object_is_built_once() {
		$services = new Services();
		$this->assertSame( $services->get( Mover::class ), $services->get( Mover::class ) );
	}

	public function test_a_rest_save_is_checked_once_however_often_its_type_was_registered() {
		create_initial_post_types();
		$this->act_as( 'editor' );
		$before = did_filter( 'copydesk_internal_rest_save' );
		$this->rest( 'POST', '/wp/v2/posts', array( 'title' => 'Once' ) );
		$this->assertSame( 1, did_filter( 'copydesk_internal_rest_save' ) - $before );
	}

	public function test_a_value_cannot_be_built() {
		$this->expectException( LogicException::class );
		( new Services() )->get( Move::class );
	}

	/** A hook names its method in a string, which no type checker reads. */
	public function test_every_wired_method_can_be_called() {
		$wired = 0;
		foreach ( $GLOBALS['wp_filter'] as $hook => $listeners ) {
			foreach ( array_merge( ...array_map( 'array_values', $listeners->callbacks ) ) as $listener ) {
				$closure = $listener['function'] instanceof Closure
					? new ReflectionFunction( $listener['function'] )
					: null;
				if ( $closure?->getClosureThis() instanceof Services ) {
					$named = $closure->getStaticVariables();
					$this->assertIsCallable( array( Plugin::service( $named['name'] ), $named['method'] ), $hook );
					++$wired;
				}
			}
		}
		$this->assertGreaterThan( 50, $wired );
	}
}
