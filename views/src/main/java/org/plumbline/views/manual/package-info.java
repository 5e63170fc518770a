/** The manual, as the Help menu shows it. */
package org.plumbline.views.manual;
