/** Finds which published levels a change moves, and why. It is no part of the API. */
package org.plumbline.data.internal.restating;
