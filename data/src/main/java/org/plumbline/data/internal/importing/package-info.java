/** Plans what files, typed rows or an undo would store, and stores it. It is no part of the API. */
package org.plumbline.data.internal.importing;
