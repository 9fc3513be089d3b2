<?php

namespace Copydesk\Compat;

defined( 'ABSPATH' ) || exit;
