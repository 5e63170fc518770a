/** How the values of parameters lie in a definition. It is no part of the API. */
package org.plumbline.model.internal.parameter;
