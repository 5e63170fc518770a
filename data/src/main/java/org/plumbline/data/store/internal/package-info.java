/** What the store hands to Plumbline's other packages. It is no part of the API. */
package org.plumbline.data.store.internal;
