/** Backups that keep themselves, and what a user must know about the safety of the records. */
package org.plumbline.data.internal.safekeeping;
