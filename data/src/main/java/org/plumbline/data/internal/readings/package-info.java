/** Adopting a newer reading of a guideline. It is no part of the API. */
package org.plumbline.data.internal.readings;
