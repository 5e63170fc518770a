/** How an index kept to the limits of its rules in a period. It is no part of the API. */
package org.plumbline.model.review.internal.compliance;
