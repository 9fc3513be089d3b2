import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { phpLiteral } from '../../../tools/site/config';
import { wordPressName } from '../../../tools/site/downloads';
import { startMariaDb, type MariaDb } from '../../../tools/site/mariadb';
import { startRedis, type Redis } from '../../../tools/site/redis';
import { CACHE } from '../../../tools/system/paths';
import { freePort, HOST } from '../../../tools/system/ports';
import type { Daemon } from '../../../tools/system/process';
import { TestSite } from '../../e2e/support/test-site';

const dropIn = ( name: string ) =>
	`require ${ phpLiteral( join( __dirname, '../drop-ins', name ) ) };`;

/** Two PHP servers, a MariaDB primary with a replica, and Redis as the object cache. */
export class Cluster {
	/** While true, each request empties Redis as it starts, and before each of its queries. */
	keepsFlushing = false;

	private turn = 0;

	private constructor(
		readonly site: TestSite,
		readonly primary: MariaDb,
		readonly replica: MariaDb,
		readonly redis: Redis,
		private readonly second: Daemon,
		private readonly urls: string[]
	) {}

	static async start() {
		const primary = await startMariaDb( {
			args: [ '--server-id=1', '--log-bin=binlog' ],
		} );
		const { user, password } = primary.database;
		const replica = await startMariaDb( {
			args: [ '--server-id=2', '--read-only' ],
			password,
		} );
		await replica.sql( `CHANGE MASTER TO master_host = '${ HOST }', master_port = ${ primary.port }, master_user = '${ user }', master_password = '${ password }', master_use_gtid = slave_pos;
			START SLAVE;` );
		const redis = await startRedis();

		const content = join(
			CACHE,
			'sites',
			`cluster-${ wordPressName() }`,
			'wordpress/wp-content'
		);
		rmSync( join( content, 'object-cache.php' ), { force: true } );
		const site = await TestSite.start( 'cluster', {
			database: primary.database,
			constants: {
				CLUSTER_REPLICA_PORT: replica.port,
				CLUSTER_REDIS_PORT: redis.port,
			},
		} );
		for ( const name of [ 'db.php', 'object-cache.php' ] ) {
			writeFileSync( join( content, name ), `<?php ${ dropIn( name ) }` );
		}
		site.plugin( dropIn( 'mishaps.php' ) );
		const port = await freePort();
		return new Cluster(
			site,
			primary,
			replica,
			redis,
			await site.serve( port ),
			[ site.url, `http://${ HOST }:${ port }` ]
		);
	}

	async stop() {
		await Promise.all( [ this.second.stop(), this.site.stop() ] );
		await this.replica.stop();
		await Promise.all( [ this.primary.stop(), this.redis.stop() ] );
	}

	/** Lets the replica apply all that the primary has. */
	async catchUp() {
		const [ [ position ] ] = await this.primary.sql(
			'SELECT @@gtid_binlog_pos'
		);
		const [ [ result ] ] = await this.replica.sql(
			`START SLAVE; SELECT MASTER_GTID_WAIT( '${ position }', 60 )`
		);
		if ( result !== '0' ) {
			throw new Error(
				`The replica did not catch up: ${ await this.replica.sql( 'SHOW SLAVE STATUS' ) }`
			);
		}
	}

	/** From here on, the replica has only what was written so far. */
	async freezeReplica() {
		await this.catchUp();
		await this.replica.sql( 'STOP SLAVE SQL_THREAD' );
	}

	async flushCache() {
		await this.redis.call( 'FLUSHDB' );
	}

	/** Sends a request to each server in turn. */
	async fetch( user: string | null, path: string, init?: RequestInit ) {
		const url = new URL( path, this.urls[ this.turn++ % 2 ] );
		if ( this.keepsFlushing ) {
			await this.flushCache();
			url.searchParams.set( 'flush', 'all' );
		}
		return this.site.fetch( user, url.href, init );
	}

	async rest( user: string, method: string, route: string, body?: object ) {
		const response = await this.fetch(
			user,
			`/wp-json${ route }`,
			json( method, body )
		);
		return { status: response.status, body: await response.json() };
	}

	/** Makes a request that kills PHP before its nth write, on a node of its own. False if it had fewer. */
	async dieDuring(
		write: number,
		user: string,
		route: string,
		body: object
	) {
		const port = await freePort();
		const server = await this.site.serve( port );
		try {
			const response = await this.site.fetch(
				user,
				`http://${ HOST }:${ port }/wp-json${ route }?die=${ write }`,
				json( 'POST', body )
			);
			await response.json();
			return false;
		} catch {
			return true;
		} finally {
			await server.stop();
		}
	}

	/** A post as the primary has it, with its history and the moves that were announced. */
	async truth( id: number ) {
		const [ [ status, content, history, announced ] ] = await this.primary
			.sql( `SELECT post_status, post_content,
			( SELECT COALESCE( GROUP_CONCAT( to_status ORDER BY id ), '' ) FROM wp_copydesk_history WHERE post_id = p.ID ),
			( SELECT COALESCE( GROUP_CONCAT( meta_value ORDER BY meta_id ), '' ) FROM wp_postmeta WHERE post_id = p.ID AND meta_key = 'moved' )
			FROM wp_posts p WHERE ID = ${ id }` );
		const list = ( text: string ) => text.split( ',' ).filter( Boolean );
		return {
			status,
			content,
			// The first row marks the post's creation.
			history: list( history ).slice( 1 ),
			announced: list( announced ),
		};
	}
}

function json( method: string, body?: object ): RequestInit {
	return {
		method,
		headers: { 'content-type': 'application/json' },
		body: body && JSON.stringify( body ),
	};
}
