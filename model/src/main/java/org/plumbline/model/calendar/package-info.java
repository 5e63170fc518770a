/** Sessions of exchanges, an index's business days, and its schedule. */
package org.plumbline.model.calendar;
