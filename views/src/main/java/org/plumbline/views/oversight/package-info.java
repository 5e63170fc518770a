/** The Oversight screen and the report dialog. */
package org.plumbline.views.oversight;
