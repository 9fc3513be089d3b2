<?php

namespace Copydesk\Features\Notifications\Delivery;

use Copydesk\Features\Notifications\DeliveryResults;
use Copydesk\Features\Notifications\NotificationSettings;
use Copydesk\Features\Notifications\Queue\OutboxJob;
use Copydesk\Settings\SettingsAccess;

/**
 * Reports in Site Health when email or a webhook keeps failing.
 *
 * @internal
 */
final class DeliveryHealth {
	private const TEST = 'copydesk_deliveries';

	/** With the waits between retries, so many in a row are no passing fault. */
	private const LASTING = 3;

	public function __construct(
		private readonly DeliveryResults $delivery_results,
		private readonly NotificationSettings $notification_settings,
	) {}

	public function add_test( mixed $tests ): mixed {
		if ( is_array( $tests ) ) {
			$tests['direct'][ self::TEST ] = array(
				'label' => __( 'Editorial notifications', 'copydesk' ),
				'test'  => $this->test( ... ),
			);
		}
		return $tests;
	}

	/**
	 * @return array<string, mixed>
	 */
	private function test(): array {
		$items  = implode(
			array_map( static fn ( string $text ): string => '<li>' . esc_html( $text ) . '</li>', $this->failures() )
		);
		$result = array(
			'test'        => self::TEST,
			'status'      => 'good',
			'label'       => __( 'No editorial notification keeps failing', 'copydesk' ),
			'badge'       => array(
				'label' => __( 'Workflow', 'copydesk' ),
				'color' => 'blue',
			),
			'description' => '<p>'
				. esc_html__( 'Copydesk tries an email or a webhook again for almost two days, and then gives the message up.', 'copydesk' )
				. '</p>',
			'actions'     => '',
		);
		return '' === $items ? $result : array(
			'status'      => 'recommended',
			'label'       => __( 'Editorial notifications are not being delivered', 'copydesk' ),
			'description' => $result['description'] . "<ul>$items</ul>",
			'actions'     => sprintf(
				'<p><a href="%s">%s</a></p>',
				esc_url( add_query_arg( 'tab', 'notifications', SettingsAccess::url() ) ),
				esc_html__( 'Open the notification settings', 'copydesk' )
			),
		) + $result;
	}

	/**
	 * @return list<string> Without the webhooks' addresses, which are secrets.
	 */
	private function failures(): array {
		$settings = $this->notification_settings->get();
		$lanes    = array(
			OutboxJob::EMAIL => array(
				__( 'Email', 'copydesk' ),
				$settings['email'] || $settings['comments'] || $settings['reminder'],
			),
		);
		foreach ( $settings['webhooks'] as $position => $webhook ) {
			$name = '' === $webhook['name']
				/* translators: %d: A webhook's place in the list. */
				? sprintf( __( 'Webhook %d', 'copydesk' ), $position + 1 )
				: $webhook['name'];

			$lanes[ $webhook['id'] ] = array( $name, $webhook['enabled'] );
		}

		$failures = array();
		foreach ( $lanes as $lane => list( $name, $is_on ) ) {
			$result = $this->delivery_results->get( $lane );
			if ( $result && ( $result['gone'] || ( $is_on && $result['failures'] >= self::LASTING ) ) ) {
				$failures[] = sprintf(
					/* translators: 1: "Email", or a webhook's name. 2: A length of time. 3: An error message. */
					__( '%1$s: last failed %2$s ago. %3$s', 'copydesk' ),
					$name,
					human_time_diff( $result['time'] ),
					$result['message']
				);
			}
		}
		return $failures;
	}
}
