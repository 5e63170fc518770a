/** Writes stored data in the clean form, which imports again. It is no part of the API. */
package org.plumbline.data.internal.exporting;
