/** Reads what earlier releases stored only as words. It is no part of the API. */
package org.plumbline.data.internal.legacy;
