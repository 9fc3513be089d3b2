/*M!999999\- enable the sandbox mode */ 
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `wp_commentmeta` (
  `meta_id` bigint(20) unsigned NOT NULL AUTO_INCREMENT,
  `comment_id` bigint(20) unsigned NOT NULL DEFAULT 0,
  `meta_key` varchar(255) DEFAULT NULL,
  `meta_value` longtext DEFAULT NULL,
  PRIMARY KEY (`meta_id`),
  KEY `comment_id` (`comment_id`),
  KEY `meta_key` (`meta_key`(191))
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_520_ci;
/*!40101 SET character_set_client = @saved_cs_client */;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `wp_comments` (
  `comment_ID` bigint(20) unsigned NOT NULL AUTO_INCREMENT,
  `comment_post_ID` bigint(20) unsigned NOT NULL DEFAULT 0,
  `comment_author` tinytext NOT NULL,
  `comment_author_email` varchar(100) NOT NULL DEFAULT '',
  `comment_author_url` varchar(200) NOT NULL DEFAULT '',
  `comment_author_IP` varchar(100) NOT NULL DEFAULT '',
  `comment_date` datetime NOT NULL DEFAULT '0000-00-00 00:00:00',
  `comment_date_gmt` datetime NOT NULL DEFAULT '0000-00-00 00:00:00',
  `comment_content` text NOT NULL,
  `comment_karma` int(11) NOT NULL DEFAULT 0,
  `comment_approved` varchar(20) NOT NULL DEFAULT '1',
  `comment_agent` varchar(255) NOT NULL DEFAULT '',
  `comment_type` varchar(20) NOT NULL DEFAULT 'comment',
  `comment_parent` bigint(20) unsigned NOT NULL DEFAULT 0,
  `user_id` bigint(20) unsigned NOT NULL DEFAULT 0,
  PRIMARY KEY (`comment_ID`),
  KEY `comment_post_ID` (`comment_post_ID`),
  KEY `comment_approved_date_gmt` (`comment_approved`,`comment_date_gmt`),
  KEY `comment_date_gmt` (`comment_date_gmt`),
  KEY `comment_parent` (`comment_parent`),
  KEY `comment_author_email` (`comment_author_email`(10))
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_520_ci;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `wp_comments` VALUES (1,1,'A WordPress Commenter','wapuu@wordpress.example','https://wordpress.org/','','2026-12-23 15:29:48','2026-12-23 15:29:48','Hi, this is a comment.\nTo get started with moderating, editing, and deleting comments, please visit the Comments screen in the dashboard.\nCommenter avatars come from <a href=\"https://en.gravatar.com/\">Gravatar</a>.',0,'1','','comment',0,0);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `wp_copydesk_history` (
  `id` bigint(20) unsigned NOT NULL AUTO_INCREMENT,
  `post_id` bigint(20) unsigned NOT NULL,
  `user_id` bigint(20) unsigned NOT NULL DEFAULT 0,
  `from_status` varchar(20) NOT NULL,
  `to_status` varchar(20) NOT NULL,
  `kind` varchar(10) NOT NULL,
  `route` varchar(20) NOT NULL,
  `note` text NOT NULL,
  `stayed` int(10) unsigned DEFAULT NULL,
  `date_gmt` datetime NOT NULL,
  PRIMARY KEY (`id`),
  KEY `post_id` (`post_id`,`id`),
  KEY `date_gmt` (`date_gmt`),
  KEY `user_id` (`user_id`)
) ENGINE=InnoDB AUTO_INCREMENT=31 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_520_ci;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `wp_copydesk_history` VALUES (1,3,1,'draft','in-progress','move','settings','',NULL,'2026-12-23 15:29:50');
INSERT INTO `wp_copydesk_history` VALUES (2,4,0,'','pitch','created','','',NULL,'2026-12-23 15:29:51');
INSERT INTO `wp_copydesk_history` VALUES (3,5,0,'','pitch','created','','',NULL,'2026-12-23 15:29:51');
INSERT INTO `wp_copydesk_history` VALUES (4,5,3,'pitch','draft','move','rest','',0,'2026-12-23 15:29:51');
INSERT INTO `wp_copydesk_history` VALUES (5,5,3,'draft','legal','move','rest','',0,'2026-12-23 15:29:51');
INSERT INTO `wp_copydesk_history` VALUES (6,5,2,'legal','draft','back','rest','Who says so?\nName them.',0,'2026-12-23 15:29:51');
INSERT INTO `wp_copydesk_history` VALUES (7,7,0,'','pitch','created','','',NULL,'2026-12-23 15:29:51');
INSERT INTO `wp_copydesk_history` VALUES (8,7,3,'pitch','draft','move','rest','',0,'2026-12-23 15:29:51');
INSERT INTO `wp_copydesk_history` VALUES (9,7,3,'draft','legal','move','rest','',0,'2026-12-23 15:29:51');
INSERT INTO `wp_copydesk_history` VALUES (10,7,2,'legal','pending','move','rest','',0,'2026-12-23 15:29:51');
INSERT INTO `wp_copydesk_history` VALUES (11,9,0,'','pitch','created','','',NULL,'2026-12-23 15:29:51');
INSERT INTO `wp_copydesk_history` VALUES (12,9,3,'pitch','draft','move','rest','',0,'2026-12-23 15:29:51');
INSERT INTO `wp_copydesk_history` VALUES (13,9,3,'draft','legal','move','rest','',0,'2026-12-23 15:29:51');
INSERT INTO `wp_copydesk_history` VALUES (14,9,2,'legal','pending','move','rest','',0,'2026-12-23 15:29:51');
INSERT INTO `wp_copydesk_history` VALUES (15,9,2,'pending','publish','move','rest','',0,'2026-12-23 15:29:51');
INSERT INTO `wp_copydesk_history` VALUES (16,11,0,'','pitch','created','','',NULL,'2026-12-23 15:29:51');
INSERT INTO `wp_copydesk_history` VALUES (17,11,3,'pitch','draft','move','rest','',0,'2026-12-23 15:29:51');
INSERT INTO `wp_copydesk_history` VALUES (18,11,3,'draft','legal','move','rest','',0,'2026-12-23 15:29:51');
INSERT INTO `wp_copydesk_history` VALUES (19,11,2,'legal','pending','move','rest','',0,'2026-12-23 15:29:51');
INSERT INTO `wp_copydesk_history` VALUES (20,11,2,'pending','future','move','rest','',0,'2026-12-23 15:29:51');
INSERT INTO `wp_copydesk_history` VALUES (21,13,0,'','pitch','created','','',NULL,'2026-12-23 15:29:51');
INSERT INTO `wp_copydesk_history` VALUES (22,13,1,'pitch','publish','skip','rest','It is happening now.',1,'2026-12-23 15:29:52');
INSERT INTO `wp_copydesk_history` VALUES (23,15,0,'','pitch','created','','',NULL,'2026-12-23 15:29:52');
INSERT INTO `wp_copydesk_history` VALUES (24,15,3,'pitch','draft','move','rest','',0,'2026-12-23 15:29:52');
INSERT INTO `wp_copydesk_history` VALUES (25,15,3,'draft','trash','move','rest','',0,'2026-12-23 15:29:52');
INSERT INTO `wp_copydesk_history` VALUES (26,17,0,'','pitch','created','','',NULL,'2026-12-23 15:29:52');
INSERT INTO `wp_copydesk_history` VALUES (27,17,3,'pitch','draft','move','rest','',0,'2026-12-23 15:29:52');
INSERT INTO `wp_copydesk_history` VALUES (28,17,3,'draft','legal','move','rest','Second try.',0,'2026-12-23 15:29:52');
INSERT INTO `wp_copydesk_history` VALUES (29,19,0,'','pitch','created','','',NULL,'2026-12-23 15:29:52');
INSERT INTO `wp_copydesk_history` VALUES (30,19,1,'pitch','legal','skip','rest','Still in the outbox.',0,'2026-12-23 15:29:52');
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `wp_copydesk_outbox` (
  `id` bigint(20) unsigned NOT NULL AUTO_INCREMENT,
  `uid` char(32) NOT NULL,
  `batch` varchar(32) NOT NULL DEFAULT '',
  `kind` varchar(10) NOT NULL,
  `lane` varchar(32) NOT NULL DEFAULT '',
  `user_id` bigint(20) unsigned NOT NULL DEFAULT 0,
  `data` longtext NOT NULL,
  `attempts` smallint(5) unsigned NOT NULL DEFAULT 0,
  `due` bigint(20) unsigned DEFAULT NULL,
  `created` bigint(20) unsigned NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `uid` (`uid`),
  KEY `batch` (`batch`,`kind`),
  KEY `lane` (`lane`,`due`)
) ENGINE=InnoDB AUTO_INCREMENT=25 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_520_ci;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `wp_copydesk_outbox` VALUES (19,'32113b4c1d97d5e468a7eafa2e2640d2','b1ab522e002ada787a23132988ef5501','move','',3,'[17,\"post\",\"draft\",\"legal\",3,\"rest\",\"Second try.\",false,false]',0,NULL,1798039792);
INSERT INTO `wp_copydesk_outbox` VALUES (20,'b1ab522e002ada787a23132988ef5501','b1ab522e002ada787a23132988ef5501','batch','plan',0,'',1,NULL,1798039792);
INSERT INTO `wp_copydesk_outbox` VALUES (21,'1d812ee6e746f5f9f880d29632f06b86','b1ab522e002ada787a23132988ef5501','moves','email',4,'19,',1,1798039852,1798039792);
INSERT INTO `wp_copydesk_outbox` VALUES (22,'ce9d6e308279c7ead0e3109f5e17056d','b1ab522e002ada787a23132988ef5501','moves','email',2,'19,',1,1798039852,1798039792);
INSERT INTO `wp_copydesk_outbox` VALUES (23,'737ad8e73b36596bcb60ad589345cff0','b1ab522e002ada787a23132988ef5501','webhook','receiver',3,'{\"type\":\"post.moved\",\"timestamp\":\"2026-12-23T15:29:52Z\",\"data\":{\"site\":\"http://127.0.0.1:42539\",\"post\":{\"id\":17,\"type\":\"post\",\"title\":\"retried \\u6821\\u6b63 \\ud83c\\udf89\",\"url\":\"http://127.0.0.1:42539/?p=17\",\"edit_url\":\"http://127.0.0.1:42539/wp-admin/post.php?post=17&action=edit\",\"author\":3,\"assignee\":4,\"due_date\":\"2031-02-03\"},\"from\":\"draft\",\"from_label\":\"Draft\",\"to\":\"legal\",\"to_label\":\"L\\u00e9gal & \\u201crisk\\u201d\",\"kind\":\"move\",\"skip\":false,\"user\":3,\"user_name\":\"Author\",\"note\":\"Second try.\"}}',1,1798039852,1798039792);
INSERT INTO `wp_copydesk_outbox` VALUES (24,'97d7681ab8c2587d2819019fabd8b700','','move','',1,'[19,\"post\",\"pitch\",\"legal\",1,\"rest\",\"Still in the outbox.\",true,false]',0,NULL,1798039792);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `wp_copydesk_preview_links` (
  `id` bigint(20) unsigned NOT NULL AUTO_INCREMENT,
  `post_id` bigint(20) unsigned NOT NULL,
  `user_id` bigint(20) unsigned NOT NULL DEFAULT 0,
  `token_hash` char(64) NOT NULL,
  `single_use` tinyint(1) NOT NULL DEFAULT 0,
  `reader_hash` varchar(64) NOT NULL DEFAULT '',
  `expires_gmt` datetime NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `token_hash` (`token_hash`),
  KEY `post_id` (`post_id`),
  KEY `expires_gmt` (`expires_gmt`)
) ENGINE=InnoDB AUTO_INCREMENT=4 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_520_ci;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `wp_copydesk_preview_links` VALUES (1,4,3,'ce7a1541902037edba4c1169e4901608ff1c5c11d06bcbf593f88084cd074c4f',0,'','2026-12-30 15:29:52');
INSERT INTO `wp_copydesk_preview_links` VALUES (2,4,3,'f582f0a98d83885d4e9bdfb248847807fccf85a4c5000810d2e16cc89d0bfc0b',1,'','2026-12-30 15:29:52');
INSERT INTO `wp_copydesk_preview_links` VALUES (3,4,3,'c01c2ef377abf2d2e5f872c59bb13b57e4a08e25af1786a03af5f660886beddc',1,'3d3e2e96b3488e0507b558f73cc905bfb8034cc0b8d320a922af1443f1d4d7f9','2026-12-30 15:29:52');
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `wp_links` (
  `link_id` bigint(20) unsigned NOT NULL AUTO_INCREMENT,
  `link_url` varchar(255) NOT NULL DEFAULT '',
  `link_name` varchar(255) NOT NULL DEFAULT '',
  `link_image` varchar(255) NOT NULL DEFAULT '',
  `link_target` varchar(25) NOT NULL DEFAULT '',
  `link_description` varchar(255) NOT NULL DEFAULT '',
  `link_visible` varchar(20) NOT NULL DEFAULT 'Y',
  `link_owner` bigint(20) unsigned NOT NULL DEFAULT 1,
  `link_rating` int(11) NOT NULL DEFAULT 0,
  `link_updated` datetime NOT NULL DEFAULT '0000-00-00 00:00:00',
  `link_rel` varchar(255) NOT NULL DEFAULT '',
  `link_notes` mediumtext NOT NULL,
  `link_rss` varchar(255) NOT NULL DEFAULT '',
  PRIMARY KEY (`link_id`),
  KEY `link_visible` (`link_visible`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_520_ci;
/*!40101 SET character_set_client = @saved_cs_client */;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `wp_options` (
  `option_id` bigint(20) unsigned NOT NULL AUTO_INCREMENT,
  `option_name` varchar(191) NOT NULL DEFAULT '',
  `option_value` longtext NOT NULL,
  `autoload` varchar(20) NOT NULL DEFAULT 'yes',
  PRIMARY KEY (`option_id`),
  UNIQUE KEY `option_name` (`option_name`),
  KEY `autoload` (`autoload`)
) ENGINE=InnoDB AUTO_INCREMENT=184 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_520_ci;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `wp_options` VALUES (1,'cron','a:10:{i:1798038000;a:1:{s:24:\"copydesk_internal_hourly\";a:1:{s:32:\"40cd750bba9870f18aada2478b24840a\";a:3:{s:8:\"schedule\";s:6:\"hourly\";s:4:\"args\";a:0:{}s:8:\"interval\";i:3600;}}}i:1798039789;a:2:{s:34:\"wp_privacy_delete_old_export_files\";a:1:{s:32:\"40cd750bba9870f18aada2478b24840a\";a:3:{s:8:\"schedule\";s:6:\"hourly\";s:4:\"args\";a:0:{}s:8:\"interval\";i:3600;}}s:32:\"recovery_mode_clean_expired_keys\";a:1:{s:32:\"40cd750bba9870f18aada2478b24840a\";a:3:{s:8:\"schedule\";s:5:\"daily\";s:4:\"args\";a:0:{}s:8:\"interval\";i:86400;}}}i:1798039791;a:1:{s:8:\"do_pings\";a:1:{s:32:\"40cd750bba9870f18aada2478b24840a\";a:2:{s:8:\"schedule\";b:0;s:4:\"args\";a:0:{}}}}i:1798039822;a:1:{s:25:\"copydesk_internal_deliver\";a:1:{s:32:\"40cd750bba9870f18aada2478b24840a\";a:2:{s:8:\"schedule\";b:0;s:4:\"args\";a:0:{}}}}i:1798043388;a:1:{s:16:\"wp_version_check\";a:1:{s:32:\"40cd750bba9870f18aada2478b24840a\";a:3:{s:8:\"schedule\";s:10:\"twicedaily\";s:4:\"args\";a:0:{}s:8:\"interval\";i:43200;}}}i:1798045188;a:1:{s:17:\"wp_update_plugins\";a:1:{s:32:\"40cd750bba9870f18aada2478b24840a\";a:3:{s:8:\"schedule\";s:10:\"twicedaily\";s:4:\"args\";a:0:{}s:8:\"interval\";i:43200;}}}i:1798046988;a:1:{s:16:\"wp_update_themes\";a:1:{s:32:\"40cd750bba9870f18aada2478b24840a\";a:3:{s:8:\"schedule\";s:10:\"twicedaily\";s:4:\"args\";a:0:{}s:8:\"interval\";i:43200;}}}i:1798126189;a:1:{s:30:\"wp_site_health_scheduled_check\";a:1:{s:32:\"40cd750bba9870f18aada2478b24840a\";a:3:{s:8:\"schedule\";s:6:\"weekly\";s:4:\"args\";a:0:{}s:8:\"interval\";i:604800;}}}i:4071006240;a:1:{s:19:\"publish_future_post\";a:1:{s:32:\"a33bdbdff47548655d9bd9c05ea3930a\";a:2:{s:8:\"schedule\";b:0;s:4:\"args\";a:1:{i:0;i:11;}}}}s:7:\"version\";i:2;}','auto');
INSERT INTO `wp_options` VALUES (2,'siteurl','http://127.0.0.1:42539','on');
INSERT INTO `wp_options` VALUES (3,'home','http://127.0.0.1:42539','on');
INSERT INTO `wp_options` VALUES (4,'blogname','The Daily Copy','on');
INSERT INTO `wp_options` VALUES (5,'blogdescription','','on');
INSERT INTO `wp_options` VALUES (6,'users_can_register','0','on');
INSERT INTO `wp_options` VALUES (7,'admin_email','admin@example.com','on');
INSERT INTO `wp_options` VALUES (8,'start_of_week','1','on');
INSERT INTO `wp_options` VALUES (9,'use_balanceTags','0','on');
INSERT INTO `wp_options` VALUES (10,'use_smilies','1','on');
INSERT INTO `wp_options` VALUES (11,'require_name_email','1','on');
INSERT INTO `wp_options` VALUES (12,'comments_notify','1','on');
INSERT INTO `wp_options` VALUES (13,'posts_per_rss','10','on');
INSERT INTO `wp_options` VALUES (14,'rss_use_excerpt','0','on');
INSERT INTO `wp_options` VALUES (15,'mailserver_url','mail.example.com','on');
INSERT INTO `wp_options` VALUES (16,'mailserver_login','login@example.com','on');
INSERT INTO `wp_options` VALUES (17,'mailserver_pass','password','on');
INSERT INTO `wp_options` VALUES (18,'mailserver_port','110','on');
INSERT INTO `wp_options` VALUES (19,'default_category','1','on');
INSERT INTO `wp_options` VALUES (20,'default_comment_status','open','on');
INSERT INTO `wp_options` VALUES (21,'default_ping_status','open','on');
INSERT INTO `wp_options` VALUES (22,'default_pingback_flag','0','on');
INSERT INTO `wp_options` VALUES (23,'posts_per_page','10','on');
INSERT INTO `wp_options` VALUES (24,'date_format','F j, Y','on');
INSERT INTO `wp_options` VALUES (25,'time_format','g:i a','on');
INSERT INTO `wp_options` VALUES (26,'links_updated_date_format','F j, Y g:i a','on');
INSERT INTO `wp_options` VALUES (27,'comment_moderation','0','on');
INSERT INTO `wp_options` VALUES (28,'moderation_notify','1','on');
INSERT INTO `wp_options` VALUES (29,'permalink_structure','/%postname%/','on');
INSERT INTO `wp_options` VALUES (31,'hack_file','0','on');
INSERT INTO `wp_options` VALUES (32,'blog_charset','UTF-8','on');
INSERT INTO `wp_options` VALUES (33,'moderation_keys','','off');
INSERT INTO `wp_options` VALUES (34,'active_plugins','a:1:{i:0;s:19:\"copydesk/plugin.php\";}','on');
INSERT INTO `wp_options` VALUES (35,'category_base','','on');
INSERT INTO `wp_options` VALUES (36,'ping_sites','http://rpc.pingomatic.com/','on');
INSERT INTO `wp_options` VALUES (37,'comment_max_links','2','on');
INSERT INTO `wp_options` VALUES (38,'gmt_offset','0','on');
INSERT INTO `wp_options` VALUES (39,'default_email_category','1','on');
INSERT INTO `wp_options` VALUES (40,'recently_edited','','off');
INSERT INTO `wp_options` VALUES (41,'template','twentytwentyfour','on');
INSERT INTO `wp_options` VALUES (42,'stylesheet','twentytwentyfour','on');
INSERT INTO `wp_options` VALUES (43,'comment_registration','0','on');
INSERT INTO `wp_options` VALUES (44,'html_type','text/html','on');
INSERT INTO `wp_options` VALUES (45,'use_trackback','0','on');
INSERT INTO `wp_options` VALUES (46,'default_role','subscriber','on');
INSERT INTO `wp_options` VALUES (47,'db_version','57155','on');
INSERT INTO `wp_options` VALUES (48,'uploads_use_yearmonth_folders','1','on');
INSERT INTO `wp_options` VALUES (49,'upload_path','','on');
INSERT INTO `wp_options` VALUES (50,'blog_public','0','on');
INSERT INTO `wp_options` VALUES (51,'default_link_category','2','on');
INSERT INTO `wp_options` VALUES (52,'show_on_front','posts','on');
INSERT INTO `wp_options` VALUES (53,'tag_base','','on');
INSERT INTO `wp_options` VALUES (54,'show_avatars','0','on');
INSERT INTO `wp_options` VALUES (55,'avatar_rating','G','on');
INSERT INTO `wp_options` VALUES (56,'upload_url_path','','on');
INSERT INTO `wp_options` VALUES (57,'thumbnail_size_w','150','on');
INSERT INTO `wp_options` VALUES (58,'thumbnail_size_h','150','on');
INSERT INTO `wp_options` VALUES (59,'thumbnail_crop','1','on');
INSERT INTO `wp_options` VALUES (60,'medium_size_w','300','on');
INSERT INTO `wp_options` VALUES (61,'medium_size_h','300','on');
INSERT INTO `wp_options` VALUES (62,'avatar_default','mystery','on');
INSERT INTO `wp_options` VALUES (63,'large_size_w','1024','on');
INSERT INTO `wp_options` VALUES (64,'large_size_h','1024','on');
INSERT INTO `wp_options` VALUES (65,'image_default_link_type','none','on');
INSERT INTO `wp_options` VALUES (66,'image_default_size','','on');
INSERT INTO `wp_options` VALUES (67,'image_default_align','','on');
INSERT INTO `wp_options` VALUES (68,'close_comments_for_old_posts','0','on');
INSERT INTO `wp_options` VALUES (69,'close_comments_days_old','14','on');
INSERT INTO `wp_options` VALUES (70,'thread_comments','1','on');
INSERT INTO `wp_options` VALUES (71,'thread_comments_depth','5','on');
INSERT INTO `wp_options` VALUES (72,'page_comments','0','on');
INSERT INTO `wp_options` VALUES (73,'comments_per_page','50','on');
INSERT INTO `wp_options` VALUES (74,'default_comments_page','newest','on');
INSERT INTO `wp_options` VALUES (75,'comment_order','asc','on');
INSERT INTO `wp_options` VALUES (76,'sticky_posts','a:0:{}','on');
INSERT INTO `wp_options` VALUES (77,'widget_categories','a:0:{}','on');
INSERT INTO `wp_options` VALUES (78,'widget_text','a:0:{}','on');
INSERT INTO `wp_options` VALUES (79,'widget_rss','a:0:{}','on');
INSERT INTO `wp_options` VALUES (80,'uninstall_plugins','a:0:{}','off');
INSERT INTO `wp_options` VALUES (81,'timezone_string','','on');
INSERT INTO `wp_options` VALUES (82,'page_for_posts','0','on');
INSERT INTO `wp_options` VALUES (83,'page_on_front','0','on');
INSERT INTO `wp_options` VALUES (84,'default_post_format','0','on');
INSERT INTO `wp_options` VALUES (85,'link_manager_enabled','0','on');
INSERT INTO `wp_options` VALUES (86,'finished_splitting_shared_terms','1','on');
INSERT INTO `wp_options` VALUES (87,'site_icon','0','on');
INSERT INTO `wp_options` VALUES (88,'medium_large_size_w','768','on');
INSERT INTO `wp_options` VALUES (89,'medium_large_size_h','0','on');
INSERT INTO `wp_options` VALUES (90,'wp_page_for_privacy_policy','3','on');
INSERT INTO `wp_options` VALUES (91,'show_comments_cookies_opt_in','1','on');
INSERT INTO `wp_options` VALUES (92,'admin_email_lifespan','2428759789','on');
INSERT INTO `wp_options` VALUES (93,'disallowed_keys','','off');
INSERT INTO `wp_options` VALUES (94,'comment_previously_approved','1','on');
INSERT INTO `wp_options` VALUES (95,'auto_plugin_theme_update_emails','a:0:{}','off');
INSERT INTO `wp_options` VALUES (96,'auto_update_core_dev','enabled','on');
INSERT INTO `wp_options` VALUES (97,'auto_update_core_minor','enabled','on');
INSERT INTO `wp_options` VALUES (98,'auto_update_core_major','enabled','on');
INSERT INTO `wp_options` VALUES (99,'wp_force_deactivated_plugins','a:0:{}','on');
INSERT INTO `wp_options` VALUES (100,'wp_attachment_pages_enabled','0','on');
INSERT INTO `wp_options` VALUES (101,'initial_db_version','57155','on');
INSERT INTO `wp_options` VALUES (102,'wp_user_roles','a:5:{s:13:\"administrator\";a:2:{s:4:\"name\";s:13:\"Administrator\";s:12:\"capabilities\";a:61:{s:13:\"switch_themes\";b:1;s:11:\"edit_themes\";b:1;s:16:\"activate_plugins\";b:1;s:12:\"edit_plugins\";b:1;s:10:\"edit_users\";b:1;s:10:\"edit_files\";b:1;s:14:\"manage_options\";b:1;s:17:\"moderate_comments\";b:1;s:17:\"manage_categories\";b:1;s:12:\"manage_links\";b:1;s:12:\"upload_files\";b:1;s:6:\"import\";b:1;s:15:\"unfiltered_html\";b:1;s:10:\"edit_posts\";b:1;s:17:\"edit_others_posts\";b:1;s:20:\"edit_published_posts\";b:1;s:13:\"publish_posts\";b:1;s:10:\"edit_pages\";b:1;s:4:\"read\";b:1;s:8:\"level_10\";b:1;s:7:\"level_9\";b:1;s:7:\"level_8\";b:1;s:7:\"level_7\";b:1;s:7:\"level_6\";b:1;s:7:\"level_5\";b:1;s:7:\"level_4\";b:1;s:7:\"level_3\";b:1;s:7:\"level_2\";b:1;s:7:\"level_1\";b:1;s:7:\"level_0\";b:1;s:17:\"edit_others_pages\";b:1;s:20:\"edit_published_pages\";b:1;s:13:\"publish_pages\";b:1;s:12:\"delete_pages\";b:1;s:19:\"delete_others_pages\";b:1;s:22:\"delete_published_pages\";b:1;s:12:\"delete_posts\";b:1;s:19:\"delete_others_posts\";b:1;s:22:\"delete_published_posts\";b:1;s:20:\"delete_private_posts\";b:1;s:18:\"edit_private_posts\";b:1;s:18:\"read_private_posts\";b:1;s:20:\"delete_private_pages\";b:1;s:18:\"edit_private_pages\";b:1;s:18:\"read_private_pages\";b:1;s:12:\"delete_users\";b:1;s:12:\"create_users\";b:1;s:17:\"unfiltered_upload\";b:1;s:14:\"edit_dashboard\";b:1;s:14:\"update_plugins\";b:1;s:14:\"delete_plugins\";b:1;s:15:\"install_plugins\";b:1;s:13:\"update_themes\";b:1;s:14:\"install_themes\";b:1;s:11:\"update_core\";b:1;s:10:\"list_users\";b:1;s:12:\"remove_users\";b:1;s:13:\"promote_users\";b:1;s:18:\"edit_theme_options\";b:1;s:13:\"delete_themes\";b:1;s:6:\"export\";b:1;}}s:6:\"editor\";a:2:{s:4:\"name\";s:6:\"Editor\";s:12:\"capabilities\";a:34:{s:17:\"moderate_comments\";b:1;s:17:\"manage_categories\";b:1;s:12:\"manage_links\";b:1;s:12:\"upload_files\";b:1;s:15:\"unfiltered_html\";b:1;s:10:\"edit_posts\";b:1;s:17:\"edit_others_posts\";b:1;s:20:\"edit_published_posts\";b:1;s:13:\"publish_posts\";b:1;s:10:\"edit_pages\";b:1;s:4:\"read\";b:1;s:7:\"level_7\";b:1;s:7:\"level_6\";b:1;s:7:\"level_5\";b:1;s:7:\"level_4\";b:1;s:7:\"level_3\";b:1;s:7:\"level_2\";b:1;s:7:\"level_1\";b:1;s:7:\"level_0\";b:1;s:17:\"edit_others_pages\";b:1;s:20:\"edit_published_pages\";b:1;s:13:\"publish_pages\";b:1;s:12:\"delete_pages\";b:1;s:19:\"delete_others_pages\";b:1;s:22:\"delete_published_pages\";b:1;s:12:\"delete_posts\";b:1;s:19:\"delete_others_posts\";b:1;s:22:\"delete_published_posts\";b:1;s:20:\"delete_private_posts\";b:1;s:18:\"edit_private_posts\";b:1;s:18:\"read_private_posts\";b:1;s:20:\"delete_private_pages\";b:1;s:18:\"edit_private_pages\";b:1;s:18:\"read_private_pages\";b:1;}}s:6:\"author\";a:2:{s:4:\"name\";s:6:\"Author\";s:12:\"capabilities\";a:10:{s:12:\"upload_files\";b:1;s:10:\"edit_posts\";b:1;s:20:\"edit_published_posts\";b:1;s:13:\"publish_posts\";b:1;s:4:\"read\";b:1;s:7:\"level_2\";b:1;s:7:\"level_1\";b:1;s:7:\"level_0\";b:1;s:12:\"delete_posts\";b:1;s:22:\"delete_published_posts\";b:1;}}s:11:\"contributor\";a:2:{s:4:\"name\";s:11:\"Contributor\";s:12:\"capabilities\";a:5:{s:10:\"edit_posts\";b:1;s:4:\"read\";b:1;s:7:\"level_1\";b:1;s:7:\"level_0\";b:1;s:12:\"delete_posts\";b:1;}}s:10:\"subscriber\";a:2:{s:4:\"name\";s:10:\"Subscriber\";s:12:\"capabilities\";a:2:{s:4:\"read\";b:1;s:7:\"level_0\";b:1;}}}','auto');
INSERT INTO `wp_options` VALUES (103,'fresh_site','0','auto');
INSERT INTO `wp_options` VALUES (104,'user_count','4','off');
INSERT INTO `wp_options` VALUES (105,'widget_block','a:6:{i:2;a:1:{s:7:\"content\";s:19:\"<!-- wp:search /-->\";}i:3;a:1:{s:7:\"content\";s:154:\"<!-- wp:group --><div class=\"wp-block-group\"><!-- wp:heading --><h2>Recent Posts</h2><!-- /wp:heading --><!-- wp:latest-posts /--></div><!-- /wp:group -->\";}i:4;a:1:{s:7:\"content\";s:227:\"<!-- wp:group --><div class=\"wp-block-group\"><!-- wp:heading --><h2>Recent Comments</h2><!-- /wp:heading --><!-- wp:latest-comments {\"displayAvatar\":false,\"displayDate\":false,\"displayExcerpt\":false} /--></div><!-- /wp:group -->\";}i:5;a:1:{s:7:\"content\";s:146:\"<!-- wp:group --><div class=\"wp-block-group\"><!-- wp:heading --><h2>Archives</h2><!-- /wp:heading --><!-- wp:archives /--></div><!-- /wp:group -->\";}i:6;a:1:{s:7:\"content\";s:150:\"<!-- wp:group --><div class=\"wp-block-group\"><!-- wp:heading --><h2>Categories</h2><!-- /wp:heading --><!-- wp:categories /--></div><!-- /wp:group -->\";}s:12:\"_multiwidget\";i:1;}','auto');
INSERT INTO `wp_options` VALUES (106,'sidebars_widgets','a:4:{s:19:\"wp_inactive_widgets\";a:0:{}s:9:\"sidebar-1\";a:3:{i:0;s:7:\"block-2\";i:1;s:7:\"block-3\";i:2;s:7:\"block-4\";}s:9:\"sidebar-2\";a:2:{i:0;s:7:\"block-5\";i:1;s:7:\"block-6\";}s:13:\"array_version\";i:3;}','auto');
INSERT INTO `wp_options` VALUES (107,'widget_pages','a:1:{s:12:\"_multiwidget\";i:1;}','auto');
INSERT INTO `wp_options` VALUES (108,'widget_calendar','a:1:{s:12:\"_multiwidget\";i:1;}','auto');
INSERT INTO `wp_options` VALUES (109,'widget_archives','a:1:{s:12:\"_multiwidget\";i:1;}','auto');
INSERT INTO `wp_options` VALUES (110,'widget_media_audio','a:1:{s:12:\"_multiwidget\";i:1;}','auto');
INSERT INTO `wp_options` VALUES (111,'widget_media_image','a:1:{s:12:\"_multiwidget\";i:1;}','auto');
INSERT INTO `wp_options` VALUES (112,'widget_media_gallery','a:1:{s:12:\"_multiwidget\";i:1;}','auto');
INSERT INTO `wp_options` VALUES (113,'widget_media_video','a:1:{s:12:\"_multiwidget\";i:1;}','auto');
INSERT INTO `wp_options` VALUES (114,'widget_meta','a:1:{s:12:\"_multiwidget\";i:1;}','auto');
INSERT INTO `wp_options` VALUES (115,'widget_search','a:1:{s:12:\"_multiwidget\";i:1;}','auto');
INSERT INTO `wp_options` VALUES (116,'widget_recent-posts','a:1:{s:12:\"_multiwidget\";i:1;}','auto');
INSERT INTO `wp_options` VALUES (117,'widget_recent-comments','a:1:{s:12:\"_multiwidget\";i:1;}','auto');
INSERT INTO `wp_options` VALUES (118,'widget_tag_cloud','a:1:{s:12:\"_multiwidget\";i:1;}','auto');
INSERT INTO `wp_options` VALUES (119,'widget_nav_menu','a:1:{s:12:\"_multiwidget\";i:1;}','auto');
INSERT INTO `wp_options` VALUES (120,'widget_custom_html','a:1:{s:12:\"_multiwidget\";i:1;}','auto');
INSERT INTO `wp_options` VALUES (124,'rewrite_rules','a:93:{s:11:\"^wp-json/?$\";s:22:\"index.php?rest_route=/\";s:14:\"^wp-json/(.*)?\";s:33:\"index.php?rest_route=/$matches[1]\";s:21:\"^index.php/wp-json/?$\";s:22:\"index.php?rest_route=/\";s:24:\"^index.php/wp-json/(.*)?\";s:33:\"index.php?rest_route=/$matches[1]\";s:17:\"^wp-sitemap\\.xml$\";s:23:\"index.php?sitemap=index\";s:17:\"^wp-sitemap\\.xsl$\";s:36:\"index.php?sitemap-stylesheet=sitemap\";s:23:\"^wp-sitemap-index\\.xsl$\";s:34:\"index.php?sitemap-stylesheet=index\";s:48:\"^wp-sitemap-([a-z]+?)-([a-z\\d_-]+?)-(\\d+?)\\.xml$\";s:75:\"index.php?sitemap=$matches[1]&sitemap-subtype=$matches[2]&paged=$matches[3]\";s:34:\"^wp-sitemap-([a-z]+?)-(\\d+?)\\.xml$\";s:47:\"index.php?sitemap=$matches[1]&paged=$matches[2]\";s:47:\"category/(.+?)/feed/(feed|rdf|rss|rss2|atom)/?$\";s:52:\"index.php?category_name=$matches[1]&feed=$matches[2]\";s:42:\"category/(.+?)/(feed|rdf|rss|rss2|atom)/?$\";s:52:\"index.php?category_name=$matches[1]&feed=$matches[2]\";s:23:\"category/(.+?)/embed/?$\";s:46:\"index.php?category_name=$matches[1]&embed=true\";s:35:\"category/(.+?)/page/?([0-9]{1,})/?$\";s:53:\"index.php?category_name=$matches[1]&paged=$matches[2]\";s:17:\"category/(.+?)/?$\";s:35:\"index.php?category_name=$matches[1]\";s:44:\"tag/([^/]+)/feed/(feed|rdf|rss|rss2|atom)/?$\";s:42:\"index.php?tag=$matches[1]&feed=$matches[2]\";s:39:\"tag/([^/]+)/(feed|rdf|rss|rss2|atom)/?$\";s:42:\"index.php?tag=$matches[1]&feed=$matches[2]\";s:20:\"tag/([^/]+)/embed/?$\";s:36:\"index.php?tag=$matches[1]&embed=true\";s:32:\"tag/([^/]+)/page/?([0-9]{1,})/?$\";s:43:\"index.php?tag=$matches[1]&paged=$matches[2]\";s:14:\"tag/([^/]+)/?$\";s:25:\"index.php?tag=$matches[1]\";s:45:\"type/([^/]+)/feed/(feed|rdf|rss|rss2|atom)/?$\";s:50:\"index.php?post_format=$matches[1]&feed=$matches[2]\";s:40:\"type/([^/]+)/(feed|rdf|rss|rss2|atom)/?$\";s:50:\"index.php?post_format=$matches[1]&feed=$matches[2]\";s:21:\"type/([^/]+)/embed/?$\";s:44:\"index.php?post_format=$matches[1]&embed=true\";s:33:\"type/([^/]+)/page/?([0-9]{1,})/?$\";s:51:\"index.php?post_format=$matches[1]&paged=$matches[2]\";s:15:\"type/([^/]+)/?$\";s:33:\"index.php?post_format=$matches[1]\";s:12:\"robots\\.txt$\";s:18:\"index.php?robots=1\";s:13:\"favicon\\.ico$\";s:19:\"index.php?favicon=1\";s:48:\".*wp-(atom|rdf|rss|rss2|feed|commentsrss2)\\.php$\";s:18:\"index.php?feed=old\";s:20:\".*wp-app\\.php(/.*)?$\";s:19:\"index.php?error=403\";s:18:\".*wp-register.php$\";s:23:\"index.php?register=true\";s:32:\"feed/(feed|rdf|rss|rss2|atom)/?$\";s:27:\"index.php?&feed=$matches[1]\";s:27:\"(feed|rdf|rss|rss2|atom)/?$\";s:27:\"index.php?&feed=$matches[1]\";s:8:\"embed/?$\";s:21:\"index.php?&embed=true\";s:20:\"page/?([0-9]{1,})/?$\";s:28:\"index.php?&paged=$matches[1]\";s:41:\"comments/feed/(feed|rdf|rss|rss2|atom)/?$\";s:42:\"index.php?&feed=$matches[1]&withcomments=1\";s:36:\"comments/(feed|rdf|rss|rss2|atom)/?$\";s:42:\"index.php?&feed=$matches[1]&withcomments=1\";s:17:\"comments/embed/?$\";s:21:\"index.php?&embed=true\";s:44:\"search/(.+)/feed/(feed|rdf|rss|rss2|atom)/?$\";s:40:\"index.php?s=$matches[1]&feed=$matches[2]\";s:39:\"search/(.+)/(feed|rdf|rss|rss2|atom)/?$\";s:40:\"index.php?s=$matches[1]&feed=$matches[2]\";s:20:\"search/(.+)/embed/?$\";s:34:\"index.php?s=$matches[1]&embed=true\";s:32:\"search/(.+)/page/?([0-9]{1,})/?$\";s:41:\"index.php?s=$matches[1]&paged=$matches[2]\";s:14:\"search/(.+)/?$\";s:23:\"index.php?s=$matches[1]\";s:47:\"author/([^/]+)/feed/(feed|rdf|rss|rss2|atom)/?$\";s:50:\"index.php?author_name=$matches[1]&feed=$matches[2]\";s:42:\"author/([^/]+)/(feed|rdf|rss|rss2|atom)/?$\";s:50:\"index.php?author_name=$matches[1]&feed=$matches[2]\";s:23:\"author/([^/]+)/embed/?$\";s:44:\"index.php?author_name=$matches[1]&embed=true\";s:35:\"author/([^/]+)/page/?([0-9]{1,})/?$\";s:51:\"index.php?author_name=$matches[1]&paged=$matches[2]\";s:17:\"author/([^/]+)/?$\";s:33:\"index.php?author_name=$matches[1]\";s:69:\"([0-9]{4})/([0-9]{1,2})/([0-9]{1,2})/feed/(feed|rdf|rss|rss2|atom)/?$\";s:80:\"index.php?year=$matches[1]&monthnum=$matches[2]&day=$matches[3]&feed=$matches[4]\";s:64:\"([0-9]{4})/([0-9]{1,2})/([0-9]{1,2})/(feed|rdf|rss|rss2|atom)/?$\";s:80:\"index.php?year=$matches[1]&monthnum=$matches[2]&day=$matches[3]&feed=$matches[4]\";s:45:\"([0-9]{4})/([0-9]{1,2})/([0-9]{1,2})/embed/?$\";s:74:\"index.php?year=$matches[1]&monthnum=$matches[2]&day=$matches[3]&embed=true\";s:57:\"([0-9]{4})/([0-9]{1,2})/([0-9]{1,2})/page/?([0-9]{1,})/?$\";s:81:\"index.php?year=$matches[1]&monthnum=$matches[2]&day=$matches[3]&paged=$matches[4]\";s:39:\"([0-9]{4})/([0-9]{1,2})/([0-9]{1,2})/?$\";s:63:\"index.php?year=$matches[1]&monthnum=$matches[2]&day=$matches[3]\";s:56:\"([0-9]{4})/([0-9]{1,2})/feed/(feed|rdf|rss|rss2|atom)/?$\";s:64:\"index.php?year=$matches[1]&monthnum=$matches[2]&feed=$matches[3]\";s:51:\"([0-9]{4})/([0-9]{1,2})/(feed|rdf|rss|rss2|atom)/?$\";s:64:\"index.php?year=$matches[1]&monthnum=$matches[2]&feed=$matches[3]\";s:32:\"([0-9]{4})/([0-9]{1,2})/embed/?$\";s:58:\"index.php?year=$matches[1]&monthnum=$matches[2]&embed=true\";s:44:\"([0-9]{4})/([0-9]{1,2})/page/?([0-9]{1,})/?$\";s:65:\"index.php?year=$matches[1]&monthnum=$matches[2]&paged=$matches[3]\";s:26:\"([0-9]{4})/([0-9]{1,2})/?$\";s:47:\"index.php?year=$matches[1]&monthnum=$matches[2]\";s:43:\"([0-9]{4})/feed/(feed|rdf|rss|rss2|atom)/?$\";s:43:\"index.php?year=$matches[1]&feed=$matches[2]\";s:38:\"([0-9]{4})/(feed|rdf|rss|rss2|atom)/?$\";s:43:\"index.php?year=$matches[1]&feed=$matches[2]\";s:19:\"([0-9]{4})/embed/?$\";s:37:\"index.php?year=$matches[1]&embed=true\";s:31:\"([0-9]{4})/page/?([0-9]{1,})/?$\";s:44:\"index.php?year=$matches[1]&paged=$matches[2]\";s:13:\"([0-9]{4})/?$\";s:26:\"index.php?year=$matches[1]\";s:27:\".?.+?/attachment/([^/]+)/?$\";s:32:\"index.php?attachment=$matches[1]\";s:37:\".?.+?/attachment/([^/]+)/trackback/?$\";s:37:\"index.php?attachment=$matches[1]&tb=1\";s:57:\".?.+?/attachment/([^/]+)/feed/(feed|rdf|rss|rss2|atom)/?$\";s:49:\"index.php?attachment=$matches[1]&feed=$matches[2]\";s:52:\".?.+?/attachment/([^/]+)/(feed|rdf|rss|rss2|atom)/?$\";s:49:\"index.php?attachment=$matches[1]&feed=$matches[2]\";s:52:\".?.+?/attachment/([^/]+)/comment-page-([0-9]{1,})/?$\";s:50:\"index.php?attachment=$matches[1]&cpage=$matches[2]\";s:33:\".?.+?/attachment/([^/]+)/embed/?$\";s:43:\"index.php?attachment=$matches[1]&embed=true\";s:16:\"(.?.+?)/embed/?$\";s:41:\"index.php?pagename=$matches[1]&embed=true\";s:20:\"(.?.+?)/trackback/?$\";s:35:\"index.php?pagename=$matches[1]&tb=1\";s:40:\"(.?.+?)/feed/(feed|rdf|rss|rss2|atom)/?$\";s:47:\"index.php?pagename=$matches[1]&feed=$matches[2]\";s:35:\"(.?.+?)/(feed|rdf|rss|rss2|atom)/?$\";s:47:\"index.php?pagename=$matches[1]&feed=$matches[2]\";s:28:\"(.?.+?)/page/?([0-9]{1,})/?$\";s:48:\"index.php?pagename=$matches[1]&paged=$matches[2]\";s:35:\"(.?.+?)/comment-page-([0-9]{1,})/?$\";s:48:\"index.php?pagename=$matches[1]&cpage=$matches[2]\";s:24:\"(.?.+?)(?:/([0-9]+))?/?$\";s:47:\"index.php?pagename=$matches[1]&page=$matches[2]\";s:27:\"[^/]+/attachment/([^/]+)/?$\";s:32:\"index.php?attachment=$matches[1]\";s:37:\"[^/]+/attachment/([^/]+)/trackback/?$\";s:37:\"index.php?attachment=$matches[1]&tb=1\";s:57:\"[^/]+/attachment/([^/]+)/feed/(feed|rdf|rss|rss2|atom)/?$\";s:49:\"index.php?attachment=$matches[1]&feed=$matches[2]\";s:52:\"[^/]+/attachment/([^/]+)/(feed|rdf|rss|rss2|atom)/?$\";s:49:\"index.php?attachment=$matches[1]&feed=$matches[2]\";s:52:\"[^/]+/attachment/([^/]+)/comment-page-([0-9]{1,})/?$\";s:50:\"index.php?attachment=$matches[1]&cpage=$matches[2]\";s:33:\"[^/]+/attachment/([^/]+)/embed/?$\";s:43:\"index.php?attachment=$matches[1]&embed=true\";s:16:\"([^/]+)/embed/?$\";s:37:\"index.php?name=$matches[1]&embed=true\";s:20:\"([^/]+)/trackback/?$\";s:31:\"index.php?name=$matches[1]&tb=1\";s:40:\"([^/]+)/feed/(feed|rdf|rss|rss2|atom)/?$\";s:43:\"index.php?name=$matches[1]&feed=$matches[2]\";s:35:\"([^/]+)/(feed|rdf|rss|rss2|atom)/?$\";s:43:\"index.php?name=$matches[1]&feed=$matches[2]\";s:28:\"([^/]+)/page/?([0-9]{1,})/?$\";s:44:\"index.php?name=$matches[1]&paged=$matches[2]\";s:35:\"([^/]+)/comment-page-([0-9]{1,})/?$\";s:44:\"index.php?name=$matches[1]&cpage=$matches[2]\";s:24:\"([^/]+)(?:/([0-9]+))?/?$\";s:43:\"index.php?name=$matches[1]&page=$matches[2]\";s:16:\"[^/]+/([^/]+)/?$\";s:32:\"index.php?attachment=$matches[1]\";s:26:\"[^/]+/([^/]+)/trackback/?$\";s:37:\"index.php?attachment=$matches[1]&tb=1\";s:46:\"[^/]+/([^/]+)/feed/(feed|rdf|rss|rss2|atom)/?$\";s:49:\"index.php?attachment=$matches[1]&feed=$matches[2]\";s:41:\"[^/]+/([^/]+)/(feed|rdf|rss|rss2|atom)/?$\";s:49:\"index.php?attachment=$matches[1]&feed=$matches[2]\";s:41:\"[^/]+/([^/]+)/comment-page-([0-9]{1,})/?$\";s:50:\"index.php?attachment=$matches[1]&cpage=$matches[2]\";s:22:\"[^/]+/([^/]+)/embed/?$\";s:43:\"index.php?attachment=$matches[1]&embed=true\";}','auto');
INSERT INTO `wp_options` VALUES (125,'auth_key','THOz;C25/Z+t! ?s_a?nFOE`joxlk0kggd2tjK^Q?@D aN(?Pts`L kV3a&|?wBv','off');
INSERT INTO `wp_options` VALUES (126,'auth_salt','top*N2}!~M~/6#?%.`rz~LzB)_V.;w!yu4&M<g9:#@s.HR7rK=i5~K:qY.c!kYv,','off');
INSERT INTO `wp_options` VALUES (127,'logged_in_key','>W6tN2[ V4L44%bqRED=<$cWbWWGw#0~nLzO?)GQ9PF}a[M!7mZD7>N97?s!`Lk)','off');
INSERT INTO `wp_options` VALUES (128,'logged_in_salt','/fg+h5+.l*@uvZ)3Hr&HBZMDl.bH?@Su=jZr/cKe_#P7H.p?44oQP;a[L3k7%fpU','off');
INSERT INTO `wp_options` VALUES (129,'nonce_key','!VR)y!Yr:UK=6m9Qtr*!<;ttK+[}~]U=SCA:I~Bm&M@Yq7q~mUewCuC}v$req4*I','off');
INSERT INTO `wp_options` VALUES (130,'nonce_salt',']65/B|Z}-^@nb6n:2`uqzE$j0K*B_:nltt`E<q`b9Z`hdjj#k=9d{O[4vQB(vG>3','off');
INSERT INTO `wp_options` VALUES (131,'copydesk_settings','a:9:{s:7:\"version\";i:1;s:13:\"publish_guard\";b:1;s:8:\"statuses\";a:6:{i:0;a:4:{s:4:\"slug\";s:5:\"pitch\";s:5:\"label\";s:5:\"Pitch\";s:11:\"description\";s:32:\"An idea, waiting to be taken up.\";s:5:\"color\";s:7:\"#8c5e00\";}i:1;a:4:{s:4:\"slug\";s:8:\"assigned\";s:5:\"label\";s:8:\"Assigned\";s:11:\"description\";s:34:\"A writer has been given the story.\";s:5:\"color\";s:7:\"#2271b1\";}i:2;a:4:{s:4:\"slug\";s:11:\"in-progress\";s:5:\"label\";s:11:\"In Progress\";s:11:\"description\";s:27:\"The story is being written.\";s:5:\"color\";s:7:\"#7c3aa8\";}i:3;a:4:{s:4:\"slug\";s:5:\"draft\";s:5:\"label\";s:5:\"Draft\";s:11:\"description\";s:31:\"Written, and ready for editing.\";s:5:\"color\";s:7:\"#50575e\";}i:4;a:4:{s:4:\"slug\";s:7:\"pending\";s:5:\"label\";s:14:\"Pending Review\";s:11:\"description\";s:44:\"Waiting for a last read before it goes live.\";s:5:\"color\";s:7:\"#007017\";}i:5;a:4:{s:4:\"slug\";s:5:\"legal\";s:5:\"label\";s:19:\"Légal & “risk”\";s:11:\"description\";s:16:\"Read by counsel.\";s:5:\"color\";s:7:\"#b32d2e\";}}s:9:\"workflows\";a:2:{i:0;a:4:{s:2:\"id\";s:7:\"default\";s:4:\"name\";s:7:\"Stories\";s:10:\"post_types\";a:1:{i:0;s:4:\"post\";}s:5:\"steps\";a:4:{i:0;a:5:{s:6:\"status\";s:5:\"pitch\";s:9:\"approvers\";a:2:{s:5:\"roles\";a:0:{}s:5:\"users\";a:0:{}}s:10:\"not_author\";b:0;s:19:\"only_approvers_edit\";b:0;s:12:\"requirements\";a:0:{}}i:1;a:5:{s:6:\"status\";s:5:\"draft\";s:9:\"approvers\";a:2:{s:5:\"roles\";a:0:{}s:5:\"users\";a:0:{}}s:10:\"not_author\";b:0;s:19:\"only_approvers_edit\";b:0;s:12:\"requirements\";a:2:{i:0;a:2:{s:4:\"type\";s:10:\"min_length\";s:3:\"min\";i:3;}i:1;a:2:{s:4:\"type\";s:5:\"field\";s:3:\"key\";s:4:\"desk\";}}}i:2;a:5:{s:6:\"status\";s:5:\"legal\";s:9:\"approvers\";a:2:{s:5:\"roles\";a:0:{}s:5:\"users\";a:1:{i:0;i:2;}}s:10:\"not_author\";b:1;s:19:\"only_approvers_edit\";b:1;s:12:\"requirements\";a:0:{}}i:3;a:5:{s:6:\"status\";s:7:\"pending\";s:9:\"approvers\";a:2:{s:5:\"roles\";a:2:{i:0;s:6:\"editor\";i:1;s:13:\"administrator\";}s:5:\"users\";a:0:{}}s:10:\"not_author\";b:0;s:19:\"only_approvers_edit\";b:0;s:12:\"requirements\";a:0:{}}}}i:1;a:4:{s:2:\"id\";s:5:\"pages\";s:4:\"name\";s:5:\"Pages\";s:10:\"post_types\";a:1:{i:0;s:4:\"page\";}s:5:\"steps\";a:2:{i:0;a:5:{s:6:\"status\";s:11:\"in-progress\";s:9:\"approvers\";a:2:{s:5:\"roles\";a:0:{}s:5:\"users\";a:0:{}}s:10:\"not_author\";b:0;s:19:\"only_approvers_edit\";b:0;s:12:\"requirements\";a:0:{}}i:1;a:5:{s:6:\"status\";s:7:\"pending\";s:9:\"approvers\";a:2:{s:5:\"roles\";a:0:{}s:5:\"users\";a:0:{}}s:10:\"not_author\";b:0;s:19:\"only_approvers_edit\";b:0;s:12:\"requirements\";a:0:{}}}}}s:10:\"skip_roles\";a:1:{i:0;s:13:\"administrator\";}s:6:\"fields\";a:2:{i:0;a:5:{s:3:\"key\";s:4:\"desk\";s:5:\"label\";s:4:\"Desk\";s:4:\"type\";s:6:\"select\";s:11:\"description\";s:0:\"\";s:7:\"options\";a:2:{i:0;s:4:\"News\";i:1;s:5:\"Sport\";}}i:1;a:5:{s:3:\"key\";s:5:\"brief\";s:5:\"label\";s:5:\"Brief\";s:4:\"type\";s:4:\"text\";s:11:\"description\";s:0:\"\";s:7:\"options\";a:0:{}}}s:13:\"preview_links\";b:1;s:24:\"delete_data_on_uninstall\";b:0;s:8:\"revision\";s:32:\"ac9f03c8ad15cf41f8ad3f57f46105c3\";}','on');
INSERT INTO `wp_options` VALUES (132,'copydesk_db_version','1','on');
INSERT INTO `wp_options` VALUES (133,'copydesk_welcome','show','on');
INSERT INTO `wp_options` VALUES (136,'copydesk_own_statuses','a:4:{s:5:\"pitch\";b:1;s:8:\"assigned\";b:1;s:11:\"in-progress\";b:1;s:5:\"legal\";b:1;}','on');
INSERT INTO `wp_options` VALUES (137,'copydesk_settings_backup','a:9:{s:7:\"version\";i:1;s:13:\"publish_guard\";b:1;s:8:\"statuses\";a:6:{i:0;a:4:{s:4:\"slug\";s:5:\"pitch\";s:5:\"label\";s:5:\"Pitch\";s:11:\"description\";s:32:\"An idea, waiting to be taken up.\";s:5:\"color\";s:7:\"#8c5e00\";}i:1;a:4:{s:4:\"slug\";s:8:\"assigned\";s:5:\"label\";s:8:\"Assigned\";s:11:\"description\";s:34:\"A writer has been given the story.\";s:5:\"color\";s:7:\"#2271b1\";}i:2;a:4:{s:4:\"slug\";s:11:\"in-progress\";s:5:\"label\";s:11:\"In Progress\";s:11:\"description\";s:27:\"The story is being written.\";s:5:\"color\";s:7:\"#7c3aa8\";}i:3;a:4:{s:4:\"slug\";s:5:\"draft\";s:5:\"label\";s:5:\"Draft\";s:11:\"description\";s:31:\"Written, and ready for editing.\";s:5:\"color\";s:7:\"#50575e\";}i:4;a:4:{s:4:\"slug\";s:7:\"pending\";s:5:\"label\";s:14:\"Pending Review\";s:11:\"description\";s:44:\"Waiting for a last read before it goes live.\";s:5:\"color\";s:7:\"#007017\";}i:5;a:4:{s:4:\"slug\";s:5:\"legal\";s:5:\"label\";s:19:\"Légal & “risk”\";s:11:\"description\";s:16:\"Read by counsel.\";s:5:\"color\";s:7:\"#b32d2e\";}}s:9:\"workflows\";a:2:{i:0;a:4:{s:2:\"id\";s:7:\"default\";s:4:\"name\";s:7:\"Stories\";s:10:\"post_types\";a:1:{i:0;s:4:\"post\";}s:5:\"steps\";a:4:{i:0;a:5:{s:6:\"status\";s:5:\"pitch\";s:9:\"approvers\";a:2:{s:5:\"roles\";a:0:{}s:5:\"users\";a:0:{}}s:10:\"not_author\";b:0;s:19:\"only_approvers_edit\";b:0;s:12:\"requirements\";a:0:{}}i:1;a:5:{s:6:\"status\";s:5:\"draft\";s:9:\"approvers\";a:2:{s:5:\"roles\";a:0:{}s:5:\"users\";a:0:{}}s:10:\"not_author\";b:0;s:19:\"only_approvers_edit\";b:0;s:12:\"requirements\";a:2:{i:0;a:2:{s:4:\"type\";s:10:\"min_length\";s:3:\"min\";i:3;}i:1;a:2:{s:4:\"type\";s:5:\"field\";s:3:\"key\";s:4:\"desk\";}}}i:2;a:5:{s:6:\"status\";s:5:\"legal\";s:9:\"approvers\";a:2:{s:5:\"roles\";a:0:{}s:5:\"users\";a:1:{i:0;i:2;}}s:10:\"not_author\";b:1;s:19:\"only_approvers_edit\";b:1;s:12:\"requirements\";a:0:{}}i:3;a:5:{s:6:\"status\";s:7:\"pending\";s:9:\"approvers\";a:2:{s:5:\"roles\";a:2:{i:0;s:6:\"editor\";i:1;s:13:\"administrator\";}s:5:\"users\";a:0:{}}s:10:\"not_author\";b:0;s:19:\"only_approvers_edit\";b:0;s:12:\"requirements\";a:0:{}}}}i:1;a:4:{s:2:\"id\";s:5:\"pages\";s:4:\"name\";s:5:\"Pages\";s:10:\"post_types\";a:1:{i:0;s:4:\"page\";}s:5:\"steps\";a:2:{i:0;a:5:{s:6:\"status\";s:11:\"in-progress\";s:9:\"approvers\";a:2:{s:5:\"roles\";a:0:{}s:5:\"users\";a:0:{}}s:10:\"not_author\";b:0;s:19:\"only_approvers_edit\";b:0;s:12:\"requirements\";a:0:{}}i:1;a:5:{s:6:\"status\";s:7:\"pending\";s:9:\"approvers\";a:2:{s:5:\"roles\";a:0:{}s:5:\"users\";a:0:{}}s:10:\"not_author\";b:0;s:19:\"only_approvers_edit\";b:0;s:12:\"requirements\";a:0:{}}}}}s:10:\"skip_roles\";a:1:{i:0;s:13:\"administrator\";}s:6:\"fields\";a:2:{i:0;a:5:{s:3:\"key\";s:4:\"desk\";s:5:\"label\";s:4:\"Desk\";s:4:\"type\";s:6:\"select\";s:11:\"description\";s:0:\"\";s:7:\"options\";a:2:{i:0;s:4:\"News\";i:1;s:5:\"Sport\";}}i:1;a:5:{s:3:\"key\";s:5:\"brief\";s:5:\"label\";s:5:\"Brief\";s:4:\"type\";s:4:\"text\";s:11:\"description\";s:0:\"\";s:7:\"options\";a:0:{}}}s:13:\"preview_links\";b:1;s:24:\"delete_data_on_uninstall\";b:0;s:8:\"revision\";s:32:\"ac9f03c8ad15cf41f8ad3f57f46105c3\";}','off');
INSERT INTO `wp_options` VALUES (139,'copydesk_notifications','a:4:{s:7:\"version\";i:1;s:5:\"email\";b:1;s:8:\"reminder\";b:0;s:8:\"webhooks\";a:1:{i:0;a:6:{s:2:\"id\";s:8:\"receiver\";s:4:\"name\";s:8:\"Newsroom\";s:3:\"url\";s:26:\"http://127.0.0.1:8080/hook\";s:6:\"format\";s:4:\"json\";s:6:\"secret\";s:50:\"whsec_m7EutC5rATdobqc4J+zYUa9GgXMi4xOGDYMdNZEnetU=\";s:7:\"enabled\";b:1;}}}','off');
INSERT INTO `wp_options` VALUES (141,'_transient_timeout_copydesk_undo_5','1798040091','off');
INSERT INTO `wp_options` VALUES (142,'_transient_copydesk_undo_5','a:3:{i:0;i:2;i:1;s:5:\"legal\";i:2;s:5:\"draft\";}','off');
INSERT INTO `wp_options` VALUES (146,'_transient_timeout_copydesk_undo_7','1798040091','off');
INSERT INTO `wp_options` VALUES (147,'_transient_copydesk_undo_7','a:3:{i:0;i:2;i:1;s:5:\"legal\";i:2;s:7:\"pending\";}','off');
INSERT INTO `wp_options` VALUES (151,'_transient_timeout_copydesk_undo_9','1798040091','off');
INSERT INTO `wp_options` VALUES (152,'_transient_copydesk_undo_9','a:3:{i:0;i:2;i:1;s:7:\"pending\";i:2;s:7:\"publish\";}','off');
INSERT INTO `wp_options` VALUES (156,'wp_calendar_block_has_published_posts','1','auto');
INSERT INTO `wp_options` VALUES (158,'_transient_timeout_copydesk_undo_11','1798040091','off');
INSERT INTO `wp_options` VALUES (159,'_transient_copydesk_undo_11','a:3:{i:0;i:2;i:1;s:7:\"pending\";i:2;s:6:\"future\";}','off');
INSERT INTO `wp_options` VALUES (164,'_transient_timeout_copydesk_undo_13','1798040092','off');
INSERT INTO `wp_options` VALUES (165,'_transient_copydesk_undo_13','a:3:{i:0;i:1;i:1;s:5:\"pitch\";i:2;s:7:\"publish\";}','off');
INSERT INTO `wp_options` VALUES (167,'_transient_timeout_copydesk_undo_15','1798040092','off');
INSERT INTO `wp_options` VALUES (168,'_transient_copydesk_undo_15','a:3:{i:0;i:3;i:1;s:5:\"draft\";i:2;s:5:\"trash\";}','off');
INSERT INTO `wp_options` VALUES (171,'_transient_timeout_copydesk_undo_17','1798040092','off');
INSERT INTO `wp_options` VALUES (172,'_transient_copydesk_undo_17','a:3:{i:0;i:3;i:1;s:5:\"draft\";i:2;s:5:\"legal\";}','off');
INSERT INTO `wp_options` VALUES (175,'copydesk_delivery_plan','a:5:{s:2:\"ok\";b:1;s:7:\"message\";s:0:\"\";s:4:\"time\";i:1798039792;s:4:\"test\";b:0;s:6:\"resume\";i:0;}','off');
INSERT INTO `wp_options` VALUES (176,'copydesk_delivery_email','a:5:{s:2:\"ok\";b:0;s:7:\"message\";s:35:\"WordPress could not send the email.\";s:4:\"time\";i:1798039792;s:4:\"test\";b:0;s:6:\"resume\";i:1798039792;}','off');
INSERT INTO `wp_options` VALUES (177,'copydesk_delivery_receiver','a:5:{s:2:\"ok\";b:0;s:7:\"message\";s:21:\"The receiver is down.\";s:4:\"time\";i:1798039792;s:4:\"test\";b:0;s:6:\"resume\";i:1798039792;}','off');
INSERT INTO `wp_options` VALUES (179,'_transient_timeout_copydesk_undo_19','1798040092','off');
INSERT INTO `wp_options` VALUES (180,'_transient_copydesk_undo_19','a:3:{i:0;i:1;i:1;s:5:\"pitch\";i:2;s:5:\"legal\";}','off');
INSERT INTO `wp_options` VALUES (183,'theme_mods_twentytwentyfour','a:1:{s:18:\"custom_css_post_id\";i:-1;}','auto');
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `wp_postmeta` (
  `meta_id` bigint(20) unsigned NOT NULL AUTO_INCREMENT,
  `post_id` bigint(20) unsigned NOT NULL DEFAULT 0,
  `meta_key` varchar(255) DEFAULT NULL,
  `meta_value` longtext DEFAULT NULL,
  PRIMARY KEY (`meta_id`),
  KEY `post_id` (`post_id`),
  KEY `meta_key` (`meta_key`(191))
) ENGINE=InnoDB AUTO_INCREMENT=44 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_520_ci;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `wp_postmeta` VALUES (1,2,'_wp_page_template','default');
INSERT INTO `wp_postmeta` VALUES (2,3,'_wp_page_template','default');
INSERT INTO `wp_postmeta` VALUES (3,4,'_copydesk_assignee','4');
INSERT INTO `wp_postmeta` VALUES (4,4,'_copydesk_due_date','2031-02-03');
INSERT INTO `wp_postmeta` VALUES (5,4,'_copydesk_field_desk','Sport');
INSERT INTO `wp_postmeta` VALUES (6,4,'_copydesk_field_brief','Ask \"why\".');
INSERT INTO `wp_postmeta` VALUES (7,5,'_copydesk_assignee','4');
INSERT INTO `wp_postmeta` VALUES (8,5,'_copydesk_due_date','2031-02-03');
INSERT INTO `wp_postmeta` VALUES (9,5,'_copydesk_field_desk','Sport');
INSERT INTO `wp_postmeta` VALUES (10,5,'_copydesk_field_brief','Ask \"why\".');
INSERT INTO `wp_postmeta` VALUES (11,7,'_copydesk_assignee','4');
INSERT INTO `wp_postmeta` VALUES (12,7,'_copydesk_due_date','2031-02-03');
INSERT INTO `wp_postmeta` VALUES (13,7,'_copydesk_field_desk','Sport');
INSERT INTO `wp_postmeta` VALUES (14,7,'_copydesk_field_brief','Ask \"why\".');
INSERT INTO `wp_postmeta` VALUES (15,9,'_copydesk_assignee','4');
INSERT INTO `wp_postmeta` VALUES (16,9,'_copydesk_due_date','2031-02-03');
INSERT INTO `wp_postmeta` VALUES (17,9,'_copydesk_field_desk','Sport');
INSERT INTO `wp_postmeta` VALUES (18,9,'_copydesk_field_brief','Ask \"why\".');
INSERT INTO `wp_postmeta` VALUES (19,9,'_encloseme','1');
INSERT INTO `wp_postmeta` VALUES (20,11,'_copydesk_assignee','4');
INSERT INTO `wp_postmeta` VALUES (21,11,'_copydesk_due_date','2031-02-03');
INSERT INTO `wp_postmeta` VALUES (22,11,'_copydesk_field_desk','Sport');
INSERT INTO `wp_postmeta` VALUES (23,11,'_copydesk_field_brief','Ask \"why\".');
INSERT INTO `wp_postmeta` VALUES (24,13,'_copydesk_assignee','4');
INSERT INTO `wp_postmeta` VALUES (25,13,'_copydesk_due_date','2031-02-03');
INSERT INTO `wp_postmeta` VALUES (26,13,'_copydesk_field_desk','Sport');
INSERT INTO `wp_postmeta` VALUES (27,13,'_copydesk_field_brief','Ask \"why\".');
INSERT INTO `wp_postmeta` VALUES (28,13,'_encloseme','1');
INSERT INTO `wp_postmeta` VALUES (29,15,'_copydesk_assignee','4');
INSERT INTO `wp_postmeta` VALUES (30,15,'_copydesk_due_date','2031-02-03');
INSERT INTO `wp_postmeta` VALUES (31,15,'_copydesk_field_desk','Sport');
INSERT INTO `wp_postmeta` VALUES (32,15,'_copydesk_field_brief','Ask \"why\".');
INSERT INTO `wp_postmeta` VALUES (33,15,'_wp_trash_meta_status','draft');
INSERT INTO `wp_postmeta` VALUES (34,15,'_wp_trash_meta_time','1798039792');
INSERT INTO `wp_postmeta` VALUES (35,15,'_wp_desired_post_slug','');
INSERT INTO `wp_postmeta` VALUES (36,17,'_copydesk_assignee','4');
INSERT INTO `wp_postmeta` VALUES (37,17,'_copydesk_due_date','2031-02-03');
INSERT INTO `wp_postmeta` VALUES (38,17,'_copydesk_field_desk','Sport');
INSERT INTO `wp_postmeta` VALUES (39,17,'_copydesk_field_brief','Ask \"why\".');
INSERT INTO `wp_postmeta` VALUES (40,19,'_copydesk_assignee','4');
INSERT INTO `wp_postmeta` VALUES (41,19,'_copydesk_due_date','2031-02-03');
INSERT INTO `wp_postmeta` VALUES (42,19,'_copydesk_field_desk','Sport');
INSERT INTO `wp_postmeta` VALUES (43,19,'_copydesk_field_brief','Ask \"why\".');
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `wp_posts` (
  `ID` bigint(20) unsigned NOT NULL AUTO_INCREMENT,
  `post_author` bigint(20) unsigned NOT NULL DEFAULT 0,
  `post_date` datetime NOT NULL DEFAULT '0000-00-00 00:00:00',
  `post_date_gmt` datetime NOT NULL DEFAULT '0000-00-00 00:00:00',
  `post_content` longtext NOT NULL,
  `post_title` text NOT NULL,
  `post_excerpt` text NOT NULL,
  `post_status` varchar(20) NOT NULL DEFAULT 'publish',
  `comment_status` varchar(20) NOT NULL DEFAULT 'open',
  `ping_status` varchar(20) NOT NULL DEFAULT 'open',
  `post_password` varchar(255) NOT NULL DEFAULT '',
  `post_name` varchar(200) NOT NULL DEFAULT '',
  `to_ping` text NOT NULL,
  `pinged` text NOT NULL,
  `post_modified` datetime NOT NULL DEFAULT '0000-00-00 00:00:00',
  `post_modified_gmt` datetime NOT NULL DEFAULT '0000-00-00 00:00:00',
  `post_content_filtered` longtext NOT NULL,
  `post_parent` bigint(20) unsigned NOT NULL DEFAULT 0,
  `guid` varchar(255) NOT NULL DEFAULT '',
  `menu_order` int(11) NOT NULL DEFAULT 0,
  `post_type` varchar(20) NOT NULL DEFAULT 'post',
  `post_mime_type` varchar(100) NOT NULL DEFAULT '',
  `comment_count` bigint(20) NOT NULL DEFAULT 0,
  PRIMARY KEY (`ID`),
  KEY `post_name` (`post_name`(191)),
  KEY `type_status_date` (`post_type`,`post_status`,`post_date`,`ID`),
  KEY `post_parent` (`post_parent`),
  KEY `post_author` (`post_author`)
) ENGINE=InnoDB AUTO_INCREMENT=22 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_520_ci;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `wp_posts` VALUES (1,1,'2026-12-23 15:29:48','2026-12-23 15:29:48','<!-- wp:paragraph -->\n<p>Welcome to WordPress. This is your first post. Edit or delete it, then start writing!</p>\n<!-- /wp:paragraph -->','Hello world!','','publish','open','open','','hello-world','','','2026-12-23 15:29:48','2026-12-23 15:29:48','',0,'http://127.0.0.1:42539/?p=1',0,'post','',1);
INSERT INTO `wp_posts` VALUES (2,1,'2026-12-23 15:29:48','2026-12-23 15:29:48','<!-- wp:paragraph -->\n<p>This is an example page. It\'s different from a blog post because it will stay in one place and will show up in your site navigation (in most themes). Most people start with an About page that introduces them to potential site visitors. It might say something like this:</p>\n<!-- /wp:paragraph -->\n\n<!-- wp:quote -->\n<blockquote class=\"wp-block-quote\"><p>Hi there! I\'m a bike messenger by day, aspiring actor by night, and this is my website. I live in Los Angeles, have a great dog named Jack, and I like pi&#241;a coladas. (And gettin\' caught in the rain.)</p></blockquote>\n<!-- /wp:quote -->\n\n<!-- wp:paragraph -->\n<p>...or something like this:</p>\n<!-- /wp:paragraph -->\n\n<!-- wp:quote -->\n<blockquote class=\"wp-block-quote\"><p>The XYZ Doohickey Company was founded in 1971, and has been providing quality doohickeys to the public ever since. Located in Gotham City, XYZ employs over 2,000 people and does all kinds of awesome things for the Gotham community.</p></blockquote>\n<!-- /wp:quote -->\n\n<!-- wp:paragraph -->\n<p>As a new WordPress user, you should go to <a href=\"http://127.0.0.1:42539/wp-admin/\">your dashboard</a> to delete this page and create new pages for your content. Have fun!</p>\n<!-- /wp:paragraph -->','Sample Page','','publish','closed','open','','sample-page','','','2026-12-23 15:29:48','2026-12-23 15:29:48','',0,'http://127.0.0.1:42539/?page_id=2',0,'page','',0);
INSERT INTO `wp_posts` VALUES (3,1,'2026-12-23 15:29:48','2026-12-23 15:29:48','<!-- wp:heading -->\n<h2 class=\"wp-block-heading\">Who we are</h2>\n<!-- /wp:heading -->\n<!-- wp:paragraph -->\n<p><strong class=\"privacy-policy-tutorial\">Suggested text: </strong>Our website address is: http://127.0.0.1:42539.</p>\n<!-- /wp:paragraph -->\n<!-- wp:heading -->\n<h2 class=\"wp-block-heading\">Comments</h2>\n<!-- /wp:heading -->\n<!-- wp:paragraph -->\n<p><strong class=\"privacy-policy-tutorial\">Suggested text: </strong>When visitors leave comments on the site we collect the data shown in the comments form, and also the visitor&#8217;s IP address and browser user agent string to help spam detection.</p>\n<!-- /wp:paragraph -->\n<!-- wp:paragraph -->\n<p>An anonymized string created from your email address (also called a hash) may be provided to the Gravatar service to see if you are using it. The Gravatar service privacy policy is available here: https://automattic.com/privacy/. After approval of your comment, your profile picture is visible to the public in the context of your comment.</p>\n<!-- /wp:paragraph -->\n<!-- wp:heading -->\n<h2 class=\"wp-block-heading\">Media</h2>\n<!-- /wp:heading -->\n<!-- wp:paragraph -->\n<p><strong class=\"privacy-policy-tutorial\">Suggested text: </strong>If you upload images to the website, you should avoid uploading images with embedded location data (EXIF GPS) included. Visitors to the website can download and extract any location data from images on the website.</p>\n<!-- /wp:paragraph -->\n<!-- wp:heading -->\n<h2 class=\"wp-block-heading\">Cookies</h2>\n<!-- /wp:heading -->\n<!-- wp:paragraph -->\n<p><strong class=\"privacy-policy-tutorial\">Suggested text: </strong>If you leave a comment on our site you may opt-in to saving your name, email address and website in cookies. These are for your convenience so that you do not have to fill in your details again when you leave another comment. These cookies will last for one year.</p>\n<!-- /wp:paragraph -->\n<!-- wp:paragraph -->\n<p>If you visit our login page, we will set a temporary cookie to determine if your browser accepts cookies. This cookie contains no personal data and is discarded when you close your browser.</p>\n<!-- /wp:paragraph -->\n<!-- wp:paragraph -->\n<p>When you log in, we will also set up several cookies to save your login information and your screen display choices. Login cookies last for two days, and screen options cookies last for a year. If you select &quot;Remember Me&quot;, your login will persist for two weeks. If you log out of your account, the login cookies will be removed.</p>\n<!-- /wp:paragraph -->\n<!-- wp:paragraph -->\n<p>If you edit or publish an article, an additional cookie will be saved in your browser. This cookie includes no personal data and simply indicates the post ID of the article you just edited. It expires after 1 day.</p>\n<!-- /wp:paragraph -->\n<!-- wp:heading -->\n<h2 class=\"wp-block-heading\">Embedded content from other websites</h2>\n<!-- /wp:heading -->\n<!-- wp:paragraph -->\n<p><strong class=\"privacy-policy-tutorial\">Suggested text: </strong>Articles on this site may include embedded content (e.g. videos, images, articles, etc.). Embedded content from other websites behaves in the exact same way as if the visitor has visited the other website.</p>\n<!-- /wp:paragraph -->\n<!-- wp:paragraph -->\n<p>These websites may collect data about you, use cookies, embed additional third-party tracking, and monitor your interaction with that embedded content, including tracking your interaction with the embedded content if you have an account and are logged in to that website.</p>\n<!-- /wp:paragraph -->\n<!-- wp:heading -->\n<h2 class=\"wp-block-heading\">Who we share your data with</h2>\n<!-- /wp:heading -->\n<!-- wp:paragraph -->\n<p><strong class=\"privacy-policy-tutorial\">Suggested text: </strong>If you request a password reset, your IP address will be included in the reset email.</p>\n<!-- /wp:paragraph -->\n<!-- wp:heading -->\n<h2 class=\"wp-block-heading\">How long we retain your data</h2>\n<!-- /wp:heading -->\n<!-- wp:paragraph -->\n<p><strong class=\"privacy-policy-tutorial\">Suggested text: </strong>If you leave a comment, the comment and its metadata are retained indefinitely. This is so we can recognize and approve any follow-up comments automatically instead of holding them in a moderation queue.</p>\n<!-- /wp:paragraph -->\n<!-- wp:paragraph -->\n<p>For users that register on our website (if any), we also store the personal information they provide in their user profile. All users can see, edit, or delete their personal information at any time (except they cannot change their username). Website administrators can also see and edit that information.</p>\n<!-- /wp:paragraph -->\n<!-- wp:heading -->\n<h2 class=\"wp-block-heading\">What rights you have over your data</h2>\n<!-- /wp:heading -->\n<!-- wp:paragraph -->\n<p><strong class=\"privacy-policy-tutorial\">Suggested text: </strong>If you have an account on this site, or have left comments, you can request to receive an exported file of the personal data we hold about you, including any data you have provided to us. You can also request that we erase any personal data we hold about you. This does not include any data we are obliged to keep for administrative, legal, or security purposes.</p>\n<!-- /wp:paragraph -->\n<!-- wp:heading -->\n<h2 class=\"wp-block-heading\">Where your data is sent</h2>\n<!-- /wp:heading -->\n<!-- wp:paragraph -->\n<p><strong class=\"privacy-policy-tutorial\">Suggested text: </strong>Visitor comments may be checked through an automated spam detection service.</p>\n<!-- /wp:paragraph -->\n','Privacy Policy','','in-progress','closed','open','','privacy-policy','','','2026-12-23 15:29:48','2026-12-23 15:29:48','',0,'http://127.0.0.1:42539/?page_id=3',0,'page','',0);
INSERT INTO `wp_posts` VALUES (4,3,'2026-12-23 15:29:51','0000-00-00 00:00:00','<!-- wp:paragraph -->\n<p>It\'s the pitched story, from C:\\news.</p>\n<!-- /wp:paragraph -->','pitched 校正 🎉','','pitch','open','open','','','','','2026-12-23 15:29:51','0000-00-00 00:00:00','',0,'http://127.0.0.1:42539/?p=4',0,'post','',0);
INSERT INTO `wp_posts` VALUES (5,3,'2026-12-23 15:29:51','0000-00-00 00:00:00','<!-- wp:paragraph -->\n<p>It\'s the returned story, from C:\\news.</p>\n<!-- /wp:paragraph -->','returned 校正 🎉','','draft','open','open','','','','','2026-12-23 15:29:51','2026-12-23 15:29:51','',0,'http://127.0.0.1:42539/?p=5',0,'post','',0);
INSERT INTO `wp_posts` VALUES (6,3,'2026-12-23 15:29:51','2026-12-23 15:29:51','<!-- wp:paragraph -->\n<p>It\'s the returned story, from C:\\news.</p>\n<!-- /wp:paragraph -->','returned 校正 🎉','','inherit','closed','closed','','5-revision-v1','','','2026-12-23 15:29:51','2026-12-23 15:29:51','',5,'http://127.0.0.1:42539/?p=6',0,'revision','',0);
INSERT INTO `wp_posts` VALUES (7,3,'2026-12-23 15:29:51','0000-00-00 00:00:00','<!-- wp:paragraph -->\n<p>It\'s the cleared story, from C:\\news.</p>\n<!-- /wp:paragraph -->','cleared 校正 🎉','','pending','open','open','','','','','2026-12-23 15:29:51','2026-12-23 15:29:51','',0,'http://127.0.0.1:42539/?p=7',0,'post','',0);
INSERT INTO `wp_posts` VALUES (8,3,'2026-12-23 15:29:51','2026-12-23 15:29:51','<!-- wp:paragraph -->\n<p>It\'s the cleared story, from C:\\news.</p>\n<!-- /wp:paragraph -->','cleared 校正 🎉','','inherit','closed','closed','','7-revision-v1','','','2026-12-23 15:29:51','2026-12-23 15:29:51','',7,'http://127.0.0.1:42539/?p=8',0,'revision','',0);
INSERT INTO `wp_posts` VALUES (9,3,'2026-12-23 15:29:51','2026-12-23 15:29:51','<!-- wp:paragraph -->\n<p>It\'s the live story, from C:\\news.</p>\n<!-- /wp:paragraph -->','live 校正 🎉','','publish','open','open','','live-%e6%a0%a1%e6%ad%a3-%f0%9f%8e%89','','','2026-12-23 15:29:51','2026-12-23 15:29:51','',0,'http://127.0.0.1:42539/?p=9',0,'post','',0);
INSERT INTO `wp_posts` VALUES (10,3,'2026-12-23 15:29:51','2026-12-23 15:29:51','<!-- wp:paragraph -->\n<p>It\'s the live story, from C:\\news.</p>\n<!-- /wp:paragraph -->','live 校正 🎉','','inherit','closed','closed','','9-revision-v1','','','2026-12-23 15:29:51','2026-12-23 15:29:51','',9,'http://127.0.0.1:42539/?p=10',0,'revision','',0);
INSERT INTO `wp_posts` VALUES (11,3,'2099-01-02 03:04:00','2099-01-02 03:04:00','<!-- wp:paragraph -->\n<p>It\'s the scheduled story, from C:\\news.</p>\n<!-- /wp:paragraph -->','scheduled 校正 🎉','','future','open','open','','scheduled-%e6%a0%a1%e6%ad%a3-%f0%9f%8e%89','','','2026-12-23 15:29:51','2026-12-23 15:29:51','',0,'http://127.0.0.1:42539/?p=11',0,'post','',0);
INSERT INTO `wp_posts` VALUES (12,3,'2026-12-23 15:29:51','2026-12-23 15:29:51','<!-- wp:paragraph -->\n<p>It\'s the scheduled story, from C:\\news.</p>\n<!-- /wp:paragraph -->','scheduled 校正 🎉','','inherit','closed','closed','','11-revision-v1','','','2026-12-23 15:29:51','2026-12-23 15:29:51','',11,'http://127.0.0.1:42539/?p=12',0,'revision','',0);
INSERT INTO `wp_posts` VALUES (13,3,'2026-12-23 15:29:52','2026-12-23 15:29:52','<!-- wp:paragraph -->\n<p>It\'s the breaking story, from C:\\news.</p>\n<!-- /wp:paragraph -->','breaking 校正 🎉','','publish','open','open','','breaking-%e6%a0%a1%e6%ad%a3-%f0%9f%8e%89','','','2026-12-23 15:29:52','2026-12-23 15:29:52','',0,'http://127.0.0.1:42539/?p=13',0,'post','',0);
INSERT INTO `wp_posts` VALUES (14,1,'2026-12-23 15:29:52','2026-12-23 15:29:52','<!-- wp:paragraph -->\n<p>It\'s the breaking story, from C:\\news.</p>\n<!-- /wp:paragraph -->','breaking 校正 🎉','','inherit','closed','closed','','13-revision-v1','','','2026-12-23 15:29:52','2026-12-23 15:29:52','',13,'http://127.0.0.1:42539/?p=14',0,'revision','',0);
INSERT INTO `wp_posts` VALUES (15,3,'2026-12-23 15:29:52','2026-12-23 15:29:52','<!-- wp:paragraph -->\n<p>It\'s the trashed story, from C:\\news.</p>\n<!-- /wp:paragraph -->','trashed 校正 🎉','','trash','open','open','','__trashed','','','2026-12-23 15:29:52','2026-12-23 15:29:52','',0,'http://127.0.0.1:42539/?p=15',0,'post','',0);
INSERT INTO `wp_posts` VALUES (16,3,'2026-12-23 15:29:52','2026-12-23 15:29:52','<!-- wp:paragraph -->\n<p>It\'s the trashed story, from C:\\news.</p>\n<!-- /wp:paragraph -->','trashed 校正 🎉','','inherit','closed','closed','','15-revision-v1','','','2026-12-23 15:29:52','2026-12-23 15:29:52','',15,'http://127.0.0.1:42539/?p=16',0,'revision','',0);
INSERT INTO `wp_posts` VALUES (17,3,'2026-12-23 15:29:52','0000-00-00 00:00:00','<!-- wp:paragraph -->\n<p>It\'s the retried story, from C:\\news.</p>\n<!-- /wp:paragraph -->','retried 校正 🎉','','legal','open','open','','','','','2026-12-23 15:29:52','2026-12-23 15:29:52','',0,'http://127.0.0.1:42539/?p=17',0,'post','',0);
INSERT INTO `wp_posts` VALUES (18,3,'2026-12-23 15:29:52','2026-12-23 15:29:52','<!-- wp:paragraph -->\n<p>It\'s the retried story, from C:\\news.</p>\n<!-- /wp:paragraph -->','retried 校正 🎉','','inherit','closed','closed','','17-revision-v1','','','2026-12-23 15:29:52','2026-12-23 15:29:52','',17,'http://127.0.0.1:42539/?p=18',0,'revision','',0);
INSERT INTO `wp_posts` VALUES (19,3,'2026-12-23 15:29:52','0000-00-00 00:00:00','<!-- wp:paragraph -->\n<p>It\'s the queued story, from C:\\news.</p>\n<!-- /wp:paragraph -->','queued 校正 🎉','','legal','open','open','','','','','2026-12-23 15:29:52','2026-12-23 15:29:52','',0,'http://127.0.0.1:42539/?p=19',0,'post','',0);
INSERT INTO `wp_posts` VALUES (20,1,'2026-12-23 15:29:52','2026-12-23 15:29:52','<!-- wp:paragraph -->\n<p>It\'s the queued story, from C:\\news.</p>\n<!-- /wp:paragraph -->','queued 校正 🎉','','inherit','closed','closed','','19-revision-v1','','','2026-12-23 15:29:52','2026-12-23 15:29:52','',19,'http://127.0.0.1:42539/?p=20',0,'revision','',0);
INSERT INTO `wp_posts` VALUES (21,0,'2026-12-23 15:29:53','2026-12-23 15:29:53','<!-- wp:page-list /-->','Navigation','','publish','closed','closed','','navigation','','','2026-12-23 15:29:53','2026-12-23 15:29:53','',0,'http://127.0.0.1:42539/navigation/',0,'wp_navigation','',0);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `wp_term_relationships` (
  `object_id` bigint(20) unsigned NOT NULL DEFAULT 0,
  `term_taxonomy_id` bigint(20) unsigned NOT NULL DEFAULT 0,
  `term_order` int(11) NOT NULL DEFAULT 0,
  PRIMARY KEY (`object_id`,`term_taxonomy_id`),
  KEY `term_taxonomy_id` (`term_taxonomy_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_520_ci;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `wp_term_relationships` VALUES (1,1,0);
INSERT INTO `wp_term_relationships` VALUES (4,1,0);
INSERT INTO `wp_term_relationships` VALUES (5,1,0);
INSERT INTO `wp_term_relationships` VALUES (7,1,0);
INSERT INTO `wp_term_relationships` VALUES (9,1,0);
INSERT INTO `wp_term_relationships` VALUES (11,1,0);
INSERT INTO `wp_term_relationships` VALUES (13,1,0);
INSERT INTO `wp_term_relationships` VALUES (15,1,0);
INSERT INTO `wp_term_relationships` VALUES (17,1,0);
INSERT INTO `wp_term_relationships` VALUES (19,1,0);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `wp_term_taxonomy` (
  `term_taxonomy_id` bigint(20) unsigned NOT NULL AUTO_INCREMENT,
  `term_id` bigint(20) unsigned NOT NULL DEFAULT 0,
  `taxonomy` varchar(32) NOT NULL DEFAULT '',
  `description` longtext NOT NULL,
  `parent` bigint(20) unsigned NOT NULL DEFAULT 0,
  `count` bigint(20) NOT NULL DEFAULT 0,
  PRIMARY KEY (`term_taxonomy_id`),
  UNIQUE KEY `term_id_taxonomy` (`term_id`,`taxonomy`),
  KEY `taxonomy` (`taxonomy`)
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_520_ci;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `wp_term_taxonomy` VALUES (1,1,'category','',0,3);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `wp_termmeta` (
  `meta_id` bigint(20) unsigned NOT NULL AUTO_INCREMENT,
  `term_id` bigint(20) unsigned NOT NULL DEFAULT 0,
  `meta_key` varchar(255) DEFAULT NULL,
  `meta_value` longtext DEFAULT NULL,
  PRIMARY KEY (`meta_id`),
  KEY `term_id` (`term_id`),
  KEY `meta_key` (`meta_key`(191))
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_520_ci;
/*!40101 SET character_set_client = @saved_cs_client */;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `wp_terms` (
  `term_id` bigint(20) unsigned NOT NULL AUTO_INCREMENT,
  `name` varchar(200) NOT NULL DEFAULT '',
  `slug` varchar(200) NOT NULL DEFAULT '',
  `term_group` bigint(10) NOT NULL DEFAULT 0,
  PRIMARY KEY (`term_id`),
  KEY `slug` (`slug`(191)),
  KEY `name` (`name`(191))
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_520_ci;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `wp_terms` VALUES (1,'Uncategorized','uncategorized',0);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `wp_usermeta` (
  `umeta_id` bigint(20) unsigned NOT NULL AUTO_INCREMENT,
  `user_id` bigint(20) unsigned NOT NULL DEFAULT 0,
  `meta_key` varchar(255) DEFAULT NULL,
  `meta_value` longtext DEFAULT NULL,
  PRIMARY KEY (`umeta_id`),
  KEY `user_id` (`user_id`),
  KEY `meta_key` (`meta_key`(191))
) ENGINE=InnoDB AUTO_INCREMENT=66 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_520_ci;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `wp_usermeta` VALUES (1,1,'nickname','admin');
INSERT INTO `wp_usermeta` VALUES (2,1,'first_name','');
INSERT INTO `wp_usermeta` VALUES (3,1,'last_name','');
INSERT INTO `wp_usermeta` VALUES (4,1,'description','');
INSERT INTO `wp_usermeta` VALUES (5,1,'rich_editing','true');
INSERT INTO `wp_usermeta` VALUES (6,1,'syntax_highlighting','true');
INSERT INTO `wp_usermeta` VALUES (7,1,'comment_shortcuts','false');
INSERT INTO `wp_usermeta` VALUES (8,1,'admin_color','fresh');
INSERT INTO `wp_usermeta` VALUES (9,1,'use_ssl','0');
INSERT INTO `wp_usermeta` VALUES (10,1,'show_admin_bar_front','true');
INSERT INTO `wp_usermeta` VALUES (11,1,'locale','');
INSERT INTO `wp_usermeta` VALUES (12,1,'wp_capabilities','a:1:{s:13:\"administrator\";b:1;}');
INSERT INTO `wp_usermeta` VALUES (13,1,'wp_user_level','10');
INSERT INTO `wp_usermeta` VALUES (14,1,'dismissed_wp_pointers','');
INSERT INTO `wp_usermeta` VALUES (15,1,'show_welcome_panel','1');
INSERT INTO `wp_usermeta` VALUES (16,2,'nickname','editor');
INSERT INTO `wp_usermeta` VALUES (17,2,'first_name','');
INSERT INTO `wp_usermeta` VALUES (18,2,'last_name','');
INSERT INTO `wp_usermeta` VALUES (19,2,'description','');
INSERT INTO `wp_usermeta` VALUES (20,2,'rich_editing','true');
INSERT INTO `wp_usermeta` VALUES (21,2,'syntax_highlighting','true');
INSERT INTO `wp_usermeta` VALUES (22,2,'comment_shortcuts','false');
INSERT INTO `wp_usermeta` VALUES (23,2,'admin_color','fresh');
INSERT INTO `wp_usermeta` VALUES (24,2,'use_ssl','0');
INSERT INTO `wp_usermeta` VALUES (25,2,'show_admin_bar_front','true');
INSERT INTO `wp_usermeta` VALUES (26,2,'locale','');
INSERT INTO `wp_usermeta` VALUES (27,2,'wp_capabilities','a:1:{s:6:\"editor\";b:1;}');
INSERT INTO `wp_usermeta` VALUES (28,2,'wp_user_level','7');
INSERT INTO `wp_usermeta` VALUES (29,2,'dismissed_wp_pointers','');
INSERT INTO `wp_usermeta` VALUES (30,3,'nickname','author');
INSERT INTO `wp_usermeta` VALUES (31,3,'first_name','');
INSERT INTO `wp_usermeta` VALUES (32,3,'last_name','');
INSERT INTO `wp_usermeta` VALUES (33,3,'description','');
INSERT INTO `wp_usermeta` VALUES (34,3,'rich_editing','true');
INSERT INTO `wp_usermeta` VALUES (35,3,'syntax_highlighting','true');
INSERT INTO `wp_usermeta` VALUES (36,3,'comment_shortcuts','false');
INSERT INTO `wp_usermeta` VALUES (37,3,'admin_color','fresh');
INSERT INTO `wp_usermeta` VALUES (38,3,'use_ssl','0');
INSERT INTO `wp_usermeta` VALUES (39,3,'show_admin_bar_front','true');
INSERT INTO `wp_usermeta` VALUES (40,3,'locale','');
INSERT INTO `wp_usermeta` VALUES (41,3,'wp_capabilities','a:1:{s:6:\"author\";b:1;}');
INSERT INTO `wp_usermeta` VALUES (42,3,'wp_user_level','2');
INSERT INTO `wp_usermeta` VALUES (43,3,'dismissed_wp_pointers','');
INSERT INTO `wp_usermeta` VALUES (44,4,'nickname','contributor');
INSERT INTO `wp_usermeta` VALUES (45,4,'first_name','');
INSERT INTO `wp_usermeta` VALUES (46,4,'last_name','');
INSERT INTO `wp_usermeta` VALUES (47,4,'description','');
INSERT INTO `wp_usermeta` VALUES (48,4,'rich_editing','true');
INSERT INTO `wp_usermeta` VALUES (49,4,'syntax_highlighting','true');
INSERT INTO `wp_usermeta` VALUES (50,4,'comment_shortcuts','false');
INSERT INTO `wp_usermeta` VALUES (51,4,'admin_color','fresh');
INSERT INTO `wp_usermeta` VALUES (52,4,'use_ssl','0');
INSERT INTO `wp_usermeta` VALUES (53,4,'show_admin_bar_front','true');
INSERT INTO `wp_usermeta` VALUES (54,4,'locale','');
INSERT INTO `wp_usermeta` VALUES (55,4,'wp_capabilities','a:1:{s:11:\"contributor\";b:1;}');
INSERT INTO `wp_usermeta` VALUES (56,4,'wp_user_level','1');
INSERT INTO `wp_usermeta` VALUES (57,4,'dismissed_wp_pointers','');
INSERT INTO `wp_usermeta` VALUES (58,1,'wp_persisted_preferences','a:5:{s:4:\"core\";a:1:{s:24:\"enableChoosePatternModal\";b:0;}s:14:\"core/edit-post\";a:4:{s:12:\"welcomeGuide\";b:0;s:18:\"welcomeGuideStyles\";b:0;s:16:\"welcomeGuidePage\";b:0;s:20:\"welcomeGuideTemplate\";b:0;}s:14:\"core/edit-site\";a:4:{s:12:\"welcomeGuide\";b:0;s:18:\"welcomeGuideStyles\";b:0;s:16:\"welcomeGuidePage\";b:0;s:20:\"welcomeGuideTemplate\";b:0;}s:17:\"core/edit-widgets\";a:4:{s:12:\"welcomeGuide\";b:0;s:18:\"welcomeGuideStyles\";b:0;s:16:\"welcomeGuidePage\";b:0;s:20:\"welcomeGuideTemplate\";b:0;}s:9:\"_modified\";s:25:\"2026-12-23T15:29:49+00:00\";}');
INSERT INTO `wp_usermeta` VALUES (59,3,'wp_persisted_preferences','a:5:{s:4:\"core\";a:1:{s:24:\"enableChoosePatternModal\";b:0;}s:14:\"core/edit-post\";a:4:{s:12:\"welcomeGuide\";b:0;s:18:\"welcomeGuideStyles\";b:0;s:16:\"welcomeGuidePage\";b:0;s:20:\"welcomeGuideTemplate\";b:0;}s:14:\"core/edit-site\";a:4:{s:12:\"welcomeGuide\";b:0;s:18:\"welcomeGuideStyles\";b:0;s:16:\"welcomeGuidePage\";b:0;s:20:\"welcomeGuideTemplate\";b:0;}s:17:\"core/edit-widgets\";a:4:{s:12:\"welcomeGuide\";b:0;s:18:\"welcomeGuideStyles\";b:0;s:16:\"welcomeGuidePage\";b:0;s:20:\"welcomeGuideTemplate\";b:0;}s:9:\"_modified\";s:25:\"2026-12-23T15:29:49+00:00\";}');
INSERT INTO `wp_usermeta` VALUES (60,4,'wp_persisted_preferences','a:5:{s:4:\"core\";a:1:{s:24:\"enableChoosePatternModal\";b:0;}s:14:\"core/edit-post\";a:4:{s:12:\"welcomeGuide\";b:0;s:18:\"welcomeGuideStyles\";b:0;s:16:\"welcomeGuidePage\";b:0;s:20:\"welcomeGuideTemplate\";b:0;}s:14:\"core/edit-site\";a:4:{s:12:\"welcomeGuide\";b:0;s:18:\"welcomeGuideStyles\";b:0;s:16:\"welcomeGuidePage\";b:0;s:20:\"welcomeGuideTemplate\";b:0;}s:17:\"core/edit-widgets\";a:4:{s:12:\"welcomeGuide\";b:0;s:18:\"welcomeGuideStyles\";b:0;s:16:\"welcomeGuidePage\";b:0;s:20:\"welcomeGuideTemplate\";b:0;}s:9:\"_modified\";s:25:\"2026-12-23T15:29:49+00:00\";}');
INSERT INTO `wp_usermeta` VALUES (61,2,'wp_persisted_preferences','a:5:{s:4:\"core\";a:1:{s:24:\"enableChoosePatternModal\";b:0;}s:14:\"core/edit-post\";a:4:{s:12:\"welcomeGuide\";b:0;s:18:\"welcomeGuideStyles\";b:0;s:16:\"welcomeGuidePage\";b:0;s:20:\"welcomeGuideTemplate\";b:0;}s:14:\"core/edit-site\";a:4:{s:12:\"welcomeGuide\";b:0;s:18:\"welcomeGuideStyles\";b:0;s:16:\"welcomeGuidePage\";b:0;s:20:\"welcomeGuideTemplate\";b:0;}s:17:\"core/edit-widgets\";a:4:{s:12:\"welcomeGuide\";b:0;s:18:\"welcomeGuideStyles\";b:0;s:16:\"welcomeGuidePage\";b:0;s:20:\"welcomeGuideTemplate\";b:0;}s:9:\"_modified\";s:25:\"2026-12-23T15:29:49+00:00\";}');
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `wp_users` (
  `ID` bigint(20) unsigned NOT NULL AUTO_INCREMENT,
  `user_login` varchar(60) NOT NULL DEFAULT '',
  `user_pass` varchar(255) NOT NULL DEFAULT '',
  `user_nicename` varchar(50) NOT NULL DEFAULT '',
  `user_email` varchar(100) NOT NULL DEFAULT '',
  `user_url` varchar(100) NOT NULL DEFAULT '',
  `user_registered` datetime NOT NULL DEFAULT '0000-00-00 00:00:00',
  `user_activation_key` varchar(255) NOT NULL DEFAULT '',
  `user_status` int(11) NOT NULL DEFAULT 0,
  `display_name` varchar(250) NOT NULL DEFAULT '',
  PRIMARY KEY (`ID`),
  KEY `user_login_key` (`user_login`),
  KEY `user_nicename` (`user_nicename`),
  KEY `user_email` (`user_email`)
) ENGINE=InnoDB AUTO_INCREMENT=5 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_520_ci;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `wp_users` VALUES (1,'admin','$P$BIbEkVykkBGFr9G435bv6BVNiLo23z.','admin','admin@example.com','http://127.0.0.1:42539','2026-12-23 15:29:48','',0,'admin');
INSERT INTO `wp_users` VALUES (2,'editor','$P$BNFZ0B0uWvyz407El9ya8zAT0zRNfM/','editor','editor@example.com','','2026-12-23 15:29:49','',0,'Editor');
INSERT INTO `wp_users` VALUES (3,'author','$P$BTy5iR0Xv.5FniTX0FBgNS4i.BQfpT.','author','author@example.com','','2026-12-23 15:29:49','',0,'Author');
INSERT INTO `wp_users` VALUES (4,'contributor','$P$Bh.hFMLwS7n3eefoOA9S1uuO3w3ou..','contributor','contributor@example.com','','2026-12-23 15:29:49','',0,'Contributor');
