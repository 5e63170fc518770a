/** A selection's rules and reasons as phrases. It is no part of the API. */
package org.plumbline.model.selection.internal;
