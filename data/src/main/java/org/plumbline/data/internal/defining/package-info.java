/** Adds the user's own indices, and new versions of them. It is no part of the API. */
package org.plumbline.data.internal.defining;
