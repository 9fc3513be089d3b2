<?php

namespace Copydesk\Tests\Settings;

use Copydesk\Settings\Transfer\JsonFile;
use Copydesk\Tests\TestCase;
use PHPUnit\Framework\Attributes\TestWith;

final class JsonFileTest extends TestCase {
	#[TestWith( array( '{|"a": [],|"b": {},|}', 3 ), 'a trailing comma' )]
	#[TestWith( array( '||{"a": [|1,||]}', 4 ), 'a trailing comma in a list, after blank lines' )]
	#[TestWith( array( '{|"a": "}, \" ]"|"b": 2}', 2 ), 'a missing comma' )]
	#[TestWith( array( '{|"a": null,|“b”: 2}', 3 ), 'curly quotes' )]
	#[TestWith( array( '{|// Ours|"a": 1}', 2 ), 'a comment' )]
	#[TestWith( array( '{|"a": 1,|"b": yes}', 3 ), 'a bare word' )]
	#[TestWith( array( '{|"a": "C:\dir",|"b": 1}', 2 ), 'a bad escape' )]
	#[TestWith( array( '{|"a": "open,|"b": 1}', 2 ), 'an open string' )]
	#[TestWith( array( '{|"a": [ 1|}|', 3 ), 'the wrong bracket' )]
	#[TestWith( array( '{|"a": 1,|"b": [|', 3 ), 'cut short' )]
	#[TestWith( array( '{}|{}', 2 ), 'two documents' )]
	public function test_broken_json_is_refused_with_its_line( $text, $line ) {
		foreach ( array( "\n", "\r\n", "\r" ) as $ending ) {
			$error = JsonFile::decode( str_replace( '|', $ending, $text ) );
			$this->assertStringContainsString( "at line $line.", $error->get_error_message() );
		}
	}
}
