<?php return array('dependencies' => array(), 'version' => '3f6bf064');
