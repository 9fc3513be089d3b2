<?php return array('dependencies' => array(), 'version' => 'ed14905bc30bcea6e6a8');
