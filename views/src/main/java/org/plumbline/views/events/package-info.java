/** The Events screen, and the forms that enter and change events. */
package org.plumbline.views.events;
