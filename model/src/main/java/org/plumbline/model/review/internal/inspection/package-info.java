/** The checks on the rows of a weight file. It is no part of the API. */
package org.plumbline.model.review.internal.inspection;
