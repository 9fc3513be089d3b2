<?php return array('dependencies' => array(), 'version' => '3f6bf06449d07b9fbf27');
