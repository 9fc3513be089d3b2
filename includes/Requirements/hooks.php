<?php

namespace Copydesk\Requirements;

defined( 'ABSPATH' ) || exit;

add_filter( 'copydesk_internal_state', array( Judge::class, 'add_to_state' ), 10, 4 );
