/** Keeps a folder of the day's files in agreement with what was published. */
package org.plumbline.data.files.internal;
