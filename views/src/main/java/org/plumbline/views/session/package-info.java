/** What all screens follow and share. It knows no control. */
package org.plumbline.views.session;
