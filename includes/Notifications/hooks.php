<?php

namespace Copydesk\Notifications;

defined( 'ABSPATH' ) || exit;
