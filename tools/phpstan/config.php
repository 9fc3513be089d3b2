<?php
/**
 * Hands the layers to phpat. In PHP, as PHPStan needs the class before it runs any bootstrap file.
 */

require_once __DIR__ . '/Layers.php';

return array(
	'services' => array(
		array(
			'class' => Copydesk\Tools\Layers::class,
			'tags'  => array( 'phpat.test' ),
		),
	),
);
