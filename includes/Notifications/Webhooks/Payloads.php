<?php

namespace Copydesk\Notifications\Webhooks;

use Copydesk\Fields\Fields;
use Copydesk\Notifications\Config;
use Copydesk\Notifications\Links;
use Copydesk\Notifications\Notice;
use Copydesk\Notifications\Queue\Job;
use Copydesk\Notifications\Queue\Outbox;
use Copydesk\Notifications\Results;
use Copydesk\Notifications\Text;
use Copydesk\Settings\Statuses;
use Copydesk\Support\Misuse;
use Copydesk\Workflow\Move;

/**
 * Writes webhooks' bodies. Each is stored, so that every attempt sends the same one.
 *
 * @phpstan-import-type Webhook from Config
 *
 * @internal
 */
final class Payloads {
	/**
	 * @param array<int, Notice> $notices
	 */
	public static function plan( Job $batch, array $notices ): void {
		foreach ( Config::get()['webhooks'] as $webhook ) {
			if ( ! $webhook['enabled'] ) {
				continue;
			}
			$is_slack = 'slack' === $webhook['format'];
			$jobs     = array();
			foreach ( $is_slack ? Slack::group( $notices ) : array_chunk( $notices, 1 ) as $group ) {
				$body = self::body( $is_slack ? Slack::message( $group ) : self::event( $group[0] ), array_column( $group, 'move' ), $webhook );
				if ( null !== $body ) {
					$jobs[] = new Job( md5( $group[0]->uid . $webhook['id'] ), $batch->batch, 'webhook', $webhook['id'], $group[0]->move->user_id, $body );
				}
			}
			Outbox::add( $jobs, Results::get( $webhook['id'] )['resume'] ?? 0 );
		}
	}

	/**
	 * @param Webhook $webhook
	 */
	public static function test( array $webhook ): string {
		/* translators: %s: The site's name. */
		$payload = 'slack' === $webhook['format'] ? Slack::payload( Slack::escape( sprintf( __( 'A test from Copydesk on %s.', 'copydesk' ), Text::site() ) ) ) : self::envelope( 'test', time(), array() );
		// A filter that picks among moves has none to pick here, and the test is still wanted.
		return self::body( $payload, array(), $webhook ) ?? (string) wp_json_encode( $payload );
	}

	/**
	 * @return array<string, mixed>
	 */
	private static function event( Notice $notice ): array {
		$move     = $notice->move;
		$post     = $notice->post;
		$assignee = (int) get_post_meta( $post->ID, Fields::ASSIGNEE, true );
		$due      = get_post_meta( $post->ID, Fields::DUE_DATE, true );
		return self::envelope(
			'post.moved',
			$notice->time,
			array(
				'post'       => array(
					'id'       => $post->ID,
					'type'     => $post->post_type,
					'title'    => Text::title( $post ),
					'url'      => get_permalink( $post ),
					'edit_url' => Links::edit( $post ),
					'author'   => (int) $post->post_author,
					'assignee' => $assignee ? $assignee : null,
					'due_date' => $due ? $due : null,
				),
				'from'       => $move->from,
				'from_label' => Statuses::label( $move->from ),
				'to'         => $move->to,
				'to_label'   => Statuses::label( $move->to ),
				'kind'       => $notice->kind,
				'skip'       => $move->skip,
				'user'       => $move->user_id,
				'user_name'  => Text::name( $move->user_id ),
				'note'       => $move->note,
			)
		);
	}

	/**
	 * @param array<string, mixed> $data
	 * @return array<string, mixed>
	 */
	private static function envelope( string $type, int $time, array $data ): array {
		return array(
			'type'      => $type,
			'timestamp' => gmdate( 'Y-m-d\TH:i:s\Z', $time ),
			'data'      => array( 'site' => home_url() ) + $data,
		);
	}

	/**
	 * @param array<string, mixed> $payload
	 * @param list<Move>           $moves
	 * @param Webhook              $webhook
	 */
	private static function body( array $payload, array $moves, array $webhook ): ?string {
		/**
		 * Filters what a webhook sends, before it is encoded and signed.
		 *
		 * @param array  $payload Return an empty array to send nothing.
		 * @param Move[] $moves   One move, several for a Slack summary, or none for a test.
		 * @param array  $webhook Its `id`, `name` and `format` (`json` or `slack`).
		 */
		$filtered = apply_filters( 'copydesk_webhook_payload', $payload, $moves, wp_array_slice_assoc( $webhook, array( 'id', 'name', 'format' ) ) );
		$body     = is_array( $filtered ) ? wp_json_encode( $filtered, JSON_UNESCAPED_SLASHES ) : false;
		if ( false === $body ) {
			Misuse::report( 'copydesk_webhook_payload', __( 'Return an array that can be encoded as JSON. The unfiltered one was used.', 'copydesk' ) );
			return (string) wp_json_encode( $payload, JSON_UNESCAPED_SLASHES );
		}
		return array() === $filtered ? null : $body;
	}
}
