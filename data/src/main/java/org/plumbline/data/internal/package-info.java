/** What the use cases of this module share. It is no part of the API. */
package org.plumbline.data.internal;
