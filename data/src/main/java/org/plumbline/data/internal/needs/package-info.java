/** Lists the inputs that an index needs, and how much of each a workspace has. It is no part of the API. */
package org.plumbline.data.internal.needs;
