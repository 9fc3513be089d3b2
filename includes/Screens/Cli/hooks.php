<?php

namespace Copydesk\Screens\Cli;

use Copydesk\Platform\Services;

/** @var Services $services */
defined( 'ABSPATH' ) || exit;

add_action( 'cli_init', $services->call( CliCommands::class, 'register' ) );
