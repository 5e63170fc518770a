/** The checks on what an instrument's events say together. */
package org.plumbline.model.review.internal.events;
