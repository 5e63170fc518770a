/** The typed side of a working: what its steps are about, and their words as phrases. It is no part of the API. */
package org.plumbline.model.working.internal;
