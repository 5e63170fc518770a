/** What a reading tells beyond the released previews. It is the one package of the reader that the window may use. */
package org.plumbline.data.read.internal.outcome;
