/** The checklist of what an index needs, for wherever one cannot be calculated. */
package org.plumbline.views.needs;
