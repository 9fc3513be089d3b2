<?php return array('dependencies' => array(), 'version' => '7876d2107d497324df74');
