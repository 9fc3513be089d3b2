<?php

namespace Copydesk\Features\Notifications\Webhooks;

use Copydesk\Features\Notifications\Activity;
use Copydesk\Features\Notifications\DeliveryResults;
use Copydesk\Features\Notifications\MessageLinks;
use Copydesk\Features\Notifications\MessageText;
use Copydesk\Features\Notifications\MoveNotice;
use Copydesk\Features\Notifications\Notice;
use Copydesk\Features\Notifications\NotificationSettings;
use Copydesk\Features\Notifications\Queue\Outbox;
use Copydesk\Features\Notifications\Queue\OutboxJob;
use Copydesk\Moves\Fields\EditorialFields;
use Copydesk\Platform\Misuse;
use Copydesk\Workflow\Move;
use WP_Post;

/**
 * Writes webhooks' bodies. Each is stored, so that every attempt sends the same one.
 *
 * @phpstan-import-type Webhook from NotificationSettings
 *
 * @internal
 */
final class WebhookPayloads {
	public function __construct(
		private readonly DeliveryResults $delivery_results,
		private readonly NotificationSettings $notification_settings,
		private readonly Outbox $outbox,
	) {}

	/**
	 * @param array<int, MoveNotice> $moves
	 * @param array<int, Activity>   $activities
	 */
	public function plan( OutboxJob $batch, array $moves, array $activities ): void {
		$all = $moves + $activities;
		ksort( $all );
		foreach ( $this->notification_settings->get()['webhooks'] as $webhook ) {
			if ( ! $webhook['enabled'] ) {
				continue;
			}
			$is_slack = 'slack' === $webhook['format'];
			$notices  = array_filter( $all, static fn ( Notice $notice ): bool => self::wants( $webhook, $notice ) );
			$jobs     = array();
			foreach ( $is_slack ? SlackMessages::group( $notices ) : array_chunk( $notices, 1 ) as $group ) {
				$body = self::body(
					$is_slack ? SlackMessages::message( $group ) : self::event( $group[0] ),
					array_column( $group, 'move' ),
					$webhook
				);
				if ( null !== $body ) {
					$jobs[] = new OutboxJob(
						md5( $group[0]->uid . $webhook['id'] ),
						$batch->batch,
						'webhook',
						$webhook['id'],
						$group[0]->user_id,
						$body
					);
				}
			}
			$this->outbox->add( $jobs, $this->delivery_results->get( $webhook['id'] )['resume'] ?? 0 );
		}
	}

	/**
	 * @param Webhook $webhook
	 */
	public static function test( array $webhook ): string {
		$payload = 'slack' === $webhook['format']
			? SlackMessages::payload(
				/* translators: %s: The site's name. */
				SlackMessages::escape( sprintf( __( 'A test from Copydesk on %s.', 'copydesk' ), MessageText::site() ) )
			)
			: self::envelope( 'test', time(), array() );
		// A filter that picks among moves has none to pick here, and the test is still wanted.
		return self::body( $payload, array(), $webhook ) ?? (string) wp_json_encode( $payload );
	}

	/**
	 * @param Webhook $webhook
	 */
	private static function wants( array $webhook, Notice $notice ): bool {
		// A channel need not read twice that someone approved a post by moving it on.
		$is_repeat = 'slack' === $webhook['format'] && $notice instanceof Activity && $notice->is_part_of_move()
			&& in_array( $notice->live_id ? 'changes' : 'moves', $webhook['events'], true );
		return in_array( $notice->topic(), $webhook['events'], true )
			&& Activity::MENTIONED !== $notice->type()
			&& ! $is_repeat;
	}

	/**
	 * @return array<string, mixed>
	 */
	private static function event( Notice $notice ): array {
		$data = array( 'post' => self::post( $notice->original() ) );
		if ( $notice->live_id ) {
			$data['change'] = $notice->copy() ? self::post( $notice->copy() ) : null;
		}
		$data['user']      = $notice->user_id;
		$data['user_name'] = MessageText::name( $notice->user_id );
		return self::envelope( $notice->type(), $notice->time, $data + $notice->details() );
	}

	/**
	 * @return array<string, mixed>
	 */
	private static function post( WP_Post $post ): array {
		$assignee = (int) get_post_meta( $post->ID, EditorialFields::ASSIGNEE, true );
		$due      = get_post_meta( $post->ID, EditorialFields::DUE_DATE, true );
		return array(
			'id'       => $post->ID,
			'type'     => $post->post_type,
			'title'    => MessageText::title( $post ),
			'url'      => get_permalink( $post ),
			'edit_url' => MessageLinks::edit( $post ),
			'author'   => (int) $post->post_author,
			'assignee' => $assignee ? $assignee : null,
			'due_date' => $due ? $due : null,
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
		 * @param Move[] $moves   One move, several for a Slack summary, or none for a test or another event.
		 * @param array  $webhook Its `id`, `name` and `format` (`json` or `slack`).
		 */
		$filtered = apply_filters(
			'copydesk_webhook_payload',
			$payload,
			$moves,
			wp_array_slice_assoc( $webhook, array( 'id', 'name', 'format' ) )
		);
		$body     = is_array( $filtered ) ? wp_json_encode( $filtered, JSON_UNESCAPED_SLASHES ) : false;
		if ( false === $body ) {
			Misuse::report(
				'copydesk_webhook_payload',
				__( 'Return an array that can be encoded as JSON. The unfiltered one was used.', 'copydesk' )
			);
			return (string) wp_json_encode( $payload, JSON_UNESCAPED_SLASHES );
		}
		return array() === $filtered ? null : $body;
	}
}
