<?php

namespace Copydesk\Platform;

use Closure;
use LogicException;
use ReflectionClass;
use ReflectionNamedType;

/**
 * Builds each of the plugin's objects once, when it is first needed, and hands it the others that its
 * constructor names.
 *
 * @internal
 */
final class Services {
	/** @var array<class-string, object> */
	private array $built = array();

	/** @var array<string, Closure> */
	private array $callbacks = array();

	/**
	 * @template T of object
	 * @param class-string<T> $name
	 * @return T
	 */
	public function get( string $name ): object {
		/** @var T */
		return $this->built[ $name ] ??= $this->build( $name );
	}

	/**
	 * A hook's callback, which loads nothing until the hook fires. It is the same one each time, so
	 * that adding it again does nothing: WordPress registers its own post types more than once.
	 *
	 * @param class-string $name
	 */
	public function call( string $name, string $method ): Closure {
		return $this->callbacks[ "$name::$method" ] ??=
			fn ( mixed ...$args ): mixed => $this->get( $name )->$method( ...$args );
	}

	/**
	 * @param class-string $name
	 * @throws LogicException If the class takes anything but other objects.
	 */
	private function build( string $name ): object {
		if ( self::class === $name ) {
			return $this;
		}
		$collaborators = array();
		foreach ( ( new ReflectionClass( $name ) )->getConstructor()?->getParameters() ?? array() as $parameter ) {
			$type = $parameter->getType();
			if ( ! $type instanceof ReflectionNamedType || ! class_exists( $type->getName() ) ) {
				throw new LogicException( esc_html( "$name cannot be handed its \$$parameter->name." ) );
			}
			$collaborators[] = $this->get( $type->getName() );
		}
		return new $name( ...$collaborators );
	}
}
