/** The database, its audit trail and its backups. No other package speaks SQL. */
package org.plumbline.data.store;
