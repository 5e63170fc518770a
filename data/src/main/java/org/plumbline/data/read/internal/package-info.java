/** An import's files from end to end: what is remembered of each, its sheets, and the order in which they are read. */
package org.plumbline.data.read.internal;
