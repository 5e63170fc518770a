/** Cells to a layout: where a grid's table is, what it holds, and whose it is. */
package org.plumbline.data.read.internal.layout;
