/** What a definition holds beyond its released records. It is no part of the API. */
package org.plumbline.model.definition.internal;
