/** The way from imported closes to a first index: naming series, registering instruments, and a plain basket. */
package org.plumbline.data.internal.starting;
