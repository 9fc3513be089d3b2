<?php

namespace Copydesk\Screens\Classic;

use Copydesk\Guard\AdminNotices;

// phpcs:disable WordPress.Security.EscapeOutput -- WPCS does not know AdminNotices::escape().

/**
 * Prints who has approved, who is still to, and whose approval is out of date, in the Publish box.
 *
 * @internal
 */
final class ApprovalsSection {
	/**
	 * @param array<string, mixed> $state The post's `copydesk` field.
	 */
	public function __construct( private readonly array $state ) {}

	public function print(): void {
		if ( array() === $this->state['approvals'] && null === $this->changed_since() ) {
			return;
		}
		echo '<div class="misc-pub-section copydesk-approvals">';
		array_map( $this->print_step( ... ), $this->state['approvals'] );
		$intro = $this->changed_since();
		if ( null !== $intro ) {
			printf(
				'<p>%s %s</p>',
				esc_html( $intro ),
				$this->compare_button( $this->state['since']['fingerprint'], $intro, __( 'What changed', 'copydesk' ) )
			);
		}
		echo '</div>';
	}

	public function print_audit_trail(): void {
		$url = $this->state['audit_url'] ?? null;
		if ( null === $url ) {
			return;
		}
		$link = static fn ( string $format, string $label ): string => sprintf(
			'<a href="%s" aria-label="%s" download>%s</a>',
			esc_url( add_query_arg( 'format', $format, $url ) ),
			esc_attr( $label ),
			esc_html( strtoupper( $format ) )
		);
		printf(
			'<div class="misc-pub-section copydesk-audit">%s %s · %s</div>',
			esc_html__( 'Download the audit trail:', 'copydesk' ),
			$link( 'csv', __( 'Download the audit trail as CSV', 'copydesk' ) ),
			$link( 'json', __( 'Download the audit trail as JSON', 'copydesk' ) )
		);
	}

	private function changed_since(): ?string {
		$since = $this->state['since'];
		return match ( true ) {
			null === $since || $since['fingerprint'] === $this->state['fingerprint'] => null,
			'back' === $since['kind'] => __( 'It has changed since you sent it back.', 'copydesk' ),
			default => __( 'It has changed since you approved it.', 'copydesk' ),
		};
	}

	/**
	 * @param array<string, mixed> $step
	 */
	private function print_step( array $step ): void {
		printf(
			'<strong>%s</strong><ul>',
			AdminNotices::escape(
				sprintf(
					/* translators: 1: A step. 2: How many approvals it has. 3: How many it needs. */
					__( 'Approvals at %1$s: %2$d of %3$d', 'copydesk' ),
					$step['label'],
					$step['count'],
					$step['needed']
				)
			)
		);
		foreach ( $step['given'] as $given ) {
			$this->print_given( $given, $step['step'] );
		}
		if ( $step['required'] && '' !== $step['waiting_for'] ) {
			printf(
				'<li><span class="dashicons dashicons-marker" aria-hidden="true"></span>%s</li>',
				/* translators: %s: Names of roles and users. */
				AdminNotices::escape( sprintf( __( 'Still to approve: %s', 'copydesk' ), $step['waiting_for'] ) )
			);
		}
		echo '</ul>';
	}

	/**
	 * @param array<string, mixed> $given
	 */
	private function print_given( array $given, string $step ): void {
		$name = '' === $given['name'] ? __( 'A deleted user', 'copydesk' ) : $given['name'];
		$text = $given['outdated']
			/* translators: %s: A person's name. */
			? __( '%s: approval out of date', 'copydesk' )
			/* translators: %s: A person's name. */
			: __( '%s approved', 'copydesk' );
		printf(
			'<li><span class="dashicons dashicons-%s" aria-hidden="true"></span><span>%s',
			$given['outdated'] ? 'warning' : 'yes-alt',
			AdminNotices::escape( sprintf( $text, $name ) )
		);
		if ( '' !== $given['note'] ) {
			printf( '<q dir="auto">%s</q>', AdminNotices::escape( $given['note'] ) );
		}
		if ( $given['mine'] && ! $given['outdated'] ) {
			printf(
				'<button type="submit" name="copydesk[button]" value="withdraw:%s" class="button-link">%s</button>',
				esc_attr( $step ),
				esc_html__( 'Withdraw my approval', 'copydesk' )
			);
		}
		if ( ! $given['mine'] && $given['fingerprint'] !== $this->state['fingerprint'] ) {
			echo $this->compare_button(
				$given['fingerprint'],
				/* translators: %s: A person's name. */
				sprintf( __( 'Since %s approved it.', 'copydesk' ), $name ),
				__( 'What changed since', 'copydesk' )
			);
		}
		echo '</span></li>';
	}

	private function compare_button( string $fingerprint, string $intro, string $label ): string {
		return sprintf(
			'<button type="button" class="button-link hide-if-no-js" aria-haspopup="dialog" '
				. 'data-copydesk-since="%s" data-copydesk-intro="%s">%s</button>',
			esc_attr( $fingerprint ),
			AdminNotices::escape( $intro ),
			esc_html( $label )
		);
	}
}
