<?php return array('dependencies' => array(), 'version' => '68c194fdd1837e10a6d2');
