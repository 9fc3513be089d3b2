<?php

namespace Copydesk\Tools;

use LogicException;
use PHPat\Selector\Selector;
use PHPat\Selector\SelectorInterface;
use PHPat\Test\Builder\Rule;
use PHPat\Test\PHPat;

/** Keeps the folders of includes/ in layers, so that siblings form no circle at any depth. */
final class Layers {
	/** Each folder's children, innermost first. One may use only those before it. `.` is the folder's own files. */
	private const ORDER = array(
		''                       => 'Workflow Platform Settings Moves Guard Features Screens .',
		'Features'               => 'Assignment History Changes Discussion Import Preview Notifications Lifecycle',
		'Features/Changes'       => 'Merge . Copies Applying LiveEdits',
		'Features/Notifications' => 'Queue . Email Webhooks Delivery',
		'Guard'                  => 'Drafts Plugins .',
		'Moves'                  => 'Saves Access Fields Requirements Texts Approvals . Signoff',
		'Screens'                => 'Changes Timeline Board Calendar Designer Editor '
			. 'Lists Classic Builders SiteEditor Cli Abilities',
		'Screens/Calendar'       => 'Dates Entries Planning Feed .',
		'Settings'               => '. Relocation Editing Transfer',
	);

	/** @return iterable<string, Rule> */
	public function test_layers(): iterable {
		yield from self::rules( '' );
	}

	/**
	 * @return iterable<string, Rule>
	 * @throws LogicException If a folder is not listed.
	 */
	private static function rules( string $folder ): iterable {
		$files    = (array) glob( dirname( __DIR__, 2 ) . "/includes/$folder/*/*.php" );
		$children = array_unique( array_map( static fn ( $file ) => basename( dirname( (string) $file ) ), $files ) );
		$order    = explode( ' ', self::ORDER[ $folder ] ?? '.' );
		foreach ( array_diff( $children, $order ) as $child ) {
			// phpcs:ignore WordPress.Security.EscapeOutput -- For a terminal.
			throw new LogicException( "Give $folder/$child a place in tools/phpstan/Layers.php." );
		}

		foreach ( $order as $position => $child ) {
			$select = static fn ( string $each ): SelectorInterface => self::select( $folder, $each );
			$later  = array_map( $select, array_slice( $order, $position + 1 ) );
			if ( array() !== $later ) {
				// phpat keeps one rule for each key.
				yield "$folder/$child" => PHPat::rule()->classes( $select( $child ) )
					->shouldNot()->dependOn()->classes( ...$later )
					->because( 'A folder uses only those before it in tools/phpstan/Layers.php.' );
			}
			if ( '.' !== $child ) {
				yield from self::rules( ltrim( "$folder/$child", '/' ) );
			}
		}
	}

	private static function select( string $folder, string $child ): SelectorInterface {
		$namespace = rtrim( 'Copydesk\\' . strtr( $folder, '/', '\\' ), '\\' );
		return '.' === $child
			? Selector::inNamespace( '/^' . preg_quote( $namespace, '/' ) . '$/', true )
			: Selector::inNamespace( "$namespace\\$child" );
	}
}
