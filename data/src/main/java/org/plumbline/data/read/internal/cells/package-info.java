/** Bytes to cells: text files, workbooks and zips as grids. */
package org.plumbline.data.read.internal.cells;
