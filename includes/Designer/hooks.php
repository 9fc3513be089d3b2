<?php

namespace Copydesk\Designer;

defined( 'ABSPATH' ) || exit;
