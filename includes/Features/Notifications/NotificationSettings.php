<?php

namespace Copydesk\Features\Notifications;

use Copydesk\Features\Notifications\Queue\Outbox;

/**
 * The notification settings. They hold secrets, so they are no part of the settings document, which
 * is autoloaded and exported.
 *
 * @phpstan-type Webhook array{id: string, name: string, url: string, format: string, secret: string, enabled: bool,
 *     events: list<string>}
 * @phpstan-type Values array{email: bool, comments: bool, reminder: bool, webhooks: list<Webhook>}
 *
 * @internal
 */
final class NotificationSettings {
	public const OPTION       = 'copydesk_notifications';
	public const MAX_WEBHOOKS = 10;

	/** What a webhook can hear of. */
	public const EVENTS = array( 'moves', 'approvals', 'changes', 'comments' );

	/** Version 1 had no `comments`, and its webhooks no `events`. */
	private const VERSION = 2;

	public function __construct(
		private readonly DeliveryResults $delivery_results,
		private readonly Outbox $outbox,
	) {}

	/**
	 * Always whole, whatever is stored.
	 *
	 * @return Values
	 */
	public function get(): array {
		$stored = get_option( self::OPTION );
		$stored = is_array( $stored ) ? $stored : array();
		/** @var list<Webhook> $webhooks */
		$webhooks = array_map(
			static fn ( array $webhook ): array => $webhook + array( 'events' => array( 'moves' ) ),
			array_values( array_filter( (array) ( $stored['webhooks'] ?? array() ), self::is_webhook( ... ) ) )
		);
		return array(
			'email'    => (bool) ( $stored['email'] ?? true ),
			'comments' => (bool) ( $stored['comments'] ?? $stored['email'] ?? true ),
			'reminder' => (bool) ( $stored['reminder'] ?? true ),
			'webhooks' => $webhooks,
		);
	}

	/**
	 * @return Webhook|null
	 */
	public function webhook( string $id ): ?array {
		return array_column( $this->get()['webhooks'], null, 'id' )[ $id ] ?? null;
	}

	/**
	 * @param Values $values
	 */
	public function save( array $values ): bool {
		$before = $this->get();
		if (
			$before !== $values && ! update_option( self::OPTION, array( 'version' => self::VERSION ) + $values, false )
		) {
			return false;
		}
		foreach ( $before['webhooks'] as $old ) {
			$new = $this->webhook( $old['id'] );
			// What waits for a mistyped address follows it to the corrected one.
			if ( null === $new || ! $new['enabled'] || $new['format'] !== $old['format'] ) {
				$this->outbox->discard( $old['id'] );
			}
			$is_revived = $new && $new['enabled'] && ! $old['enabled'];
			if ( null === $new || $new['url'] !== $old['url'] || $is_revived ) {
				$this->delivery_results->forget( $old['id'] );
			}
		}
		return true;
	}

	public function switch_off( string $id ): void {
		$values = $this->get();
		foreach ( $values['webhooks'] as $position => $webhook ) {
			$values['webhooks'][ $position ]['enabled'] = $webhook['enabled'] && $id !== $webhook['id'];
		}
		$this->save( $values );
	}

	/** Tells whether someone else has saved since a screen loaded. */
	public function revision(): string {
		return md5( (string) wp_json_encode( $this->get() ) );
	}

	/**
	 * @return array<string, mixed>
	 */
	public static function webhook_schema(): array {
		$text = static fn ( int $length ): array => array(
			'type'      => 'string',
			'maxLength' => $length,
		);
		return array(
			'type'                 => 'object',
			'required'             => array( 'id', 'name', 'url', 'format', 'secret', 'enabled' ),
			'additionalProperties' => false,
			'properties'           => array(
				// Too long to be taken for one of the outbox's own lanes.
				'id'      => array(
					'type'    => 'string',
					'pattern' => '^[a-z][a-z0-9]{7,31}(?![\s\S])',
				),
				'name'    => $text( 100 ),
				'url'     => $text( 2000 ),
				'format'  => array(
					'type' => 'string',
					'enum' => array( 'json', 'slack' ),
				),
				'secret'  => $text( 200 ),
				'enabled' => array( 'type' => 'boolean' ),
				'events'  => array(
					'type'  => 'array',
					'items' => array(
						'type' => 'string',
						'enum' => self::EVENTS,
					),
				),
			),
		);
	}

	private static function is_webhook( mixed $value ): bool {
		return is_array( $value ) && true === rest_validate_value_from_schema( $value, self::webhook_schema() );
	}
}
