<?php

namespace Copydesk\Screens\Board;

/**
 * The dashboard's "Waiting for me".
 *
 * @phpstan-import-type Card from BoardCards
 *
 * @internal
 */
final class WaitingWidget {
	public const ID = 'copydesk_waiting';

	private const SHOWN = 5;

	private const CSS = '#copydesk_waiting ul { margin: 0 0 12px; } '
		. '#copydesk_waiting li { margin: 0; padding: 8px 0; border-bottom: 1px solid #f0f0f1; overflow-wrap: '
		. 'anywhere; } #copydesk_waiting li div { color: #646970; } '
		. '#copydesk_waiting h3 { margin: 12px 0 0; font-weight: 600; } '
		. '#copydesk_waiting p:last-child { margin-bottom: 0; }';

	public function __construct( private readonly Boards $boards, private readonly WaitingPosts $waiting_posts ) {}

	public function add(): void {
		if ( array() !== $this->boards->all() ) {
			wp_add_dashboard_widget(
				self::ID,
				esc_html__( 'Waiting for me', 'copydesk' ),
				array( $this, 'render' ),
				null,
				null,
				'normal',
				'high'
			);
			wp_add_inline_style( 'dashboard', self::CSS . DueDate::OVERDUE_CSS );
		}
	}

	public function render(): void {
		$boards = $this->boards->all();
		$empty  = true;
		foreach ( $boards as $board ) {
			list( 'total' => $total, 'cards' => $cards ) = $this->waiting_posts->on( array( $board ), self::SHOWN );
			if ( $total > 0 ) {
				$empty = false;
				if ( count( $boards ) > 1 ) {
					printf( '<h3>%s</h3>', esc_html( $board->name ) );
				}
				self::print_list( $board, $cards, $total );
			}
		}
		if ( $empty ) {
			printf(
				'<p>%s</p><p><a href="%s">%s</a></p>',
				esc_html__( 'Nothing is waiting for you.', 'copydesk' ),
				esc_url( BoardPage::url() ),
				esc_html__( 'Open the board', 'copydesk' )
			);
		}
	}

	/**
	 * @param array<Card> $cards
	 */
	private static function print_list( Board $board, array $cards, int $total ): void {
		echo '<ul>';
		array_walk( $cards, self::print_card( ... ) );
		$more = sprintf(
			/* translators: %s: A number of posts. */
			_n( 'See %s post on the board', 'See all %s posts on the board', $total, 'copydesk' ),
			number_format_i18n( $total )
		);
		printf(
			'</ul><p><a href="%s">%s</a></p>',
			esc_url(
				BoardPage::url(
					array(
						'workflow' => $board->key,
						'waiting'  => '1',
					)
				)
			),
			esc_html( $more )
		);
	}

	/**
	 * @param Card $card
	 */
	private static function print_card( array $card ): void {
		if ( $card['edit_url'] ) {
			printf( '<li><a href="%s">%s</a>', esc_url( $card['edit_url'] ), esc_html( $card['title'] ) );
		} else {
			printf( '<li>%s', esc_html( $card['title'] ) );
		}
		echo '<div>';
		if ( $card['is_change'] ) {
			printf( '%s &middot; ', esc_html_x( 'Change', 'a proposed change to a live post', 'copydesk' ) );
		}
		/* translators: 1: A status. 2: A length of time, such as "3 days". */
		echo esc_html( sprintf( __( '%1$s for %2$s', 'copydesk' ), $card['status_label'], $card['stayed'] ) );
		if ( '' !== $card['author'] ) {
			printf( ' &middot; <bdi>%s</bdi>', esc_html( $card['author'] ) );
		}
		if ( ! empty( $card['approvals']['outdated'] ) ) {
			printf( ' &middot; %s', esc_html__( 'Approval out of date', 'copydesk' ) );
		}
		if ( $card['due'] ) {
			printf(
				' &middot; <time datetime="%s" class="%s">%s</time>',
				esc_attr( $card['due']['date'] ),
				$card['due']['overdue'] ? 'copydesk-overdue' : '',
				esc_html( $card['due']['label'] )
			);
		}
		echo '</div></li>';
	}
}
