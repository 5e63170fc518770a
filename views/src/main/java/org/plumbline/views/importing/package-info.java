/** The import dialog. */
package org.plumbline.views.importing;
