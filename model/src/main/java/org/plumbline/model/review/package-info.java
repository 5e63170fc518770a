/** Checks of stored data, of weight files, and of our levels against someone else's. */
package org.plumbline.model.review;
