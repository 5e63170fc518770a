/** The daily close: where each index stands, the checks that hold it, publishing, and what is coming up. */
package org.plumbline.data.close;
