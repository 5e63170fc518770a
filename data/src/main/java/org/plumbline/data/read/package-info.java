/** Reading users' files as they come. The work is done in three layers below: bytes to cells, cells to a layout, and text to values. */
package org.plumbline.data.read;
