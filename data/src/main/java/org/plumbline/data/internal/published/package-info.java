/** Sets calculated levels beside the published ones, so that neither is taken for the other. It is no part of the API. */
package org.plumbline.data.internal.published;
