/** Reviews a selection party's weight files, and keeps the verdicts. It is no part of the API. */
package org.plumbline.data.internal.weights;
