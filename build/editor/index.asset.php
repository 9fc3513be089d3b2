<?php return array('dependencies' => array(), 'version' => 'd88a048f0fdfcf306446');
