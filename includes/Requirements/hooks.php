<?php

namespace Copydesk\Requirements;

defined( 'ABSPATH' ) || exit;
