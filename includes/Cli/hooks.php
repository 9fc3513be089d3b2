<?php

namespace Copydesk\Cli;

defined( 'ABSPATH' ) || exit;
