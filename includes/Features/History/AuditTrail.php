<?php

namespace Copydesk\Features\History;

use Copydesk\Moves\Approvals\Approval;
use Copydesk\Moves\Approvals\ApprovalTable;
use Copydesk\Moves\Texts\TextCopies;
use Copydesk\Platform\PlainText;
use Generator;
use stdClass;

/**
 * Every move and approval, oldest first. It is read in batches, so a whole site's fits in memory.
 *
 * @phpstan-type Line array{
 *     date_gmt: string,
 *     post: int,
 *     post_title: string,
 *     event: string,
 *     from: string,
 *     to: string,
 *     step: string,
 *     user: int,
 *     user_name: string,
 *     note: string,
 *     route: string,
 *     fingerprint: string,
 *     covers: string,
 *     ended: string,
 *     ended_gmt: string,
 *     change: int,
 * }
 *
 * @internal
 */
final class AuditTrail {
	public const COLUMNS = array(
		'date_gmt',
		'post',
		'post_title',
		'event',
		'from',
		'to',
		'step',
		'user',
		'user_name',
		'note',
		'route',
		'fingerprint',
		'covers',
		'ended',
		'ended_gmt',
		'change',
	);

	private const BATCH = 500;

	public function __construct( private readonly TextCopies $copies ) {}

	/**
	 * @param int|null    $post_id Null for the whole site.
	 * @param string|null $from    The first second, as `Y-m-d H:i:s` in UTC.
	 * @param string|null $until   The last.
	 * @return Generator<int, Line>
	 */
	public function lines( ?int $post_id, ?string $from = null, ?string $until = null ): Generator {
		global $wpdb;
		$where = $wpdb->prepare(
			'date_gmt BETWEEN %s AND %s',
			$from ?? '1000-01-01 00:00:00',
			$until ?? '9999-12-31 23:59:59'
		);
		$where = null === $post_id ? $where : $where . $wpdb->prepare( ' AND post_id = %d', $post_id );

		$approvals = self::rows( ApprovalTable::name(), $where . $wpdb->prepare( ' AND kind = %s', Approval::YES ) );
		foreach ( self::rows( HistoryTable::name(), "$where AND from_status <> ''" ) as $move ) {
			while ( $approvals->valid() && $approvals->current()->follows < $move->id ) {
				yield self::approval( $approvals->current() );
				$approvals->next();
			}
			yield self::line(
				$move,
				$move->kind,
				array(
					'from' => $move->from_status,
					'to'   => $move->to_status,
				)
			);
		}
		while ( $approvals->valid() ) {
			yield self::approval( $approvals->current() );
			$approvals->next();
		}
	}

	/**
	 * Adds `text` to the first line with each fingerprint of which a post has a copy.
	 *
	 * @param iterable<Line> $lines
	 * @return Generator<int, array<string, mixed>>
	 */
	public function with_texts( iterable $lines ): Generator {
		$shown = array();
		foreach ( $lines as $line ) {
			$key           = "{$line['post']} {$line['fingerprint']}";
			$text          = isset( $shown[ $key ] ) || '' === $line['fingerprint']
				? null
				: $this->copies->find( $line['post'], $line['fingerprint'] );
			$shown[ $key ] = true;
			yield $line + array( 'text' => $text?->to_array() );
		}
	}

	/**
	 * @param string $where Prepared SQL.
	 * @return Generator<int, stdClass>
	 */
	private static function rows( string $table, string $where ): Generator {
		global $wpdb;
		$last = 0;
		do {
			// phpcs:ignore WordPress.DB.PreparedSQL -- The condition is prepared.
			$rows = $wpdb->get_results(
				$wpdb->prepare( 'SELECT * FROM %i WHERE id > %d', $table, $last ) . " AND $where ORDER BY id LIMIT "
					. self::BATCH
			);
			_prime_post_caches( array_unique( array_column( $rows, 'post_id' ) ), false, false );
			cache_users( array_filter( array_unique( array_column( $rows, 'user_id' ) ) ) );
			foreach ( $rows as $row ) {
				$last = (int) $row->id;
				yield $row;
			}
			$is_full = count( $rows ) === self::BATCH;
			if ( $is_full && wp_cache_supports( 'flush_runtime' ) ) {
				wp_cache_flush_runtime();
			}
		} while ( $is_full );
	}

	/**
	 * @return Line
	 */
	private static function approval( stdClass $row ): array {
		return self::line(
			$row,
			'approval',
			array(
				'step'      => $row->step,
				'covers'    => $row->covers,
				'ended'     => $row->ended,
				'ended_gmt' => strtr( (string) $row->ended_gmt, ' ', 'T' ),
			)
		);
	}

	/**
	 * @param array<string, string> $own The columns that only this kind of line has.
	 * @return Line
	 */
	private static function line( stdClass $row, string $event, array $own ): array {
		$shared = array(
			'date_gmt'    => strtr( $row->date_gmt, ' ', 'T' ),
			'post'        => (int) $row->post_id,
			'post_title'  => PlainText::text( get_post( (int) $row->post_id )->post_title ?? '' ),
			'event'       => $event,
			'user'        => (int) $row->user_id,
			'user_name'   => PlainText::user_name( (int) $row->user_id ) ?? '',
			'note'        => $row->note,
			'route'       => $row->route,
			'fingerprint' => (string) $row->fingerprint,
			'change'      => (int) $row->change_id,
		);
		/** @var Line */
		return array_merge( array_fill_keys( self::COLUMNS, '' ), $shared, $own );
	}
}
