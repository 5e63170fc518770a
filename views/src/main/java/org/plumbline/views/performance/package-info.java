/** The Performance screen: attribution, indices side by side, and levels as a table. */
package org.plumbline.views.performance;
