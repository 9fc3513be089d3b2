<?php

namespace Copydesk\Features\Changes\Merge;

use Closure;

/**
 * A three-way merge of post content, by top-level block.
 *
 * @internal
 */
final class ContentMerge {
	/** @var array<string, string> */
	private array $keys = array();

	/** @var array<'base'|'live'|'change', list<Piece>> */
	private readonly array $pieces;

	/** @var array<'live'|'change', Alignment> */
	private readonly array $sides;

	/**
	 * @param array<'base'|'live'|'change', string> $contents
	 * @param Closure(string): string               $canonical
	 */
	private function __construct(
		array $contents,
		private readonly Closure $canonical,
		private readonly Arbiter $arbiter
	) {
		$this->pieces = array_map( Piece::split( ... ), $contents );
		$keys         = array_map(
			fn ( array $pieces ): array => array_map( $this->key( ... ), $pieces ),
			$this->pieces
		);
		$this->sides  = array(
			'live'   => new Alignment( $keys['base'], $keys['live'] ),
			'change' => new Alignment( $keys['base'], $keys['change'] ),
		);
	}

	/**
	 * @param Closure(string): string $canonical Equal for two pieces whose difference is no edit.
	 */
	public static function of(
		string $base,
		string $live,
		string $change,
		Closure $canonical,
		Arbiter $arbiter
	): string {
		if ( $live === $base || $live === $change ) {
			return $change;
		}
		if ( $change === $base ) {
			return $live;
		}
		$merge = new self( compact( 'base', 'live', 'change' ), $canonical, $arbiter );
		$order = $merge->order();
		if ( null === $order ) {
			$pick = $arbiter->settle( new MergeConflict( 'content', 'content', array( $live ), array( $change ) ) );
			return match ( $pick ) {
				Pick::Live => $live,
				Pick::Change => $change,
				Pick::Both => "$live\n\n$change",
			};
		}
		$pieces = array_map(
			static fn ( int|Piece $item ): array => is_int( $item ) ? $merge->fate( $item ) : array( $item ),
			$order
		);
		return Piece::join( array_merge( ...$pieces ) );
	}

	/**
	 * The new pieces, and the indexes of the base's, as they will follow each other.
	 *
	 * @return list<int|Piece>|null Null when the two sides moved a piece to different places.
	 */
	private function order(): ?array {
		$moved = array_flip( $this->sides['live']->moved ) + array_flip( $this->sides['change']->moved );
		$count = count( $this->pieces['base'] );
		$order = array();
		for ( $slot = 0; $slot <= $count; $slot++ ) {
			$live   = $this->added( 'live', $slot );
			$change = $this->added( 'change', $slot );
			$added  = match ( true ) {
				$this->contains( $change, $live ) => $change,
				$this->contains( $live, $change ) => $live,
				default => array_merge( $live, $change ),
			};
			array_push(
				$order,
				...$added,
				...( $slot < $count && ! isset( $moved[ $slot ] ) ? array( $slot ) : array() )
			);
		}
		return count( array_filter( $order, 'is_int' ) ) === $count ? $order : null;
	}

	/**
	 * @param 'live'|'change' $side
	 * @return list<int|Piece>
	 */
	private function added( string $side, int $slot ): array {
		return array_map(
			fn ( int $index ): int|Piece => $this->sides[ $side ]->moved[ $index ] ?? $this->pieces[ $side ][ $index ],
			$this->sides[ $side ]->added[ $slot ] ?? array()
		);
	}

	/**
	 * Whether one side added all that the other did at the same place, and in the same order.
	 *
	 * @param list<int|Piece> $whole
	 * @param list<int|Piece> $part
	 */
	private function contains( array $whole, array $part ): bool {
		$name = fn ( int|Piece $item ): int|string => is_int( $item ) ? $item : $this->key( $item );
		$next = 0;
		foreach ( $whole as $item ) {
			$next += (int) ( isset( $part[ $next ] ) && $name( $item ) === $name( $part[ $next ] ) );
		}
		return count( $part ) === $next;
	}

	/**
	 * What becomes of a piece of the base.
	 *
	 * @return list<Piece>
	 */
	private function fate( int $index ): array {
		$base   = array( $this->pieces['base'][ $index ] );
		$live   = $this->found( 'live', $index );
		$change = $this->found( 'change', $index );
		$html   = static fn ( array $pieces ): array => array_column( $pieces, 'html' );
		$keys   = fn ( array $pieces ): array => array_map( $this->key( ... ), $pieces );

		$pick = match ( true ) {
			// Bytes first, so that a note's anchor survives from either side.
			$html( $live ) === $html( $base ) => Pick::Change,
			$keys( $change ) === $keys( $base ) => Pick::Live,
			$keys( $live ) === $keys( $base ), $keys( $live ) === $keys( $change ) => Pick::Change,
			default => $this->arbiter->settle(
				new MergeConflict( "content:$index", 'content', $html( $live ), $html( $change ) )
			),
		};
		return array_merge( Pick::Change === $pick ? array() : $live, Pick::Live === $pick ? array() : $change );
	}

	/**
	 * @param 'live'|'change' $side
	 * @return list<Piece> None if the side deleted it.
	 */
	private function found( string $side, int $index ): array {
		$place = $this->sides[ $side ]->found[ $index ] ?? null;
		return null === $place ? array() : array( $this->pieces[ $side ][ $place ] );
	}

	/** The prefix keeps PHP from taking a paragraph of digits for an array's integer key. */
	private function key( Piece $piece ): string {
		$this->keys[ $piece->html ] ??= ' ' . ( $this->canonical )( $piece->html );
		return $this->keys[ $piece->html ];
	}
}
