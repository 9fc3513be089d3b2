<?php return array('dependencies' => array('react-jsx-runtime', 'wp-core-data', 'wp-data', 'wp-element', 'wp-hooks', 'wp-plugins'), 'version' => '59ccecac');
