<?php

namespace Copydesk\Cli;

use WP_CLI;

/**
 * Adds `wp copydesk`. WP-CLI reads each command's help and options from its docblock.
 *
 * @internal
 */
final class Commands {
	public static function register(): void {
		WP_CLI::add_command( 'copydesk', Root::class );
		WP_CLI::add_command( 'copydesk status', StatusCommand::class );
		WP_CLI::add_command( 'copydesk move', MoveCommand::class );
		WP_CLI::add_command( 'copydesk history', HistoryCommand::class );
		WP_CLI::add_command( 'copydesk settings', SettingsCommand::class );
		WP_CLI::add_command( 'copydesk migrate', MigrateCommand::class );
		WP_CLI::add_command( 'copydesk repair', RepairCommand::class );
	}
}
