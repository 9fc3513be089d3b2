<?php

namespace Copydesk\Screens\Cli;

use Copydesk\Platform\Services;
use WP_CLI;

/**
 * Adds `wp copydesk`. WP-CLI reads each command's help and options from its docblock.
 *
 * @internal
 */
final class CliCommands {
	public function __construct( private readonly Services $services ) {}

	public function register(): void {
		WP_CLI::add_command( 'copydesk', RootCommand::class );
		WP_CLI::add_command( 'copydesk status', $this->services->get( StatusCommand::class ) );
		WP_CLI::add_command( 'copydesk move', $this->services->get( MoveCommand::class ) );
		WP_CLI::add_command( 'copydesk history', $this->services->get( HistoryCommand::class ) );
		WP_CLI::add_command( 'copydesk approve', $this->services->get( ApproveCommand::class ) );
		WP_CLI::add_command( 'copydesk approvals', $this->services->get( ApprovalsCommand::class ) );
		WP_CLI::add_command( 'copydesk audit', $this->services->get( AuditCommand::class ) );
		WP_CLI::add_command( 'copydesk template', $this->services->get( TemplateCommand::class ) );
		WP_CLI::add_command( 'copydesk settings', $this->services->get( SettingsCommand::class ) );
		WP_CLI::add_command( 'copydesk migrate', $this->services->get( MigrateCommand::class ) );
		WP_CLI::add_command( 'copydesk repair', $this->services->get( RepairCommand::class ) );
	}
}
