<?php

namespace Copydesk\Moves\Requirements;

use Copydesk\Platform\Services;

/** @var Services $services */
defined( 'ABSPATH' ) || exit;

add_filter( 'copydesk_internal_state', $services->call( Checklists::class, 'add_to_state' ), 10, 4 );
