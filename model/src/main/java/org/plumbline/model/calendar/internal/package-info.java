/** When an exchange was open, for Plumbline's own modules. It is no part of the API. */
package org.plumbline.model.calendar.internal;
