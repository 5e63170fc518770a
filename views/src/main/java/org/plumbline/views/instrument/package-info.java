/** An instrument's page. */
package org.plumbline.views.instrument;
