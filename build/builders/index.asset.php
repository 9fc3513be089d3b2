<?php return array('dependencies' => array('wp-api-fetch', 'wp-i18n'), 'version' => '24bf69cc');
