<?php

namespace Copydesk\Cli;

defined( 'ABSPATH' ) || exit;

add_action( 'cli_init', array( Commands::class, 'register' ) );
