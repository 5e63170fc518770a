/** Findings with their figures and remedies. It is no part of the API. */
package org.plumbline.model.review.internal;
