<?php

namespace Copydesk\Lists;

defined( 'ABSPATH' ) || exit;
