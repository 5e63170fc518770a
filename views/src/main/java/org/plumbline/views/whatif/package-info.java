/** The What-if screen. */
package org.plumbline.views.whatif;
